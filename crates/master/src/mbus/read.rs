//! Reading a meter's values. Nothing here changes a setting.

use meters::TelegramSet;
use protocol::Quantity;
use protocol::command::Request;
use reading::{HEADLINE, Reading};

use super::Session;
use super::visit::{Displaced, Visit, look, visit};
use crate::readout::OnGlimpse;
use crate::{Failure, Glimpse, Readout, Target};

const WATCHED: [Quantity; 4] =
    [Quantity::VolumeFlow, Quantity::Power, Quantity::FlowTemperature, Quantity::ReturnTemperature];

/// `set` is the user's pick. Without one, the meter is read as it is set up, and a Diehl is asked
/// for all values only if that lacks something.
pub async fn read(
    session: &mut Session,
    set: Option<TelegramSet>,
    on_glimpse: OnGlimpse<'_>,
) -> Result<Readout, Failure> {
    match set {
        None => {
            visit(session, on_glimpse, async |visit| Ok(by_default(visit, on_glimpse).await)).await
        }
        Some(TelegramSet::AsConfigured) if !session.displaced.iter().any(Displaced::is_rolling) => {
            Ok(Readout::new(look(session, on_glimpse).await?, None))
        }
        Some(TelegramSet::AsConfigured) => {
            visit(session, on_glimpse, async |visit| Ok(Readout::new(visit.found().clone(), None)))
                .await
        }
        Some(set) => {
            let job = async |visit: &mut Visit| Ok(Readout::new(visit.read_set(set).await?, None));
            match (visit(session, on_glimpse, job).await, set.subcode()) {
                // It is set to a telegram that it refuses, which is nothing to go back to.
                (Err(Failure::Refused(_)), Some(subcode)) if session.link.meter().is_none() => {
                    session.link.command(Request::Reset(subcode)).await?;
                    visit(session, on_glimpse, job).await
                }
                (read, _) => read,
            }
        }
    }
}

/// A default read that also brings last year's due date, which only the billing sets hold.
pub async fn read_for_bill(session: &mut Session) -> Result<Readout, Failure> {
    visit(session, &|_| {}, async |visit| {
        let found = as_default(visit.found().clone());
        if !visit.is_diehl() || found.has_last_years_due_date() {
            return Ok(Readout::new(found, None));
        }
        match visit.read_if_offered(TelegramSet::SimpleBilling).await {
            Ok(Some(billing)) if billing.has_last_years_due_date() => {
                Ok(Readout::new(as_default(billing), None))
            }
            Ok(_) => Ok(by_default(visit, &|_| {}).await),
            Err(failure) => Ok(Readout::new(found, Some(failure))),
        }
    })
    .await
}

/// For one meter after another on a bus.
pub async fn read_at(
    session: &mut Session,
    target: Target,
    set: Option<TelegramSet>,
) -> Result<Readout, Failure> {
    let trace = session.line().trace();
    trace.job = "read".into();
    trace.set = set;
    session.link.turn_to(target);
    read(session, set, &|_| {}).await
}

/// For the live view. A visit for each, since the head may be gone by the next.
pub async fn sample(session: &mut Session, is_first: bool) -> Result<Reading, Failure> {
    visit(session, &|_| {}, async |visit| {
        let found = visit.found().clone();
        let is_enough = WATCHED.into_iter().all(|quantity| found.current(quantity).is_some());
        let reading = if is_first {
            let Readout { reading, stopped } = by_default(visit, &|_| {}).await;
            stopped.map_or(Ok(reading), Err)?
        } else if is_enough || !visit.is_diehl() {
            found
        } else {
            visit.read_if_offered(TelegramSet::Instantaneous).await?.unwrap_or(found)
        };
        if reading.has_values() { Ok(reading) } else { Err(Failure::NoValues) }
    })
    .await
}

pub(super) async fn by_default(visit: &mut Visit<'_>, on_glimpse: OnGlimpse<'_>) -> Readout {
    let found = as_default(visit.found().clone());
    if !visit.is_diehl() || is_complete(&found) {
        return Readout::new(found, None);
    }
    match visit.read_if_offered(TelegramSet::All).await {
        // A port that is fixed to one telegram acknowledges the reset and sends the same again.
        Ok(Some(all)) if all.shape() != found.shape() => {
            on_glimpse(Glimpse::Checked(all.clone()));
            Readout::new(as_default(all), None)
        }
        Ok(_) => Readout::new(found, None),
        Err(failure) => Readout::new(found, Some(failure)),
    }
}

pub(super) fn as_default(mut reading: Reading) -> Reading {
    reading.capture.is_default_read = reading.capture.set != Some(TelegramSet::All);
    reading
}

fn is_complete(reading: &Reading) -> bool {
    let mut present = HEADLINE.into_iter().chain([Quantity::DateTime]);
    let on_due_date: [&[Quantity]; 2] =
        [&[Quantity::Energy], &[Quantity::Date, Quantity::DateTime]];
    present.all(|quantity| reading.current(quantity).is_some())
        && on_due_date.into_iter().all(|quantities| reading.at_due_date(quantities).is_some())
}
