//! The jobs that any make can do. Each finds the meter, and leaves the rest to that make's
//! [`Access`](crate::Access).

use protocol::Identity;
use protocol::command::Request;
use reading::Reading;

use crate::{Failure, OnPreliminary, Readout, Scope, Session, Target, mbus, search};

/// Finds a meter and reads it.
pub async fn read(
    session: &mut Session,
    scope: Scope,
    on_preliminary: OnPreliminary<'_>,
) -> Result<Readout, Failure> {
    session.line.trace.job = if scope == Scope::Bill { "bill" } else { "read" }.into();
    let set = if let Scope::Set(set) = scope { Some(set) } else { None };
    session.line.trace.set = set;
    let found =
        match (first_reading(session, on_preliminary).await, set.and_then(|set| set.subcode())) {
            // The meter is set to a telegram that it refuses, so there is nothing to go back to
            // afterwards.
            (Err(Failure::Refused(_)), Some(subcode)) if session.mbus.sender.meter().is_none() => {
                session.mbus.command(&mut session.line, Request::ApplicationReset(subcode)).await?;
                mbus::look(session, on_preliminary).await?
            }
            (found, _) => found?,
        };
    (session.access(&found).read)(session, found, scope, on_preliminary).await
}

/// Reads one of several meters on a bus.
pub async fn read_at(
    session: &mut Session,
    target: Target,
    scope: Scope,
) -> Result<Readout, Failure> {
    session.mbus.turn_to(&mut session.line, target);
    read(session, scope, &|_| {}).await
}

/// Finds a meter and reads it with its logs. `try_as` gives the key of a model as which the user
/// wants one meter to be read, although that model is not sure.
pub async fn read_history(
    session: &mut Session,
    try_as: Option<(&str, Identity)>,
) -> Result<Readout, Failure> {
    session.line.trace.job = "history".into();
    let mut found = first_reading(session, &|_| {}).await?;
    let choices = session.decoder.choices.clone();
    if let Some((model, meter)) = try_as {
        // Another meter must not get that model's commands.
        if found.identity() != Some(meter) {
            return Err(Failure::MeterChanged);
        } else if found.may_be_set_up() {
            session.decoder.choices.insert(meter.to_string(), model.to_owned());
            found = session.decoder.decode(found.capture)?;
        }
    }
    let readout = (session.access(&found).read_history)(session, found).await;
    session.decoder.choices = choices;
    let Readout { reading, stopped } = readout?;
    let reading = if try_as.is_some() { session.decoder.decode(reading.capture)? } else { reading };
    Ok(Readout { reading, stopped })
}

/// Reads `count` blocks of raw memory into `pages`, which keeps what came before a failure.
pub async fn read_memory(
    session: &mut Session,
    area: mbus::MemoryArea,
    count: u16,
    pages: &mut Vec<mbus::MemoryPage>,
) -> Result<(), Failure> {
    session.line.trace.job = "memory".into();
    let found = mbus::look(session, &|_| {}).await?;
    (session.access(&found).read_memory)(session, found, area, count, pages).await
}

/// Searches for the meter, and returns what it sends without being changed in any way.
pub(crate) async fn first_reading(
    session: &mut Session,
    on_preliminary: OnPreliminary<'_>,
) -> Result<Reading, Failure> {
    match search::find(session).await? {
        Some(reading) => Ok(reading),
        None => mbus::look(session, on_preliminary).await,
    }
}
