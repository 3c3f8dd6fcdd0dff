//! A simulated meter's logs, as bytes in its memory (SHARKY 775, sections 6.12 to 6.14).

use protocol::data::to_bcd;
use protocol::{Date, DateTime};
use reading::history::Field;
use simulator::household::{end_of, month_at};

use super::Meter;
use super::variant::TimeUnit;
use crate::diehl::history::layout::{BLOCK_LENGTH, ENTRY_COUNT, ENTRY_LENGTH, TimeOfMaximum};

const ERASED: u8 = 0xFF;

impl Meter {
    /// Builds the manufacturer-specific data of a reply in memory mode, and advances the read
    /// pointer.
    pub(super) fn next_memory_block(&mut self, now: i64) -> Vec<u8> {
        let form = self.variant.memory;
        let start = self.read_pointer;
        self.read_pointer = start.wrapping_add(form.length);
        let named = if form.names_next_block { self.read_pointer } else { start };
        let mut block = vec![0x0F, 0x04, 0x01];
        let bytes =
            if form.has_high_byte_first { named.to_be_bytes() } else { named.to_le_bytes() };
        block.extend(bytes);
        block.extend(form.has_length_byte.then_some(form.length as u8));
        block.extend(self.memory_at(start, now));
        block.extend(form.has_trailing_byte.then_some(0x00));
        block
    }

    fn memory_at(&self, address: u16, now: i64) -> Vec<u8> {
        let logs = &self.family.logs;
        let mut block = vec![ERASED; self.variant.memory.length.into()];
        let mut overlay = |at: usize, length: usize, bytes: &dyn Fn() -> Vec<u8>| {
            let start = usize::from(address);
            let overlap = at.max(start)..(at + length).min(start + block.len());
            if !overlap.is_empty() {
                let bytes = bytes();
                overlap.for_each(|index| {
                    block[index - start] = bytes.get(index - at).copied().unwrap_or(ERASED)
                });
            }
        };
        let (installed, this_month) = (self.core.household.installed, month_at(now));
        for month in installed.max(this_month - ENTRY_COUNT as i32)..this_month {
            let place =
                if logs.placed_by_month { month } else { month - installed } as usize % ENTRY_COUNT;
            let at = usize::from(logs.months_at) + place * ENTRY_LENGTH;
            overlay(at, ENTRY_LENGTH, &|| self.entry(month));
        }
        let events_length = logs.events.blocks * BLOCK_LENGTH;
        overlay(logs.events.at.into(), events_length.into(), &|| self.events(now));
        block
    }

    fn entry(&self, month: i32) -> Vec<u8> {
        let mut entry = vec![0; ENTRY_LENGTH];
        let mut put = |at: usize, bytes: &[u8]| entry[at..at + bytes.len()].copy_from_slice(bytes);
        put(0, &Date::end_of_month(month).to_type_g());
        let totals = self.core.household.totals(end_of(month));
        let per_digit = if self.layout.tenths { 100 } else { 1000 };
        for slot in self.layout.slots() {
            let jitter =
                self.core.household.jitter(i64::from(month) * 16 + slot.field as i64, 12 * 86_400);
            let peak_at = end_of(month) - 14 * 86_400 + jitter;
            let peak = self.core.household.present_values(peak_at);
            let counts_days = match (slot.field, self.variant.logs_operating_time_in) {
                (Field::OperatingTime, Some(unit)) => unit == TimeUnit::Days,
                _ => slot.unit == "d",
            };
            let hours = |hours: i64| if counts_days { hours / 24 } else { hours };
            let value = match slot.field {
                Field::Energy => totals.watt_hours / per_digit,
                Field::Volume => totals.millilitres / per_digit,
                Field::Tariff1 => totals.tariff_watt_hours(1) / per_digit,
                Field::Tariff2 => totals.tariff_watt_hours(2) / per_digit,
                Field::Pulse1 => totals.pulse_litres[0],
                Field::Pulse2 => totals.pulse_litres[1],
                Field::MaxFlow => peak.litres_per_hour * 2 + 190,
                Field::MaxPower => peak.watts * 2 + 5400,
                Field::FlowTemperature => peak.flow_temperature + 58,
                Field::ReturnTemperature => peak.return_temperature + 96,
                Field::ErrorTime => hours(totals.error_hours),
                Field::OperatingTime => hours(totals.hours),
                _ => 1,
            };
            match slot.field.is_temperature() {
                true => put(slot.at, &(value as u16).to_le_bytes()),
                false => put(slot.at, &to_bcd(value as u64, slot.length)),
            }
            let moment = DateTime::from_seconds(peak_at);
            match slot.when {
                TimeOfMaximum::Never => {}
                _ if slot.field.is_temperature() && self.variant.logs_means => {}
                TimeOfMaximum::Day(at) => put(at, &[moment.date.day()]),
                TimeOfMaximum::TimeAndDate(time, date) => {
                    put(time, &moment.to_type_f()[..2]);
                    put(date, &moment.date.to_type_g());
                }
            }
        }
        entry
    }

    /// Builds the event log. It has an entry when a fault begins, and one without that fault's bit
    /// when it ends.
    fn events(&self, now: i64) -> Vec<u8> {
        let log = &self.family.logs.events;
        let mut bytes = vec![0; 4];
        for (start, end, condition) in self.core.household.incidents() {
            let Some((byte, mask, _)) = log.bits.iter().find(|bit| bit.2 == condition) else {
                continue;
            };
            let moments = [Some((start, *mask)), condition.lasts().then_some((end, 0))];
            for (at, bits) in moments.into_iter().flatten().filter(|moment| moment.0 <= now) {
                let moment = DateTime::from_seconds(at);
                let mut entry = [0, 0, 0, moment.time.hour];
                entry[log.date..log.date + 2].copy_from_slice(&moment.date.to_type_g());
                entry[*byte] |= bits;
                bytes.extend(entry);
            }
        }
        let commissioned = Date::end_of_month(self.core.household.installed - 1);
        bytes[2..4].copy_from_slice(&commissioned.to_type_g());
        bytes[0] = (bytes.len() - 4) as u8 & 0x7C;
        bytes
    }
}
