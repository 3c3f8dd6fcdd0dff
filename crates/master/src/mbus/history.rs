//! Reading the monthly and the event log in one dialogue.

use meters::log::{BLOCK, Logs};
use meters::{Family, NEWEST_LOG_ENTRY, TelegramSet};
use protocol::Identity;
use reading::{HistoryCapture, Reading};

use super::memory::MemoryReader;
use super::read::{as_default, by_default};
use super::visit::{Visit, visit};
use super::{Session, rolling};
use crate::{Failure, Readout};

/// Today's values and the newest entry come before the memory.
const STEPS_BEFORE_MEMORY: usize = 2;

/// Gives a reading without history if the model is not sure and `try_as` names none.
pub async fn read_history(
    session: &mut Session,
    try_as: Option<(&'static Family, Identity)>,
) -> Result<Readout, Failure> {
    // The user named a model for one meter; another must not get its commands.
    if let Some((_, meter)) = try_as {
        session.link.expect(meter);
    }
    visit(session, &|_| {}, async |visit| {
        let named = try_as.map(|(family, _)| family);
        match named.or(visit.found().detection.trusted_family()) {
            _ if visit.may_stream() => rolling::read_history(visit).await,
            _ if visit.found().is_of_another_make() => {
                let found = as_default(visit.found().clone());
                let stopped = found.stored_months().is_none().then_some(Failure::NoLog);
                Ok(Readout::new(found, stopped))
            }
            Some(family) => read_as(visit, family).await,
            None => Ok(by_default(visit, &|_| {}).await),
        }
    })
    .await
}

async fn read_as(visit: &mut Visit<'_>, family: &'static Family) -> Result<Readout, Failure> {
    visit.take_for_diehl();
    visit.link().line_mut().trace().family = Some(family.key.into());
    // Only "all" is sure to hold every register whose unit the log needs.
    let all = visit.read_if_offered(TelegramSet::All).await?;
    let today = as_default(all.unwrap_or_else(|| visit.found().clone()));
    let mut history = HistoryCapture { family: family.key.into(), ..HistoryCapture::default() };
    let stopped = read_logs(visit, &family.logs, &today, &mut history).await.err();
    let mut capture = today.capture;
    capture.history = Some(history);
    Ok(Readout::new(visit.decode(capture)?, stopped))
}

async fn read_logs(
    visit: &mut Visit<'_>,
    logs: &'static Logs,
    today: &Reading,
    history: &mut HistoryCapture,
) -> Result<(), Failure> {
    let blocks: Vec<u16> = logs.month_blocks().chain(logs.event_blocks()).collect();
    let steps = STEPS_BEFORE_MEMORY + blocks.len();
    visit.link().line_mut().report_steps(1, steps);
    // Without it the history is unconfirmed, but still worth having.
    let reference = visit.read_if_offered(TelegramSet::MultiTariffBilling).await?;
    let has_newest_entry =
        |reading: &Reading| reading.records().any(|record| record.storage == NEWEST_LOG_ENTRY);
    if let Some(reference) = reference.filter(has_newest_entry) {
        history.reference = reference.capture.telegrams;
    }
    let mut reader = MemoryReader::new(logs, today);
    let mut outcome = Ok(());
    for (done, address) in blocks.into_iter().enumerate() {
        visit.link().line_mut().report_steps(STEPS_BEFORE_MEMORY + done, steps);
        outcome = reader.read(visit, address, BLOCK).await;
        if outcome.is_err() {
            break;
        }
    }
    outcome = outcome.and(reader.check_understood());
    (history.blocks, history.unplaced) = reader.into_replies();
    outcome
}
