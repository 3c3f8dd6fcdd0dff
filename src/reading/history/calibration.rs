//! Memory holds bare digits. The meter's ordinary records for its newest entry give them a unit
//! and a scale, and show whether a layout is the right one.

use std::borrow::Cow;

use super::entry::Entry;
use super::{Cell, Doubt, Month};
use crate::meters::NEWEST_LOG_ENTRY;
use crate::meters::log::{Field, Layout, Slot};
use crate::protocol::{Decimal, Function, Problem, Qualifier, Quantity, Record, Value, unit};
use crate::reading::Place;

/// Eight BCD digits.
const RANGE: i128 = 100_000_000;

pub struct Calibration {
    pub layout: &'static Layout,
    pub doubt: Option<Doubt>,
    columns: Vec<Column>,
    sensible_dates: usize,
}

struct Column {
    slot: &'static Slot,
    /// None if no ordinary record tells the unit.
    scale: Option<Scale>,
    check: Check,
}

#[derive(Clone)]
struct Scale {
    quantity: Quantity,
    unit: Cow<'static, str>,
    exponent: i16,
    /// With an extra decimal place the log loses the counter's top digit. This is that digit's
    /// worth in the newest entry.
    lost_top: Option<i128>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Check {
    Proved,
    /// Nothing to compare with, or zero on both sides.
    Open,
    Contradicted,
}

impl Scale {
    fn of(record: &Record, extra_places: i16) -> Option<Self> {
        let exponent = record.resolution()? - extra_places;
        Some(Self {
            quantity: record.quantity,
            unit: record.unit.clone(),
            exponent,
            lost_top: None,
        })
    }
}

/// The ordinary record for a field: today's (storage 0) or the newest entry's.
fn counterpart<'a>(records: &[&'a Record], field: Field, storage: u64) -> Option<&'a Record> {
    let (quantity, tariff, subunit) = field.register();
    let counts = |record: &Record| {
        use Quantity::*;
        matches!(record.quantity, Energy | Volume | TariffDuration | OperatingTime | Dimensionless)
    };
    records.iter().copied().find(|record| {
        Place::of(record) == Place { storage, tariff, subunit }
            && record.qualifiers.is_empty()
            && quantity.map_or(counts(record), |quantity| record.quantity == quantity)
    })
}

impl Calibration {
    pub fn new(layout: &'static Layout, entries: &[Entry], records: &[&Record]) -> Self {
        let reported = records.iter().filter(|record| record.storage == NEWEST_LOG_ENTRY);
        let date =
            reported.filter(|record| record.qualifiers.is_empty()).find_map(|record| record.date());
        let newest = entries.iter().rfind(|entry| Some(entry.date) == date);
        let mut columns: Vec<_> =
            layout.slots().map(|slot| Column::new(slot, layout, newest, records)).collect();
        adopt_proved_scales(&mut columns, records);

        let check = |field| {
            columns.iter().find(|column| column.slot.field == field).map(|column| column.check)
        };
        let is_reported = |field| {
            counterpart(records, field, NEWEST_LOG_ENTRY).and_then(Record::number).is_some()
        };
        let doubt = match newest {
            _ if date.is_none() || !is_reported(Field::Energy) || !is_reported(Field::Volume) => {
                Some(Doubt::NoReference)
            }
            None => Some(Doubt::ReferenceNotFound),
            _ if columns.iter().any(|column| column.check == Check::Contradicted) => {
                Some(Doubt::Mismatch)
            }
            // Energy has the same place in every layout; volume tells them apart.
            _ if check(Field::Volume) != Some(Check::Proved) => Some(Doubt::NothingToCompare),
            Some(newest) if entries.iter().any(|entry| entry.date > newest.date) => {
                Some(Doubt::DatesOutOfOrder)
            }
            Some(_) => None,
        };
        let dates =
            entries.iter().flat_map(|entry| layout.slots().filter_map(|slot| entry.when(slot)));
        Self { layout, doubt, sensible_dates: dates.count(), columns }
    }

