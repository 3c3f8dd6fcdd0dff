//! One field through all entries of a monthly log.

use std::borrow::Cow;

use protocol::{Decimal, Function, Problem, Qualifier, Quantity, Record, Value};
use reading::history::Cell;

use super::entry::Entry;
use crate::diehl::history::layout::Slot;

pub struct Column {
    pub slot: &'static Slot,
    /// The unit and scale, or `None` if the meter's ordinary records do not settle them.
    pub scale: Option<Scale>,
    pub check: Check,
    /// The value in each entry, in steps of the scale.
    pub counts: Vec<Result<i128, Problem>>,
}

#[derive(Clone)]
pub struct Scale {
    pub quantity: Quantity,
    pub unit: Cow<'static, str>,
    pub exponent: i16,
}

/// The result of comparing a column with the ordinary record for the newest entry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Check {
    Proved,
    /// There is nothing to compare with, or both sides are zero.
    Unchecked,
    Contradicted,
}

impl Scale {
    pub fn of(record: &Record, extra_places: i16) -> Option<Self> {
        let exponent = record.resolution()? - extra_places;
        Some(Self { quantity: record.quantity, unit: record.unit.clone(), exponent })
    }
}

impl Column {
    pub fn without_numbers(slot: &'static Slot, check: Check, entries: &[Entry]) -> Self {
        Self { slot, scale: None, check, counts: vec![Err(Problem::UnknownUnit); entries.len()] }
    }

    /// Makes the column of a field that the reply to subcode 0x40 never holds.
    pub fn unchecked(slot: &'static Slot, scale: Option<Scale>, entries: &[Entry]) -> Self {
        let count = |entry: &Entry| {
            if slot.field.is_temperature() { entry.temperature(slot) } else { entry.digits(slot) }
        };
        Self { slot, scale, check: Check::Unchecked, counts: entries.iter().map(count).collect() }
    }

    /// Tells whether the newest count has more digits than its field can hold.
    pub fn has_wrapped(&self, entries: &[Entry]) -> bool {
        let digits = entries.last().and_then(|newest| newest.digits(self.slot).ok());
        let count = self.counts.last().and_then(|count| count.ok());
        self.check == Check::Proved && count != digits
    }

    /// Builds the cell for the entry at `index`, or returns `None` if the field is not in use. A
    /// counter that has been `redefined` since that entry gets no value, because it may have had
    /// another unit then.
    pub fn cell(&self, index: usize, entry: &Entry, redefined: bool) -> Option<Cell> {
        let (field, bytes) = (self.slot.field, entry.bytes(self.slot));
        let is_unused = self.scale.is_none() && bytes.iter().all(|byte| *byte == 0);
        if is_unused || self.slot.doubtful && !entry.is_plausible(self.slot) {
            return None;
        }
        let scale = self.scale.as_ref().filter(|_| !redefined);
        let value = match scale {
            None => Err(Problem::UnknownUnit),
            Some(_) if field.is_definition() => {
                Ok(Value::Bytes(bytes.iter().rev().copied().collect()))
            }
            Some(scale) => {
                self.counts[index].map(|count| Value::Number(Decimal::new(count, scale.exponent)))
            }
        };
        let (quantity, tariff, subunit) = field.register();
        let quantity = scale.map(|scale| scale.quantity).or(quantity).unwrap_or(Quantity::Unknown);
        let unit = scale.map_or("".into(), |scale| scale.unit.clone());
        let mut record = Record::new(quantity, value, unit, bytes);
        (record.tariff, record.subunit) = (tariff, subunit);
        if field.is_maximum() {
            record.function = Function::Maximum;
        }
        record.qualifiers.extend(field.is_temperature().then_some(Qualifier::OrAverage));
        Some(Cell { field, record, when: entry.when(self.slot), cross_checked: false })
    }
}
