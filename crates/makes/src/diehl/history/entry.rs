//! One entry of the monthly log, which is 64 bytes long (SHARKY 775, section 6.12).

use protocol::{Date, DateTime, Problem, Time, Value, data};

use crate::diehl::history::layout::{ENTRY_LENGTH, Slot, TimeOfMaximum};

pub struct Entry {
    /// The entry's place in the log, counting from 0.
    pub index: usize,
    pub date: Date,
    /// The earliest day on which one of its maxima can lie.
    period_start: Date,
    bytes: [u8; ENTRY_LENGTH],
}

impl Entry {
    /// Returns the written entries, sorted by date, and whether any other entry holds a date that
    /// does not exist.
    pub fn collect(slots: impl Iterator<Item = (usize, [u8; ENTRY_LENGTH])>) -> (Vec<Self>, bool) {
        let (mut entries, mut has_invalid_date) = (Vec::<Self>::new(), false);
        for (index, bytes) in slots {
            match Date::from_type_g([bytes[0], bytes[1]]) {
                Ok(date) => {
                    let entry = Self { index, date, period_start: date.plus_days(-366), bytes };
                    entries.insert(entries.partition_point(|other| other.date <= date), entry);
                }
                Err(Problem::DateUnset) => {}
                Err(_) => has_invalid_date = true,
            }
        }
        for later in 1..entries.len() {
            entries[later].period_start = entries[later - 1].date;
        }
        (entries, has_invalid_date)
    }

    pub fn bytes(&self, slot: &Slot) -> &[u8] {
        &self.bytes[slot.at..slot.at + slot.length]
    }

    pub fn digits(&self, slot: &Slot) -> Result<i128, Problem> {
        data::bcd(self.bytes(slot))
    }

    /// Reads a temperature, in tenths of a degree Celsius.
    pub fn temperature(&self, slot: &Slot) -> Result<i128, Problem> {
        match i16::from_le_bytes([self.bytes[slot.at], self.bytes[slot.at + 1]]) {
            // These values are beyond any heat meter's range, or are the FFFF of erased memory.
            -1 | ..-500 | 3000.. => Err(Problem::MarkedInvalid),
            tenths => Ok(tenths.into()),
        }
    }

    /// Tells whether a maximum or a mean temperature seems to be where the layout has it.
    pub fn is_plausible(&self, slot: &Slot) -> bool {
        self.when(slot).is_some() || self.is_mean_temperature(slot)
    }

    /// Recognises a mean temperature, which has no time. If it were read one byte off, it would be
    /// below 1 °C or above 200 °C.
    fn is_mean_temperature(&self, slot: &Slot) -> bool {
        let TimeOfMaximum::TimeAndDate(time, date) = slot.when else { return false };
        let moment = [time, time + 1, date, date + 1].map(|at| self.bytes[at]);
        slot.field.is_temperature()
            && [[0; 4], [0xFF; 4]].contains(&moment)
            && self.temperature(slot).is_ok_and(|tenths| (10..=2000).contains(&tenths))
    }

    /// Returns the time of a maximum, if that is valid and lies within the entry's period.
    pub fn when(&self, slot: &Slot) -> Option<Value> {
        let pair = |at: usize| [self.bytes[at], self.bytes[at + 1]];
        let within = |date: &Date| (self.period_start..=self.date).contains(date);
        match slot.when {
            TimeOfMaximum::Never => None,
            TimeOfMaximum::TimeAndDate(time, date) => Some(Value::DateTime(DateTime {
                date: Date::from_type_g(pair(date)).ok().filter(within)?,
                time: Time::from_wire(pair(time), None)?,
            })),
            TimeOfMaximum::Day(day) => {
                // An entry that is dated the first of a month closes the month before.
                let last_day = self.date.plus_days(if self.date.day() == 1 { -1 } else { 0 });
                let mut days = (0..31).map(|back| last_day.plus_days(-back));
                days.find(|date| date.day() == self.bytes[day]).filter(within).map(Value::Date)
            }
        }
    }
}