    /// Higher is a better fit.
    pub fn rank(&self) -> (bool, usize, usize) {
        let count = |check| self.columns.iter().filter(|column| column.check == check).count();
        (count(Check::Contradicted) == 0, count(Check::Proved), self.sensible_dates)
    }

    pub fn months(&self, entries: &[Entry]) -> Vec<Month> {
        let mut months: Vec<_> = entries
            .iter()
            .map(|entry| Month { date: entry.date, cells: Vec::new(), usage: None })
            .collect();
        for column in &self.columns {
            let definition =
                self.layout.slots().find(|slot| Some(slot.field) == column.slot.field.definition());
            let mut top = column.scale.as_ref().and_then(|scale| scale.lost_top);
            let mut later = None;
            for (age, (entry, month)) in entries.iter().zip(&mut months).rev().enumerate() {
                let digits = entry.digits(column.slot).ok();
                if digits.zip(later).is_some_and(|(digits, later)| digits - later > RANGE / 2) {
                    top = top.map(|top| (top - RANGE).rem_euclid(RANGE * 10));
                }
                later = digits.or(later);
                // A register that was defined differently then may have had another unit.
                let redefined = definition
                    .zip(entries.last())
                    .is_some_and(|(slot, newest)| entry.bytes(slot) != newest.bytes(slot));
                let Some(mut cell) = column.cell(entry, top.unwrap_or(0), redefined) else {
                    continue;
                };
                cell.record.storage = NEWEST_LOG_ENTRY + age as u64;
                cell.cross_checked = column.check == Check::Proved && self.doubt.is_none();
                month.cells.push(cell);
            }
        }
        months
    }
}

/// A tariff register that could not be compared has as many extra places as were proved for the
/// main counter of its quantity.
fn adopt_proved_scales(columns: &mut [Column], records: &[&Record]) {
    for main in [Field::Energy, Field::Volume] {
        let proved = columns
            .iter()
            .find(|column| column.slot.field == main && column.check == Check::Proved);
        let (Some(scale), Some(today)) =
            (proved.and_then(|column| column.scale.clone()), counterpart(records, main, 0))
        else {
            continue;
        };
        let logged = unit::convert(Decimal::new(1, scale.exponent), &scale.unit, &today.unit);
        let Some(extra_places) =
            today.resolution().zip(logged).map(|(today, logged)| today - logged.exponent())
        else {
            continue;
        };
        for column in columns
            .iter_mut()
            .filter(|column| column.slot.field.is_tariff() && column.check == Check::Open)
        {
            if let Some(tariff) = counterpart(records, column.slot.field, 0)
                .filter(|tariff| tariff.quantity == scale.quantity)
            {
                column.scale = Scale::of(tariff, extra_places);
            }
        }
    }
}

