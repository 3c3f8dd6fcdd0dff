//! A reading: raw telegrams, what they decode to, and their JSON and CSV forms.

mod capture;
pub mod change;
pub mod counter;
pub mod dating;
pub mod figure;
pub mod history;
pub mod marks;
mod memory;
pub mod stored;
mod timestamp;

use std::sync::Arc;

pub use capture::{Block, Bytes, Capture, HistoryCapture, Source};
use history::History;
pub use memory::Memory;
use meters::kamstrup::{
    InfoCode, {self},
};
use meters::{Condition, Detection, Make, ModelChoices, Shape, Storage};
use protocol::{
    Content, FrameError, Function, Header, Identity, Key, KeyError, Qualifier, Quantity, Record,
    Telegram,
};
pub use timestamp::Timestamp;

/// What a reading is mainly about: the two counters, then the instantaneous values.
pub const HEADLINE: [Quantity; 7] = [
    Quantity::Energy,
    Quantity::Volume,
    Quantity::Power,
    Quantity::VolumeFlow,
    Quantity::FlowTemperature,
    Quantity::ReturnTemperature,
    Quantity::TemperatureDifference,
];

/// A [`Capture`], decoded.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub capture: Capture,
    /// At least one.
    pub telegrams: Vec<Telegram>,
    pub detection: Detection,
    pub history: Option<Arc<History>>,
}

/// A capture without telegrams, or with one that fails its check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Broken;

/// One register of a meter, whatever it measures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub storage: u64,
    pub tariff: u32,
    pub subunit: u16,
}

impl Place {
    pub const CURRENT: Self = Self { storage: 0, tariff: 0, subunit: 0 };

    pub fn of(record: &Record) -> Self {
        Self { storage: record.storage, tariff: record.tariff, subunit: record.subunit }
    }
}

impl Reading {
    pub fn decode(capture: Capture, choices: &ModelChoices) -> Result<Self, Broken> {
        let mut telegrams = capture.parse().ok_or(Broken)?;
        let detection = Detection::of_all(capture.protocol, &telegrams, choices);
        telegrams.iter_mut().for_each(|telegram| detection.interpret(telegram));
        if let Some(model) = detection.model.filter(|model| model.make == Make::Kamstrup) {
            kamstrup::mark_substitutes(&mut telegrams, model);
        }
        let mut reading = Self { capture, telegrams, detection, history: None };
        if let Some(raw) = &reading.capture.history {
            reading.history = History::decode(raw, &reading).map_err(|_| Broken)?.map(Arc::new);
        }
        Ok(reading)
    }

    /// A meter's answer, rather than a pasted command or acknowledgement.
    pub fn is_reply(&self) -> bool {
        !matches!(self.telegrams[0].content, Content::Command(_) | Content::Acknowledgement)
    }

    pub fn header(&self) -> Header {
        self.telegrams[0].header
    }

