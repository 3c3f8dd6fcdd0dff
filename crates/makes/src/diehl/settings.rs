//! The settings for which Diehl has records of its own: due dates, pulse counters and time counters
//! (SHARKY 775, sections 6.5 to 6.10; SCYLAR INT 7, sections 5.5 to 5.10).

use protocol::data::to_bcd;
use protocol::{Date, DateTime, Record, Time, Value};
use reading::settings::{Change, NewValue, Setting};
use reading::{Storage, TelegramSet};

use super::family::{Counter, Family};

/// Lists the telegram sets that may show a setting, likeliest first (SHARKY 775, section 7).
pub fn sets_showing(setting: Setting) -> &'static [TelegramSet] {
    use TelegramSet::*;
    match setting {
        Setting::PrimaryAddress | Setting::MeterNumber => &[All],
        Setting::Clock | Setting::DueDate1 | Setting::DueDate2 => &[All, Installation],
        Setting::PulseCounter1 | Setting::PulseCounter2 => &[All, EnhancedBilling],
        Setting::OperatingTime => &[All, Instantaneous],
        Setting::ErrorTime => &[Instantaneous, EnhancedBilling],
    }
}

pub fn records(change: Change, family: &Family, reported: Option<&Record>) -> Vec<Vec<u8>> {
    let pulses = |head: &[u8], digits: u32| vec![[head, &to_bcd(digits.into(), 4)].concat()];
    let clearing = |counter: Counter| counter.cleared_by.iter().map(|each| each.to_vec());
    match (change.setting(), change.value()) {
        (Setting::OperatingTime, _) => clearing(family.operating_time).collect(),
        (Setting::ErrorTime, _) => clearing(family.error_time).collect(),
        (Setting::DueDate1, NewValue::Date(date)) => due_date(family, 1, date, reported),
        (Setting::DueDate2, NewValue::Date(date)) => due_date(family, 2, date, reported),
        (Setting::PulseCounter1, NewValue::Digits(digits)) => {
            pulses(&[0x8C, 0x40, 0xFD, 0x3A], digits)
        }
        (Setting::PulseCounter2, NewValue::Digits(digits)) => {
            pulses(&[0x8C, 0x80, 0x40, 0xFD, 0x3A], digits)
        }
        _ => Vec::new(),
    }
}

fn due_date(family: &Family, which: u8, date: Date, reported: Option<&Record>) -> Vec<Vec<u8>> {
    // A meter that closes its year at 23:59 must keep that time, or one day's consumption would
    // move to another year.
    let time = match reported.map(|record| &record.value) {
        Some(Ok(Value::DateTime(moment))) => moment.time,
        _ => Time::MIDNIGHT,
    };
    let mut heads = family.due_date_heads(which);
    // The documents disagree on the storage number of due date 2, so the one that the meter reports
    // is tried too.
    let own = reported.into_iter().flat_map(|record| heads_in_storage(record.storage as u8));
    heads.extend(own.filter(|head| reported.is_some_and(|record| record.head() == head)));
    let mut records = Vec::new();
    for head in heads {
        let is_type_f = head.ends_with(&NEXT_MOMENT);
        let data =
            if is_type_f { &DateTime { date, time }.to_type_f()[..] } else { &date.to_type_g() };
        let record = [&head, data].concat();
        if !records.contains(&record) {
            records.push(record);
        }
    }
    records
}

const NEXT_DAY: [u8; 2] = [0xEC, 0x7E];
const NEXT_MOMENT: [u8; 2] = [0xED, 0x7E];

/// Returns the DIF and VIF of a future date in this storage, first as type G and then as type F.
fn heads_in_storage(storage: u8) -> [Vec<u8>; 2] {
    [(0x02, NEXT_DAY), (0x04, NEXT_MOMENT)].map(|(data_field, vif)| {
        let dif = data_field | (storage & 1) << 6;
        match storage >> 1 {
            0 => [&[dif][..], &vif].concat(),
            dife => [&[dif | 0x80, dife][..], &vif].concat(),
        }
    })
}

impl Family {
    /// Returns the DIF and VIF of the next due date 1 or 2, as type G and as type F.
    pub fn due_date_heads(&self, which: u8) -> Vec<Vec<u8>> {
        let storage = self.storage_number(Storage::DueDate(which));
        storage.into_iter().flat_map(heads_in_storage).collect()
    }
}