impl Column {
    fn new(
        slot: &'static Slot,
        layout: &Layout,
        newest: Option<&Entry>,
        records: &[&Record],
    ) -> Self {
        let field = slot.field;
        let has_tenths =
            layout.tenths && (field.is_tariff() || matches!(field, Field::Energy | Field::Volume));
        let reported = counterpart(records, field, NEWEST_LOG_ENTRY);
        let documented = |unit: &'static str, exponent| {
            Some(Scale {
                quantity: field.register().0?,
                unit: unit.into(),
                exponent,
                lost_top: None,
            })
        };
        let assumed = match field {
            Field::FlowTemperature | Field::ReturnTemperature => documented("°C", -1),
            Field::ErrorTime | Field::OperatingTime => documented(slot.unit, 0),
            _ if field.is_definition() => documented("", 0),
            _ => counterpart(records, field, 0)
                .or(reported)
                .and_then(|record| Scale::of(record, has_tenths.into())),
        };
        let comparable = !field.is_definition() && !field.is_temperature();
        let Some(((record, number), entry)) = reported
            .and_then(|record| Some((record, record.number()?)))
            .zip(newest)
            .filter(|_| comparable)
        else {
            return Self { slot, scale: assumed, check: Check::Open };
        };
        let digits = entry.digits(slot).ok();
        if digits == Some(0) && number.digits() == 0 {
            return Self { slot, scale: assumed, check: Check::Open };
        }
        let proved = digits.and_then(|digits| match field {
            Field::ErrorTime | Field::OperatingTime => match_duration(digits, slot, record, number),
            _ => match_counter(digits, has_tenths, record, number),
        });
        let check = if proved.is_some() { Check::Proved } else { Check::Contradicted };
        Self { slot, scale: proved.or(assumed), check }
    }

    fn cell(&self, entry: &Entry, lost_top: i128, redefined: bool) -> Option<Cell> {
        let (field, bytes, when) = (self.slot.field, entry.bytes(self.slot), entry.when(self.slot));
        let is_temperature = field.is_temperature();
        let is_unused = self.scale.is_none() && bytes.iter().all(|byte| *byte == 0);
        if self.slot.doubtful && when.is_none() || is_unused {
            return None;
        }
        let scale = self.scale.as_ref().filter(|_| !redefined);
        let value = match (scale, bytes) {
            (None, _) => Err(Problem::UnknownUnit),
            _ if field.is_definition() => Ok(Value::Bytes(bytes.iter().rev().copied().collect())),
            (Some(scale), &[low, high]) if is_temperature => {
                match i16::from_le_bytes([low, high]) {
                    // Beyond any heat meter's range, or the erased FFFF.
                    -1 | ..-500 | 3000.. => Err(Problem::MarkedInvalid),
                    tenths => Ok(Value::Number(Decimal::new(tenths.into(), scale.exponent))),
                }
            }
            (Some(scale), _) => entry
                .digits(self.slot)
                .map(|digits| Value::Number(Decimal::new(digits + lost_top, scale.exponent))),
        };
        let (quantity, tariff, subunit) = field.register();
        let quantity = scale.map(|scale| scale.quantity).or(quantity).unwrap_or(Quantity::Unknown);
        let unit = scale.map_or("".into(), |scale| scale.unit.clone());
        let record = Record {
            function: if field.is_maximum() { Function::Maximum } else { Function::Instantaneous },
            qualifiers: is_temperature.then_some(Qualifier::OrAverage).into_iter().collect(),
            tariff,
            subunit,
            ..Record::new(quantity, value, unit, bytes)
        };
        Some(Cell { field, record, when, cross_checked: false })
    }
}

/// The documented scale first. Another one needs more digits as evidence.
fn match_counter(
    digits: i128,
    has_tenths: bool,
    record: &Record,
    reported: Decimal,
) -> Option<Scale> {
    let (documented, reported) = (i16::from(has_tenths), reported.digits());
    let fits = |extra_places: &i16| {
        let equal = match extra_places {
            1 => digits / 10 == reported % (RANGE / 10),
            0 => digits == reported,
            _ => digits == reported / 10,
        };
        equal && (*extra_places == documented || digits >= 10)
    };
    let extra_places = [documented, 0, 1, -1].into_iter().find(fits)?;
    let lost_top = (extra_places == 1).then_some(reported / (RANGE / 10) * RANGE);
    Some(Scale { lost_top, ..Scale::of(record, extra_places)? })
}

/// The log may count hours where the record counts days, or the reverse, and in fewer digits.
fn match_duration(digits: i128, slot: &Slot, record: &Record, reported: Decimal) -> Option<Scale> {
    let (scale, reported) = (Scale::of(record, 0)?, reported.digits());
    match (slot.unit, scale.unit.as_ref()) {
        _ if digits == reported => Some(scale),
        ("h", "d") if digits / 24 == reported => Some(Scale { unit: "h".into(), ..scale }),
        ("d", "h") if digits == reported / 24 => Some(Scale { unit: "d".into(), ..scale }),
        _ => None,
    }
}
