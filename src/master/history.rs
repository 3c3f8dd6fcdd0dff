//! Reading the monthly and the event log in one dialogue.

use super::memory::MemoryReader;
use super::{Failure, Session};
use crate::meters::{Family, TelegramSet};
use crate::protocol::Identity;
use crate::reading::{HistoryCapture, Reading};

impl Session {
    /// Returns a reading without history if the model is not sure and `try_as` names none. Once
    /// there is a reading, a failure is returned beside it, with what was read until then.
    pub async fn read_history(
        &mut self,
        try_as: Option<(&'static Family, Identity)>,
    ) -> Result<(Reading, Option<Failure>), Failure> {
        self.link.trace.job = "history".into();
        // The user named a model for one meter; another must not get its commands.
        self.accepted.extend(try_as.map(|(_, meter)| meter));
        let reading = self.read_set(TelegramSet::All).await?;
        let Some(family) = try_as.map(|(family, _)| family).or(reading.detection.trusted_family())
        else {
            return Ok((reading, None));
        };
        self.link.trace.family = Some(family.key.into());
        let mut history = HistoryCapture { family: family.key.into(), ..HistoryCapture::default() };
        let stopped = self.read_logs(family, &reading, &mut history).await.err();
        let mut capture = reading.capture;
        capture.history = Some(history);
        Ok((Reading::decode(capture, &self.choices).map_err(|_| Failure::Garbled)?, stopped))
    }

    async fn read_logs(
        &mut self,
        family: &Family,
        reading: &Reading,
        history: &mut HistoryCapture,
    ) -> Result<(), Failure> {
        let addresses: Vec<u16> =
            family.logs.month_blocks().chain(family.logs.event_blocks()).collect();
        let steps = addresses.len() + 2;
        self.report_steps(1, steps);
        history.reference = self.read_set(TelegramSet::MultiTariffBilling).await?.capture.telegrams;
        let mut reader = MemoryReader::new(family, reading);
        for address in addresses {
            self.report_steps(history.blocks.len() + 2, steps);
            history.blocks.push(reader.block(self, address).await?);
        }
        self.report_steps(steps, steps);
        Ok(())
    }
}
