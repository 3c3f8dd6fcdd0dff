//! The telegram sets that the simulated meter sends (SHARKY 775, section 7; SCYLAR INT 7, section
//! 6).

use protocol::data::to_bcd;
use protocol::frame::Frame;
use protocol::{Date, DateTime};
use reading::Storage;
use simulator::household::{Totals, end_of, month_at};

use super::Meter;
use super::variant::{CustomerTelegram, DateType, Subcode40};
use crate::diehl::family::NEWEST_LOG_ENTRY;

#[derive(Clone, Copy)]
enum Item {
    Energy,
    Tariff(u32),
    Volume,
    Power,
    Flow,
    FlowTemperature,
    ReturnTemperature,
    Difference,
    OperatingTime,
    ErrorTime,
    Clock,
    Pulse(usize),
    Day,
    NextDueDate,
    TariffGate,
    SoftwareVersion,
}

use Item::*;

const DUE_1: Storage = Storage::DueDate(1);
const DUE_2: Storage = Storage::DueDate(2);
const NOW: Storage = Storage::Current;
const MEASURED: &[Item] =
    &[Energy, Tariff(1), Tariff(2), Volume, Power, Flow, FlowTemperature, ReturnTemperature];
const DERIVED: &[Item] = &[Difference, OperatingTime, Clock];
const STORED: &[Item] = &[Energy, Volume, Tariff(1), Tariff(2), Day];
const NEXT: &[Item] = &[NextDueDate];

fn contents(subcode: Option<u8>, programmed: CustomerTelegram) -> Vec<(Storage, &'static [Item])> {
    let customer = vec![(NOW, MEASURED), (NOW, DERIVED), (DUE_1, STORED)];
    let due_dates = || [&customer[..], &[(DUE_1, NEXT), (DUE_2, STORED), (DUE_2, NEXT)]].concat();
    match subcode {
        None if programmed == CustomerTelegram::WithoutDueDate => customer[..2].to_vec(),
        None => customer,
        Some(0x10 | 0x20 | 0x70) => [
            due_dates(),
            vec![(Storage::DueDateLastYear(1), STORED), (Storage::DueDateLastYear(2), STORED)],
        ]
        .concat(),
        Some(0x30) => vec![
            (NOW, &[Energy, Volume, Flow, FlowTemperature, ReturnTemperature]),
            (NOW, &[Tariff(1), ErrorTime, Pulse(0), Pulse(1), TariffGate]),
        ],
        Some(0x40) => vec![
            (NOW, &[Energy, Volume, Tariff(1), Tariff(2), Pulse(0), OperatingTime, ErrorTime]),
            (NOW, &[Flow, Power, FlowTemperature, ReturnTemperature]),
            (
                Storage::LogEntry(1),
                &[Day, Energy, Volume, Pulse(0), Tariff(1), OperatingTime, ErrorTime],
            ),
        ],
        Some(0x50) => vec![(NOW, MEASURED), (NOW, &[OperatingTime, ErrorTime])],
        Some(0x80) => {
            vec![(NOW, &[Clock]), (DUE_1, NEXT), (DUE_2, NEXT), (NOW, &[SoftwareVersion])]
        }
        Some(0xD0) => vec![(NOW, &[Energy, Clock])],
        _ => [due_dates(), vec![(NOW, &[Pulse(0), Pulse(1)])]].concat(),
    }
}

/// Builds a DIF with the DIFEs that the storage number, the tariff and the subunit need.
fn dif(data_field: u8, storage: u8, tariff: u32, subunit: usize) -> Vec<u8> {
    let first = data_field | (storage & 1) << 6;
    let extension = storage >> 1 | (tariff as u8) << 4 | (subunit as u8 & 1) << 6;
    match (extension, subunit) {
        (_, 2) => vec![first | 0x80, extension | 0x80, 0x40],
        (0, _) => vec![first],
        _ => vec![first | 0x80, extension],
    }
}

impl Meter {
    pub(super) fn next_telegram(&mut self, now: i64) -> Vec<u8> {
        self.requests += 1;
        if self.variant.busy_every.is_some_and(|every| self.requests.is_multiple_of(every)) {
            return self.application_error(8);
        }
        if self.subcode == Some(0x40) && self.variant.subcode_40 == Subcode40::Refused {
            return self.application_error(0);
        }
        let is_blocked = self.readouts_left == Some(0);
        self.readouts_left = self.readouts_left.map(|left| left.saturating_sub(1));
        self.access_number = self.access_number.wrapping_add(1);
        let mut data = self.identity.to_bytes().to_vec();
        // Any other fault hides E-5, which has the lowest priority (SHARKY 775, section 3.3.1).
        let status = if is_blocked && self.status == 0 { 0x10 } else { self.status };
        data.extend([self.access_number, status, 0, 0]);
        match self.subcode {
            _ if is_blocked => {}
            Some(0x60 | 0xB0 | 0xC0) => data.extend(self.next_memory_block(now)),
            subcode => {
                let groups = contents(subcode, self.variant.customer_telegram).into_iter();
                let records: Vec<_> =
                    groups.flat_map(|(storage, items)| self.records(storage, items, now)).collect();
                let mut parts =
                    records.chunks(records.len().div_ceil(self.parts)).skip(self.next_part);
                data.extend(parts.next().into_iter().flatten().flatten());
                self.next_part = if parts.next().is_some() { self.next_part + 1 } else { 0 };
                data.extend((self.next_part > 0).then_some(0x1F));
            }
        }
        Frame::Long { control: 0x08, address: self.address, ci: 0x72, data: &data }.emit()
    }

