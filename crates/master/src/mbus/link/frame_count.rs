//! Frame count bits that work on every meter.
//!
//! A frame with the same bit as the one before counts as a repeat: the meter sends its last reply
//! again, and does not act. It may keep one bit for all frames, one each for REQ_UD2 and SND_UD,
//! or none. So requests for data alternate, and a command that may be repeated goes out under
//! both bits, which leaves that alternation intact. Only a write goes out once.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum NextRequest {
    /// The other bit brings a new telegram from any meter.
    New,
    /// The last request had no answer. The same bit brings the telegram that it should have.
    Retry,
    /// A new telegram, which with this bit some meters will take for a repeat.
    Doubtful(bool),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Write {
    Counted,
    /// We do not know the bit of the command before it, which may be another master's.
    MaybeUnderSameBit,
    MaybeDropped,
}

pub struct FrameCount {
    request_bit: bool,
    next: NextRequest,
    /// Of the last command, if that was acknowledged.
    command_bit: Option<bool>,
    last_reply: Vec<u8>,
    last_write: Write,
}

impl FrameCount {
    /// As after SND_NKE or a selection.
    pub fn new() -> Self {
        Self {
            request_bit: false,
            next: NextRequest::New,
            command_bit: None,
            last_reply: Vec::new(),
            last_write: Write::Counted,
        }
    }

    /// Until the first reply, any bit will do.
    pub fn begin_with(&mut self, bit: bool) {
        *self = Self { request_bit: !bit, ..Self::new() };
    }

    /// For a request that is about to be sent.
    pub fn take_request_bit(&mut self) -> bool {
        match self.next {
            NextRequest::New => {
                self.request_bit = !self.request_bit;
                self.next = NextRequest::Retry;
            }
            NextRequest::Retry => {}
            NextRequest::Doubtful(bit) => self.request_bit = bit,
        }
        self.request_bit
    }

    /// The last reply again, where a new one was wanted.
    pub fn is_stale(&self, reply: &[u8]) -> bool {
        matches!(self.next, NextRequest::Doubtful(_)) && reply == self.last_reply
    }

    pub fn note_reply(&mut self, reply: &[u8]) {
        if self.last_write == Write::MaybeUnderSameBit {
            // Only a meter with two bits repeats a telegram across a write.
            self.last_write =
                if self.is_stale(reply) { Write::MaybeDropped } else { Write::Counted };
        }
        self.next = NextRequest::New;
        self.last_reply = reply.to_vec();
    }

    pub fn want_new(&mut self) {
        self.next = NextRequest::Doubtful(!self.request_bit);
    }

    pub fn want_repeat(&mut self) {
        self.next = NextRequest::Retry;
    }

    /// In the order of sending. One of the two is new to any meter.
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

    /// A meter with a bit of its own for commands would drop a write now.
    pub fn would_repeat_command(&self) -> bool {
        self.command_bit == Some(self.write_bit())
    }

    pub fn note_write(&mut self) {
        let is_new = self.command_bit == Some(!self.write_bit());
        self.last_write = if is_new { Write::Counted } else { Write::MaybeUnderSameBit };
        self.next = NextRequest::Doubtful(self.request_bit);
    }

    pub fn may_have_dropped_write(&self) -> bool {
        self.last_write == Write::MaybeDropped
    }
}
