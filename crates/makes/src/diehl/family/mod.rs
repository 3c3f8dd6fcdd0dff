//! The families of meters, whose members share their commands and memory map. Each family is one
//! file of data.

pub mod energy_int6;
pub mod scylar_int7;
pub mod scylar_int8;
pub mod sharky775;

use protocol::{Header, Maker, Medium, Protocol, Qualifier, Quantity, Record, Telegram};
use reading::history::History;
use reading::settings::{Change, Setting};
use reading::{
    Availability, BrokenCapture, Certainty, Condition, Cooling, Fault, HistoryCapture, Logs, Model,
    Reading, Storage, TelegramSet,
};

use super::history::{self, layout};
use super::{faults, records, settings};
use crate::Recognition;
use crate::detection::thermal_meter;

pub const FAMILIES: [&Family; 4] =
    [&sharky775::FAMILY, &scylar_int8::FAMILY, &scylar_int7::FAMILY, &energy_int6::FAMILY];

/// The storage number under which a meter reports the newest entry of its monthly log.
pub const NEWEST_LOG_ENTRY: u64 = 5;

#[derive(Debug)]
pub struct Family {
    /// The key in archives and in `?demo=`, which never changes.
    pub key: &'static str,
    pub name: &'static str,
    /// The headers by which it is recognised. The simulated meter sends the first.
    pub signatures: &'static [Signature],
    /// What storage numbers 1 to 4 hold (SHARKY 775, section 8.5).
    pub storages: [Storage; 4],
    /// The status bytes that stand for a fault. A meter sends only that of its most urgent fault
    /// (SHARKY 775, section 3.3.1). The list is empty if the family's document has no such table.
    pub status_codes: &'static [(u8, Condition)],
    pub operating_time: Counter,
    pub error_time: Counter,
    pub logs: layout::MemoryMap,
}

/// A header by which a family is recognised.
#[derive(Clone, Copy, Debug)]
pub struct Signature {
    pub maker: &'static [u8; 3],
    pub version: u8,
    pub certainty: Certainty,
    /// The name of a close relative that is sold under another name.
    pub name: Option<&'static str>,
}

/// A time counter that can be cleared.
#[derive(Clone, Copy, Debug)]
pub struct Counter {
    /// The DIF and VIF under which the meter reports it.
    pub reported_as: &'static [u8],
    /// The records that clear it. A later one is tried only if the earlier ones changed nothing.
    pub cleared_by: &'static [&'static [u8]],
}

impl Signature {
    const fn new(maker: &'static [u8; 3], version: u8, certainty: Certainty) -> Self {
        Self { maker, version, certainty, name: None }
    }

    /// Describes a close relative that is known only from owners' telegrams. No document gives its
    /// commands or its memory.
    const fn relative(maker: &'static [u8; 3], version: u8, name: &'static str) -> Self {
        Self { maker, version, certainty: Certainty::Likely, name: Some(name) }
    }
}

pub fn recognise(protocol: Protocol, telegrams: &[Telegram]) -> Option<Recognition> {
    let first = telegrams.first().filter(|_| protocol.has_mbus_records())?;
    let meter = thermal_meter(first)?;
    FAMILIES.into_iter().find_map(|family| {
        let signature = family.signatures.iter().find(|signature| {
            // Where the maker is not documented, the family's own registers may stand in for it.
            let maker_fits = Maker::from_letters(signature.maker) == meter.maker
                || signature.certainty == Certainty::Possible
                    && family.has_its_registers(&first.records);
            signature.version == meter.version && maker_fits
        })?;
        let name = signature.name.unwrap_or(family.name);
        Some(Recognition { model: family, name, certainty: signature.certainty })
    })
}

impl Family {
    pub fn by_key(key: &str) -> Option<&'static Self> {
        FAMILIES.into_iter().find(|family| family.key == key)
    }

    /// Returns the meter's family if that is sure enough for the family's own commands.
    pub fn trusted_for(reading: &Reading) -> Option<&'static Self> {
        Self::by_key(reading.detection.trusted_model()?.key())
    }

    pub fn storage_number(&self, storage: Storage) -> Option<u8> {
        self.storages.iter().position(|own| *own == storage).map(|index| index as u8 + 1)
    }

    fn has_its_registers(&self, records: &[Record]) -> bool {
        let has = |head: &[u8]| records.iter().any(|record| record.head() == head);
        has(self.operating_time.reported_as) && self.due_date_heads(2).iter().any(|head| has(head))
    }
}

impl Model for Family {
    fn key(&self) -> &'static str {
        self.key
    }

    fn name(&self) -> &'static str {
        self.name
    }

    fn logs(&self, _protocol: Protocol) -> Logs {
        Logs { months: Availability::Yes, events: Availability::Yes, ..Logs::NONE }
    }

    fn storage(&self, record: &Record, _reading: &Reading) -> Storage {
        match record.storage {
            // The documents disagree on whether the next due date 2 is in storage 2 or 3 (SHARKY
            // 775, sections 6.6 and 8.4). Either way a future date is not last year's.
            2 | 3 if record.qualifiers == [Qualifier::Future] => Storage::DueDate(2),
            number @ 1..=4 => self.storages[number as usize - 1],
            number @ NEWEST_LOG_ENTRY..=28 => Storage::LogEntry(number - 4),
            number => Storage::Other(number),
        }
    }

    fn interpret(&self, telegrams: &mut [Telegram]) {
        records::interpret(telegrams);
    }

    fn fault_in_status(&self, status: u8) -> Option<Fault> {
        // The two lowest bits are the standard's own, and no part of a code.
        let (_, condition) = self.status_codes.iter().find(|(code, _)| *code == status & 0xFC)?;
        Some(faults::fault(*condition))
    }

    fn cooling(&self, header: Header, record: &Record) -> Option<Cooling> {
        // A SHARKY 774 for heat and cooling keeps the cooling in its tariff registers.
        let is_774 = self.signatures.iter().any(|own| {
            own.name == Some(sharky775::SHARKY_774) && Some(own.version) == header.version
        });
        match (record.quantity, record.tariff, record.subunit) {
            _ if !is_774 || header.medium != Some(Medium::HeatAndCooling as u8) => None,
            (Quantity::Energy, 1, 0) => Some(Cooling::Energy),
            (Quantity::Volume, 2, 0) => Some(Cooling::Volume),
            _ => None,
        }
    }

    fn has_pulse_inputs(&self) -> bool {
        true
    }

    fn decode_history(
        &self,
        memory: &HistoryCapture,
        today: &Reading,
    ) -> Result<Option<History>, BrokenCapture> {
        history::decode(self, memory, today)
    }

    fn has_telegram_sets(&self) -> bool {
        true
    }

    fn sets_showing(&self, setting: Setting) -> &'static [TelegramSet] {
        settings::sets_showing(setting)
    }

    fn setting_records(&self, change: Change, reported: Option<&Record>) -> Vec<Vec<u8>> {
        settings::records(change, self, reported)
    }
}