    fn application_error(&self, code: u8) -> Vec<u8> {
        Frame::Long { control: 0x08, address: self.address, ci: 0x70, data: &[code] }.emit()
    }

    fn records(&self, storage: Storage, items: &[Item], now: i64) -> Vec<Vec<u8>> {
        let this_month = month_at(now);
        // Stored values stay where they are when the next due date is changed.
        let last_due = |which: u8| {
            this_month - 1 - (this_month - if which == 1 { 0 } else { 6 }).rem_euclid(12)
        };
        let (number, month) = match storage {
            Storage::DueDate(which) => (self.family.storage_number(storage), last_due(which)),
            Storage::DueDateLastYear(which) => {
                (self.family.storage_number(storage), last_due(which) - 12)
            }
            Storage::LogEntry(_) => (Some(NEWEST_LOG_ENTRY as u8), this_month - 1),
            _ => (None, this_month),
        };
        let totals = match number {
            Some(_) => self.core.household.totals(end_of(month)),
            None => self.cleared(self.core.household.totals(now)),
        };
        let (number, moment) = (number.unwrap_or(0), self.core.household.present_values(now));
        let bcd = |length: u8, tariff: u32, subunit: usize, vif: &[u8], value: i64| {
            let digits = to_bcd(value.max(0) as u64, length.into());
            [&dif(8 + length, number, tariff, subunit), vif, &digits].concat()
        };
        let hours = |head: &[u8], hours: i64| {
            let (length, vif) = (head[0] - 8, &head[1..]);
            bcd(length, 0, 0, vif, if vif[0] & 3 == 3 { hours / 24 } else { hours })
        };
        let date = |vif: &[u8], date: [u8; 2]| [&dif(2, number, 0, 0), vif, &date].concat();
        let operating_time = self.variant.reports_operating_time_in;
        let operating_time =
            operating_time.map_or(self.family.operating_time.reported_as, |unit| unit.head());
        let tenths = u8::from(self.variant.reports_tenths);
        let per_digit = if self.variant.reports_tenths { 100 } else { 1000 };
        let is_dry = self.status == 0x70;
        let record = |item: &Item| match *item {
            Energy => bcd(4, 0, 0, &[0x06 - tenths], totals.watt_hours / per_digit),
            Tariff(tariff) => {
                bcd(4, tariff, 0, &[0x06 - tenths], totals.tariff_watt_hours(tariff) / per_digit)
            }
            Volume => bcd(4, 0, 0, &[0x13 - tenths], totals.millilitres / per_digit),
            Power if is_dry => vec![0x3C, 0x2B, 0xBD, 0xEB, 0xDD, 0xDD],
            Flow if is_dry => vec![0x3B, 0x3B, 0xBD, 0xEB, 0xDD],
            Power => bcd(4, 0, 0, &[0x2B], moment.watts),
            Flow => bcd(3, 0, 0, &[0x3B], moment.litres_per_hour),
            FlowTemperature => bcd(2, 0, 0, &[0x5A], moment.flow_temperature),
            ReturnTemperature => bcd(2, 0, 0, &[0x5E], moment.return_temperature),
            Difference => {
                bcd(2, 0, 0, &[0x62], moment.flow_temperature - moment.return_temperature)
            }
            OperatingTime => hours(operating_time, totals.hours),
            ErrorTime => hours(self.family.error_time.reported_as, totals.error_hours),
            Clock => {
                [&[0x04, 0x6D], &DateTime::from_seconds(now + self.clock_offset).to_type_f()[..]]
                    .concat()
            }
            Pulse(input) => {
                let offset = if number == 0 { self.pulse_offsets[input] } else { 0 };
                bcd(4, 0, input + 1, &[0x13], totals.pulse_litres[input] + offset)
            }
            Day if month < self.core.household.installed => date(&[0x6C], [0, 0]),
            Day => date(&[0x6C], Date::end_of_month(month).to_type_g()),
            NextDueDate => {
                let day = self.due_dates[usize::from(storage == DUE_2)];
                let end = DateTime::from_seconds((day.days() + 1) * 86_400 - 60);
                match self.variant.reports_due_dates_as {
                    DateType::G => date(&[0xEC, 0x7E], day.to_type_g()),
                    DateType::F => {
                        [&dif(4, number, 0, 0)[..], &[0xED, 0x7E], &end.to_type_f()].concat()
                    }
                }
            }
            TariffGate => vec![0x81, 0x20, 0xFD, 0x1A, 0x00],
            SoftwareVersion => vec![0x03, 0xFD, 0x0F, 0x01, 0x03, 0x00],
        };
        items.iter().map(record).collect()
    }

    fn cleared(&self, totals: Totals) -> Totals {
        Totals {
            hours: totals.hours - self.hours_cleared,
            error_hours: totals.error_hours - self.error_hours_cleared,
            ..totals
        }
    }
}
