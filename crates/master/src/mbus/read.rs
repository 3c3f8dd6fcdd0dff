//! Reading an M-Bus meter's values. Nothing here changes a setting.

use protocol::Quantity;
use reading::{HEADLINE, Reading, TelegramSet};

use super::register_list::RegisterList;
use super::visit::{Visit, look, visit};
use crate::{Failure, OnPreliminary, PreliminaryReading, Readout, Scope, Session};

const WATCHED: [Quantity; 4] =
    [Quantity::VolumeFlow, Quantity::Power, Quantity::FlowTemperature, Quantity::ReturnTemperature];

/// Completes the reading `found`, by choosing another telegram if `scope` needs one and the model
/// has it.
pub async fn read(
    session: &mut Session,
    found: Reading,
    scope: Scope,
    on_preliminary: OnPreliminary<'_>,
) -> Result<Readout, Failure> {
    if scope == Scope::Set(TelegramSet::AsConfigured) {
        return Ok(Readout::new(found, None));
    }
    visit(session, found, async |visit| match scope {
        Scope::Usual => Ok(read_usual(visit, on_preliminary).await),
        Scope::Bill => Ok(read_for_bill(visit).await),
        Scope::Set(set) => Ok(Readout::new(visit.read_set(set).await?, None)),
    })
    .await
}

/// Takes the usual reading in place of a history, for a meter whose logs we cannot fetch.
pub async fn read_without_logs(session: &mut Session, found: Reading) -> Result<Readout, Failure> {
    // An unknown model is no failure, because the user may still name one.
    let lacks_log = !found.may_be_set_up() && found.stored_months().is_none();
    let Readout { reading, stopped } = read(session, found, Scope::Usual, &|_| {}).await?;
    Ok(Readout { reading, stopped: stopped.or(lacks_log.then_some(Failure::NoLog)) })
}

/// Reads the present values again. Each sample puts the meter back, since the head may be gone by
/// the next.
pub async fn sample(session: &mut Session) -> Result<Reading, Failure> {
    let found = look(session, &|_| {}).await?;
    let is_enough = WATCHED.into_iter().all(|quantity| found.current(quantity).is_some());
    visit(session, found, async |visit| {
        let mut more = None;
        if !is_enough && visit.has_telegram_sets() {
            more = visit.read_if_offered(TelegramSet::Instantaneous).await?;
        }
        Readout::new(more.unwrap_or_else(|| visit.found.clone()), None).complete()
    })
    .await
}

/// Also fetches last year's due date, which only the billing sets hold.
async fn read_for_bill(visit: &mut Visit<'_>) -> Readout {
    let found = mark_as_full_reading(visit.found.clone());
    if !visit.has_telegram_sets() || found.has_last_years_due_date() {
        return Readout::new(found, None);
    }
    match visit.read_if_offered(TelegramSet::SimpleBilling).await {
        Ok(Some(billing)) if billing.has_last_years_due_date() => {
            Readout::new(mark_as_full_reading(billing), None)
        }
        Ok(_) => read_usual(visit, &|_| {}).await,
        Err(failure) => Readout::new(found, Some(failure)),
    }
}

/// Takes the telegram that the meter is set to, and asks for all values only if that lacks
/// something.
pub(super) async fn read_usual(
    visit: &mut Visit<'_>,
    on_preliminary: OnPreliminary<'_>,
) -> Readout {
    let found = mark_as_full_reading(visit.found.clone());
    if !visit.has_telegram_sets() || is_complete(&found) {
        return Readout::new(found, None);
    }
    match visit.read_if_offered(TelegramSet::All).await {
        // A port that is fixed to one telegram acknowledges the reset and sends the same again.
        Ok(Some(all)) if RegisterList::of(&all) != RegisterList::of(&found) => {
            on_preliminary(PreliminaryReading::Checked(all.clone()));
            Readout::new(mark_as_full_reading(all), None)
        }
        Ok(_) => Readout::new(found, None),
        Err(failure) => Readout::new(found, Some(failure)),
    }
}

/// Marks a reading as a full one, although it is not of the set "all".
pub fn mark_as_full_reading(mut reading: Reading) -> Reading {
    reading.capture.is_default_read =
        reading.capture.set.is_some_and(|set| set != TelegramSet::All);
    reading
}

fn is_complete(reading: &Reading) -> bool {
    let mut present = HEADLINE.into_iter().chain([Quantity::DateTime]);
    let on_due_date: [&[Quantity]; 2] =
        [&[Quantity::Energy], &[Quantity::Date, Quantity::DateTime]];
    present.all(|quantity| reading.current(quantity).is_some())
        && on_due_date.into_iter().all(|quantities| reading.at_due_date(quantities).is_some())
}
