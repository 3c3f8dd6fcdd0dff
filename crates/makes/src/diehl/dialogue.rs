//! Reads the monthly log and the event log in one dialogue (SHARKY 775, sections 6.12 to 6.14).

use master::mbus::{Visit, mark_as_full_reading, read_without_logs, visit};
use master::{Failure, Readout, Session};
use reading::{HistoryCapture, Reading, TelegramSet};

use crate::diehl::family::{Family, NEWEST_LOG_ENTRY};
use crate::diehl::history::layout::MemoryMap;
use crate::diehl::memory::MemoryReader;

/// The progress steps before the memory is read: today's values, and the newest log entry.
const STEPS_BEFORE_MEMORY: usize = 2;

/// Adds the logs to a reading. If the model is not sure, the reading gets no history.
pub async fn read_history(session: &mut Session, found: Reading) -> Result<Readout, Failure> {
    match Family::trusted_for(&found) {
        Some(family) => visit(session, found, async |visit| read_as(visit, family).await).await,
        None => read_without_logs(session, found).await,
    }
}

async fn read_as(visit: &mut Visit<'_>, family: &'static Family) -> Result<Readout, Failure> {
    visit.session.line.trace.family = Some(family.key.into());
    // Only "all" is sure to hold every register whose unit the log needs.
    let all = visit.read_if_offered(TelegramSet::All).await?;
    let today = mark_as_full_reading(all.unwrap_or_else(|| visit.found.clone()));
    let mut history = HistoryCapture { family: family.key.into(), ..HistoryCapture::default() };
    let stopped = read_logs(visit, &family.logs, &today, &mut history).await.err();
    let mut capture = today.capture;
    capture.history = Some(history);
    Ok(Readout::new(visit.session.decoder.decode(capture)?, stopped))
}

async fn read_logs(
    visit: &mut Visit<'_>,
    logs: &'static MemoryMap,
    today: &Reading,
    history: &mut HistoryCapture,
) -> Result<(), Failure> {
    let blocks: Vec<u16> = logs.month_blocks().chain(logs.event_blocks()).collect();
    let steps = STEPS_BEFORE_MEMORY + blocks.len();
    visit.session.line.report_steps(1, steps);
    // Without this reference the history is unconfirmed, but still worth having.
    let reference = visit.read_if_offered(TelegramSet::MultiTariffBilling).await?;
    let has_newest_entry =
        |reading: &Reading| reading.records().any(|record| record.storage == NEWEST_LOG_ENTRY);
    if let Some(reference) = reference.filter(has_newest_entry) {
        history.reference = reference.capture.telegrams;
    }
    let mut reader = MemoryReader::new(logs, today);
    let outcome = reader.read_all(visit, blocks, STEPS_BEFORE_MEMORY..steps).await;
    (history.blocks, history.unplaced) = reader.into_replies();
    outcome
}
