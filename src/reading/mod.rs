//! A reading: raw telegrams, what they decode to, and their JSON and CSV forms.

mod capture;
pub mod cells;
pub mod change;
pub mod counter;
pub mod csv;
mod export;
pub mod figure;
pub mod history;
pub mod input;
pub mod json;
pub mod marks;
mod memory;
pub mod stored;
pub mod text;
mod timestamp;

#[cfg(test)]
#[cfg(not(target_arch = "wasm32"))]
mod tests;

use std::sync::Arc;

pub use capture::{Block, Bytes, Capture, HistoryCapture, Source};
pub use export::{Export, Labels};
use history::History;
pub use memory::Memory;
pub use timestamp::Timestamp;

use crate::meters::{Condition, Detection, ModelChoices, Shape, Storage};
use crate::protocol::{
    FrameError, Function, Header, Identity, Qualifier, Quantity, Record, Telegram, Value,
};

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
    pub fn decode(capture: Capture, choices: &ModelChoices) -> Result<Self, FrameError> {
        let mut telegrams = parse_all(&capture.telegrams)?;
        let first = telegrams.first().ok_or(FrameError::Length { expected: 1, found: 0 })?;
        let detection = Detection::of(first, choices);
        telegrams.iter_mut().for_each(|telegram| detection.interpret(telegram));
        let mut reading = Self { capture, telegrams, detection, history: None };
        if let Some(raw) = &reading.capture.history {
            reading.history = History::decode(raw, &reading)?.map(Arc::new);
        }
        Ok(reading)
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

    /// A main register's value on due date 1, which only a known family is sure to keep in storage 1.
    pub fn at_due_date(&self, quantities: &[Quantity]) -> Option<&Record> {
        let storage = self.detection.family?.storage_number(Storage::DueDate(1))?.into();
        self.records().find(|record| {
            quantities.contains(&record.quantity)
                && Place::of(record) == Place { storage, ..Place::CURRENT }
                && record.function == Function::Instantaneous
                && record.qualifiers.is_empty()
        })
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

    /// How many minutes the meter's clock is ahead of the device that read it.
    pub fn clock_offset_minutes(&self) -> Option<i64> {
        let Ok(Value::DateTime(meter)) = self.current(Quantity::DateTime)?.value else {
            return None;
        };
        let device = self.capture.read_at?.local;
        Some(meter.seconds().div_euclid(60) - device.seconds().div_euclid(60))
    }

    /// The last telegram announces another, which is not here.
    pub fn is_cut_short(&self) -> bool {
        self.telegrams.last().is_some_and(|last| last.more_follows)
    }
}

fn parse_all(telegrams: &[Bytes]) -> Result<Vec<Telegram>, FrameError> {
    telegrams.iter().map(|bytes| Telegram::parse(&bytes.0)).collect()
}
