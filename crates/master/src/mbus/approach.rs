//! The first frames to a meter of unknown make: a wake-up, and requests that change nothing.

use std::time::Duration;

use protocol::frame::LONG_START;

use super::exchange::SHORTEST_TELEGRAM;
use super::link::{Knock, Link, PROBE_ALLOWANCE, REPLY_ALLOWANCE};
use crate::{Failure, WakeUp};

/// A T230 that has slept long may need so many.
const STATE_REQUESTS: usize = 10;
/// Once something has stirred.
const FURTHER_REQUESTS: usize = 4;
const TIME_FOR_FURTHER_REQUESTS: Duration = Duration::from_millis(3500);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Approach {
    Usual(WakeUp),
    /// Engelmann and Sensus want SND_NKE first.
    LinkResetFirst,
    /// Itron's meters are known to answer a request without the frame count bit.
    LowBitFirst(WakeUp),
    /// Axioma: the user has switched the port on.
    Awake,
    /// The T230. `asks_first` is for one that is expected, and may be awake.
    Zeros {
        asks_first: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Nothing,
    /// The port took so long to change its line that a Diehl was asleep again.
    AskedLate,
    Garbled,
    /// The link goes on from here.
    Answered,
}

impl Approach {
    fn wake_up(self) -> Option<WakeUp> {
        match self {
            Self::Usual(wake_up) | Self::LowBitFirst(wake_up) => Some(wake_up),
            Self::LinkResetFirst => Some(WakeUp::WithLinkReset),
            Self::Awake => None,
            Self::Zeros { .. } => Some(WakeUp::Zeros),
        }
    }

    /// Only the first gets the long wait for a slow meter; the later ones are second chances.
    fn knocks(self) -> &'static [Knock] {
        use Knock::*;
        match self {
            Self::Usual(_) => &[Request(true), LinkReset, Request(false)],
            Self::LinkResetFirst => &[LinkReset, Request(true), Request(false)],
            Self::LowBitFirst(WakeUp::Long) => &[Request(false)],
            Self::LowBitFirst(_) => &[Request(false), LinkReset, Request(true)],
            Self::Awake => &[LinkReset, Request(true)],
            Self::Zeros { .. } => &[],
        }
    }

    /// If nothing answers.
    pub fn time(self) -> Duration {
        Duration::from_millis(match self {
            Self::Awake => 900,
            Self::LowBitFirst(WakeUp::Long) => 5100,
            Self::Zeros { asks_first: true } => 13_500,
            Self::Zeros { asks_first: false } => 11_800,
            _ => 3400,
        })
    }

    /// Whether it reaches every meter that `other` does.
    pub fn covers(self, other: Self) -> bool {
        match (self, other) {
            (
                Self::LinkResetFirst | Self::LowBitFirst(WakeUp::Standard),
                Self::Usual(WakeUp::Standard),
            ) => true,
            (Self::Zeros { .. }, Self::Zeros { .. }) => true,
            _ => self == other,
        }
    }
}

pub async fn approach(link: &mut Link, approach: Approach) -> Result<Sign, Failure> {
    let is_in_time = link.wake_with(approach.wake_up()).await?;
    let mut sign = Sign::Nothing;
    let mut bit = true;
    for (index, knock) in approach.knocks().iter().enumerate() {
        if let Knock::Request(sent) = knock {
            bit = *sent;
        }
        sign = sign_of(link, *knock, if index == 0 { REPLY_ALLOWANCE } else { PROBE_ALLOWANCE })
            .await?;
        if sign != Sign::Nothing {
            break;
        }
    }
    if let Approach::Zeros { asks_first } = approach {
        sign = rouse(link, asks_first).await?;
    }
    match sign {
        Sign::Answered => Ok(Sign::Answered),
        Sign::Garbled => ask_further(link, bit).await,
        _ => Ok(if is_in_time { Sign::Nothing } else { Sign::AskedLate }),
    }
}

async fn sign_of(link: &mut Link, knock: Knock, allowance: Duration) -> Result<Sign, Failure> {
    let heard = link.knock(knock, allowance).await?;
    Ok(match heard {
        _ if link.has_answered() => Sign::Answered,
        _ if heard.reply.is_some() || heard.has_stray_ack || heard.noise >= SHORTEST_TELEGRAM => {
            Sign::Garbled
        }
        _ => Sign::Nothing,
    })
}

/// The same bit each time, so that a chain begins with its first part.
async fn ask_further(link: &mut Link, bit: bool) -> Result<Sign, Failure> {
    let deadline = link.line().now() + TIME_FOR_FURTHER_REQUESTS;
    for _ in 0..FURTHER_REQUESTS {
        if sign_of(link, Knock::Request(bit), REPLY_ALLOWANCE).await? == Sign::Answered {
            return Ok(Sign::Answered);
        }
        if link.line().now() > deadline {
            break;
        }
    }
    Ok(Sign::Garbled)
}

/// The state request is the maker's own, so it goes out only where no other meter has stirred.
async fn rouse(link: &mut Link, asks_first: bool) -> Result<Sign, Failure> {
    let has_heard_frame = link
        .line()
        .evidence()
        .noise_bytes
        .windows(4)
        .any(|bytes| matches!(bytes, [LONG_START, _, _, LONG_START]));
    if asks_first || has_heard_frame {
        for knock in [Knock::Request(true), Knock::LinkReset] {
            let sign = sign_of(link, knock, PROBE_ALLOWANCE).await?;
            if sign != Sign::Nothing || has_heard_frame {
                return Ok(sign);
            }
        }
    }
    for count in 1..=STATE_REQUESTS {
        // Each takes over a second to send, in which the answer to the one before is heard.
        // If a head's echo drowns that, the last is still heard; there is no time for more pauses.
        if link.ask_state(count == STATE_REQUESTS).await? {
            link.settle().await?;
            return Ok(Sign::Garbled);
        }
    }
    Ok(Sign::Nothing)
}
