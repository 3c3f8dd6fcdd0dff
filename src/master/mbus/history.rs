//! Reading the monthly and the event log in one dialogue.

use super::Session;
use super::memory::MemoryReader;
use super::read::read_set;
use crate::master::Failure;
use crate::meters::{Family, TelegramSet};
use crate::protocol::Identity;
use crate::reading::{HistoryCapture, Reading};

/// Returns a reading without history if the model is not sure and `try_as` names none. Once
/// there is a reading, a failure is returned beside it, with what was read until then.
pub async fn read_history(
    session: &mut Session,
    try_as: Option<(&'static Family, Identity)>,
) -> Result<(Reading, Option<Failure>), Failure> {
    session.link.line_mut().trace().job = "history".into();
    // The user named a model for one meter; another must not get its commands.
    if let Some((_, meter)) = try_as {
        session.link.expect(meter);
    }
    let reading = read_set(session, TelegramSet::All).await?;
    let Some(family) = try_as.map(|(family, _)| family).or(reading.detection.trusted_family())
    else {
        return Ok((reading, None));
    };
    session.link.line_mut().trace().family = Some(family.key.into());
    let mut history = HistoryCapture { family: family.key.into(), ..HistoryCapture::default() };
    let stopped = read_logs(session, family, &reading, &mut history).await.err();
    let mut capture = reading.capture;
    capture.history = Some(history);
    Ok((Reading::decode(capture, &session.choices).map_err(|_| Failure::Garbled)?, stopped))
}

async fn read_logs(
    session: &mut Session,
    family: &Family,
    reading: &Reading,
    history: &mut HistoryCapture,
) -> Result<(), Failure> {
    let addresses: Vec<u16> =
        family.logs.month_blocks().chain(family.logs.event_blocks()).collect();
    let steps = addresses.len() + 2;
    session.link.line_mut().report_steps(1, steps);
    history.reference = read_set(session, TelegramSet::MultiTariffBilling).await?.capture.telegrams;
    let mut reader = MemoryReader::new(family, reading);
    for address in addresses {
        session.link.line_mut().report_steps(history.blocks.len() + 2, steps);
        history.blocks.push(reader.block(session, address).await?);
    }
    session.link.line_mut().report_steps(steps, steps);
    Ok(())
}
