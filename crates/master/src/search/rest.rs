//! The pause that some makers ask for between two readouts of one meter.

use std::time::Duration;

use reading::MakeKey;

use crate::{Cancel, Failure, Session, Stage};

const TICK: Duration = Duration::from_millis(250);

/// The pause that a meter which was read a moment ago still needs.
#[derive(Clone)]
pub struct Rest {
    /// Its make, whose probes wait until the pause is over.
    pub make: MakeKey,
    /// The end of the pause, as Unix time.
    pub until: i64,
    /// The flag by which the user skips the pause, because the head is on another meter now.
    pub skip: Cancel,
}

/// Returns the make that must not be asked yet, and tells the user how long that lasts.
pub fn resting_make(session: &mut Session) -> Option<MakeKey> {
    let rest = session
        .search
        .rest
        .as_ref()
        .filter(|rest| session.search.named.is_none_or(|named| named == rest.make))?;
    let (_, access) =
        session.decoder.catalogue.makes.iter().find(|(make, _)| *make == rest.make)?;
    let left = rest.until - session.line.clock.local_time().unix_seconds();
    // More than the whole rest can be left only if the device's clock was set back.
    let is_running =
        (1..=i64::from(access.seconds_of_rest) + 1).contains(&left) && !rest.skip.is_requested();
    session.line.reporter.progress.seconds_of_rest = is_running.then_some(left as u32);
    is_running.then_some(rest.make)
}

pub async fn wait(session: &mut Session) -> Result<(), Failure> {
    while resting_make(session).is_some() {
        session.line.report(Stage::Waiting);
        session.line.sleep(TICK).await?;
    }
    Ok(())
}