    pub fn identity(&self) -> Option<Identity> {
        self.header().identity()
    }

    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.telegrams.iter().flat_map(|telegram| &telegram.records)
    }

    /// A reply without any is no reading: it is not saved, and ticks nothing off.
    pub fn has_values(&self) -> bool {
        self.records().any(|record| record.value.is_ok())
    }

    pub fn shape(&self) -> Shape {
        Shape::of(self.records())
    }

    /// The meter's own present value of a quantity: no tariff, stored value, limit or maximum.
    pub fn current(&self, quantity: Quantity) -> Option<&Record> {
        let find = |function: Function, qualifiers: &[Qualifier]| {
            self.records().find(|record| {
                record.quantity == quantity
                    && Place::of(record) == Place::CURRENT
                    && record.function == function
                    && record.qualifiers == qualifiers
            })
        };
        [Function::Instantaneous, Function::Error].into_iter().find_map(|function| {
            find(function, &[]).or_else(|| find(function, &[Qualifier::PositiveOnly]))
        })
    }

    /// None if it is no make that we know.
    pub fn make(&self) -> Option<Make> {
        let known = self
            .detection
            .family
            .map(|_| Make::Diehl)
            .or(self.detection.model.map(|model| model.make));
        known.or_else(|| Make::of(self.identity()?))
    }

    /// A Diehl, or an M-Bus meter that may be one under another name.
    pub fn may_be_set_up(&self) -> bool {
        self.capture.protocol.is_mbus() && !self.is_of_another_make()
    }

    pub fn is_of_another_make(&self) -> bool {
        self.make().is_some_and(|make| make != Make::Diehl)
    }

    /// A main register's value on due date 1. Only of a known model is it sure where that is.
    pub fn at_due_date(&self, quantities: &[Quantity]) -> Option<&Record> {
        let find = |quantities: &[Quantity]| {
            self.records().find(|record| {
                quantities.contains(&record.quantity)
                    && self.detection.storage(record) == Storage::DueDate(1)
                    && (record.tariff, record.subunit) == (0, 0)
                    && record.function == Function::Instantaneous
                    && record.qualifiers.is_empty()
            })
        };
        // Before its first due date a T230 sends zeros, and the date, if at all, as not set.
        let is_dated = find(&[Quantity::Date, Quantity::DateTime]).and_then(Record::date).is_some();
        let is_never_stored = |record: &&Record| {
            self.detection.model.is_some()
                && !is_dated
                && record.number().is_some_and(|number| number.digits() == 0)
        };
        find(quantities).filter(|record| !is_never_stored(record))
    }

    pub fn condition(&self) -> Option<Condition> {
        self.detection.family?.condition(self.header().status?)
    }

    /// The status byte, without the bits that the fixed structure uses for its coding.
    pub fn fault_bits(&self) -> Option<u8> {
        let header = self.header();
        let is_fixed = header.number.is_some() && header.maker.is_none();
        Some(header.status? & if is_fixed { 0xFC } else { 0xFF })
    }

    /// In place of the status byte, for a protocol that has none.
    pub fn info_code(&self) -> Option<InfoCode> {
        InfoCode::among(self.records(), self.detection.model?)
    }

    pub fn has_fault(&self) -> bool {
        self.fault_bits().is_some_and(|bits| bits != 0)
            || self.info_code().is_some_and(|info| info.is_fault())
    }

    /// For exports: a Diehl's display code, or another make's info code. None without a fault.
    pub fn status_code(&self) -> Option<String> {
        let info = || {
            self.info_code().filter(InfoCode::is_fault).map(|info| format!("info {}", info.code))
        };
        self.condition().map(|condition| condition.code().to_owned()).or_else(info)
    }

    pub fn needs_key(&self) -> bool {
        self.telegrams.iter().any(|telegram| telegram.content.needs_key())
    }

    pub fn opened(&self, key: &Key, choices: &ModelChoices) -> Result<Self, KeyError> {
        Self::decode(self.capture.opened(key)?, choices).map_err(|Broken| KeyError::Incomplete)
    }

    pub fn has_doubtful_values(&self) -> bool {
        self.records().any(Record::is_doubtful)
    }

    /// It came without a checksum, so damage would not show.
    pub fn is_unchecked(&self) -> bool {
        self.telegrams.iter().any(|telegram| telegram.is_unchecked)
    }

    /// How many minutes the meter's clock is ahead of the device that read it.
    pub fn clock_offset_minutes(&self) -> Option<i64> {
        let meter = self.clock()?;
        let device = self.capture.read_at?.local;
        Some(meter.seconds().div_euclid(60) - device.seconds().div_euclid(60))
    }

    /// The last telegram announces another, which is not here.
    pub fn is_cut_short(&self) -> bool {
        // Each of a T230's frames says so, the last too.
        self.make() != Some(Make::LandisGyr)
            && self.telegrams.last().is_some_and(|last| last.more_follows)
    }
}

fn parse_all(telegrams: &[Bytes]) -> Result<Vec<Telegram>, FrameError> {
    telegrams.iter().map(|bytes| Telegram::parse(&bytes.0)).collect()
}
