//! Single frames without retries, for the search and the rolling frame, which have their own patience.

use std::time::Duration;

use protocol::Telegram;
use protocol::command::{ANY_METER, Request};

use super::{Link, PROBE_ALLOWANCE, REPLY_WINDOW};
use crate::mbus::exchange::{Expect, Heard, SHORTEST_TELEGRAM, exchange};
use crate::mbus::frame_count::FrameCount;
use crate::{Failure, LineSettings, Stage, WakeUp};

/// Asks a T230 for its firmware's name.
const STATE_REQUEST: Request = Request::Write(&[0x0F, 0x0F]);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Knock {
    LinkReset,
    /// REQ_UD2, with this frame count bit.
    Request(bool),
}

impl Link {
    /// The one in use. None on a wire.
    pub fn wake_up(&self) -> Option<WakeUp> {
        self.waking.in_use()
    }

    /// Makes this the dialogue's only wake-up, and sends it. False if the port was not ready again
    /// within the time that a meter stays awake for.
    pub async fn wake_with(&mut self, wake_up: Option<WakeUp>) -> Result<bool, Failure> {
        self.waking.choose(wake_up);
        self.count = FrameCount::new();
        self.wake().await?;
        Ok(self
            .line
            .since_wake_up()
            .is_none_or(|pause| pause <= LineSettings::OPTICAL.bits(REPLY_WINDOW)))
    }

    pub fn has_answered(&self) -> bool {
        self.patience.has_contact()
    }

    /// A telegram is kept as the answer to the dialogue's first request.
    pub async fn knock(&mut self, knock: Knock, allowance: Duration) -> Result<Heard, Failure> {
        self.line.report(Stage::Asking);
        let heard = match knock {
            Knock::Request(bit) => {
                self.count.begin_with(bit);
                let frame = Request::Data.emit(ANY_METER, self.count.take_request_bit());
                self.send(Request::Data, &frame, allowance).await?
            }
            Knock::LinkReset => {
                self.count = FrameCount::new();
                // Without the zeros, which would cost a second: this is for the meters that need none.
                let patience = LineSettings::OPTICAL.bits(REPLY_WINDOW) + allowance;
                exchange(
                    &mut self.line,
                    0,
                    &Request::LinkReset.emit(ANY_METER, false),
                    Expect::Ack,
                    patience,
                )
                .await?
            }
        };
        let is_state = |frame: &[u8]| {
            self.waking.zeros() > 0
                && Telegram::parse(frame).is_ok_and(|telegram| telegram.records.is_empty())
        };
        // Stray light makes an acknowledgement now and then.
        let is_believable =
            |frame: &Vec<u8>| if frame.len() == 1 { heard.noise == 0 } else { !is_state(frame) };
        if heard.reply.as_ref().is_some_and(is_believable) {
            self.note(true, heard.noise);
            self.first_reply = Some(heard.clone()).filter(|_| knock != Knock::LinkReset);
        }
        Ok(heard)
    }

    /// One try. Returns whether it was acknowledged; only what the meter sends next shows its effect.
    pub async fn tell(&mut self, command: Request<'_>, bit: bool) -> Result<bool, Failure> {
        Ok(self.ask(command, self.plan.target.address(), bit).await?.is_some())
    }

    /// The caller listens for the reply.
    pub async fn send_request(&mut self) -> Result<(), Failure> {
        self.line.report(Stage::Asking);
        let request = Request::Data.emit(self.plan.target.address(), true);
        self.line.send_after_zeros(self.waking.zeros(), &request).await.map(drop)
    }

    /// Returns whether anything but our echo was heard. Unless it `waits`, the answer comes
    /// while the next request is under way.
    pub async fn ask_state(&mut self, waits: bool) -> Result<bool, Failure> {
        self.line.report(Stage::Waking);
        let frame = STATE_REQUEST.emit(ANY_METER, false);
        let patience = if waits {
            LineSettings::OPTICAL.bits(REPLY_WINDOW) + PROBE_ALLOWANCE
        } else {
            Duration::ZERO
        };
        let heard =
            exchange(&mut self.line, self.waking.zeros(), &frame, Expect::AnySign, patience)
                .await?;
        let names_firmware = self.line.evidence().noise_bytes.windows(3).any(|text| text == b"Nb+");
        Ok(heard.reply.is_some() || heard.noise >= SHORTEST_TELEGRAM || names_firmware)
    }
}
