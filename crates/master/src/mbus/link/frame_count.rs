//! Chooses the frame count bit (FCB) of EN 13757-2 in a way that works on every meter.
//!
//! A frame with the same bit as the one before counts as a repeat: the meter sends its last reply
//! again, and does not act. A meter may keep one bit for all frames, one each for REQ_UD2 and
//! SND_UD, or none. So requests for data alternate their bit. A command that may safely be repeated
//! is sent with both bits in turn, which leaves that alternation intact. Only a write is sent once.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum NextRequest {
    /// The other bit brings a new telegram from any meter.
    #[default]
    New,
    /// The last request had no answer, so the same bit asks for that telegram again.
    Retry,
    /// A new telegram is wanted, but some meters will take this bit for a repeat.
    MaybeRepeat(bool),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum LastWrite {
    /// The meter is sure to have taken the write for a new frame.
    #[default]
    Counted,
    /// The write may have had the same bit as the command before it, which may have been another
    /// master's.
    MaybeUnderSameBit,
    /// The meter repeated a telegram after such a write, so it may have ignored the write as a
    /// repeat.
    MaybeDropped,
}

/// The frame count bits of one link. The default is the state after SND_NKE or a selection.
#[derive(Default)]
pub struct FrameCount {
    request_bit: bool,
    next: NextRequest,
    /// The bit of the last command, if that was acknowledged.
    command_bit: Option<bool>,
    last_reply: Vec<u8>,
    last_write: LastWrite,
}

impl FrameCount {
    /// Starts anew, so that the next request has `bit`. Until the first reply, either bit will do.
    pub fn begin_with(&mut self, bit: bool) {
        *self = Self { request_bit: !bit, ..Self::default() };
    }

    /// Returns the bit for a request that is about to be sent, and notes that it was used.
    pub fn take_request_bit(&mut self) -> bool {
        match self.next {
            NextRequest::New => {
                self.request_bit = !self.request_bit;
                self.next = NextRequest::Retry;
            }
            NextRequest::Retry => {}
            NextRequest::MaybeRepeat(bit) => self.request_bit = bit,
        }
        self.request_bit
    }

    /// Tells whether `reply` repeats the last one although a new one was wanted.
    pub fn is_stale(&self, reply: &[u8]) -> bool {
        matches!(self.next, NextRequest::MaybeRepeat(_)) && reply == self.last_reply
    }

    pub fn note_reply(&mut self, reply: &[u8]) {
        if self.last_write == LastWrite::MaybeUnderSameBit {
            // Only a meter that keeps two frame count bits repeats a telegram across a write.
            self.last_write =
                if self.is_stale(reply) { LastWrite::MaybeDropped } else { LastWrite::Counted };
        }
        self.next = NextRequest::New;
        self.last_reply = reply.to_vec();
    }

    pub fn want_new(&mut self) {
        self.next = NextRequest::MaybeRepeat(!self.request_bit);
    }

    pub fn want_repeat(&mut self) {
        self.next = NextRequest::Retry;
    }

    /// Returns the two bits with which to send a command, in order. One of them is new to any
    /// meter.
    pub fn command_bits(&self) -> [bool; 2] {
        [!self.request_bit, self.request_bit]
    }

    pub fn note_command(&mut self, bit: bool, is_acknowledged: bool) {
        self.command_bit = is_acknowledged.then_some(bit);
        // A request without an answer may never have been heard.
        if self.next == NextRequest::Retry {
            self.want_new();
        }
    }

    pub fn write_bit(&self) -> bool {
        !self.request_bit
    }

    /// Tells whether a meter that keeps a separate bit for commands would now ignore a write as a
    /// repeat.
    pub fn would_repeat_command(&self) -> bool {
        self.command_bit == Some(self.write_bit())
    }

    pub fn note_write(&mut self) {
        let is_new = self.command_bit == Some(!self.write_bit());
        self.last_write = if is_new { LastWrite::Counted } else { LastWrite::MaybeUnderSameBit };
        self.next = NextRequest::MaybeRepeat(self.request_bit);
    }

    pub fn may_have_dropped_write(&self) -> bool {
        self.last_write == LastWrite::MaybeDropped
    }
}
