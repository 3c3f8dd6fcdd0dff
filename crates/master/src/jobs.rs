//! The jobs that any make can do: each finds the protocol, and goes on in it.

use meters::{Family, TelegramSet};
use protocol::Identity;

use super::readout::OnGlimpse;
use super::search::{
    Found, {self},
};
use super::{Failure, Readout, Session, iec62056, kmp, mbus};

/// `set` is the user's pick, which only M-Bus knows.
pub async fn read(
    session: &mut Session,
    set: Option<TelegramSet>,
    on_glimpse: OnGlimpse<'_>,
) -> Result<Readout, Failure> {
    let trace = session.line().trace();
    trace.job = "read".into();
    trace.set = set;
    match search::find(session).await? {
        Found::Mbus => mbus::read(session, set, on_glimpse).await,
        Found::Kmp(serial) => kmp::read(session, serial, on_glimpse).await,
        Found::Iec62056(first) => Ok(Readout::new(iec62056::read(session, first).await?, None)),
    }
}

/// A read that also brings last year's due date, where that takes no history.
pub async fn read_for_bill(session: &mut Session) -> Result<Readout, Failure> {
    session.line().trace().job = "bill".into();
    match search::find(session).await? {
        Found::Mbus => mbus::read_for_bill(session).await,
        Found::Kmp(serial) => kmp::read(session, serial, &|_| {}).await,
        Found::Iec62056(first) => Ok(Readout::new(iec62056::read(session, first).await?, None)),
    }
}

/// `try_as` names the Diehl family as which one meter is to be read.
pub async fn read_history(
    session: &mut Session,
    try_as: Option<(&'static Family, Identity)>,
) -> Result<Readout, Failure> {
    session.line().trace().job = "history".into();
    match search::find(session).await? {
        Found::Mbus => mbus::read_history(session, try_as).await,
        _ if try_as.is_some() => Err(Failure::MeterChanged),
        Found::Kmp(serial) => kmp::read_history(session, serial).await,
        Found::Iec62056(first) => {
            Ok(Readout::new(iec62056::read(session, first).await?, Some(Failure::NoLog)))
        }
    }
}
