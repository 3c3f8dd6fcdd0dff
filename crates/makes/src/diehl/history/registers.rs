//! The meter's ordinary records that a log's bare digits are compared with.

use protocol::Quantity::{Dimensionless, Energy, OperatingTime, TariffDuration, Volume};
use protocol::{Date, Record};
use reading::Place;
use reading::history::Field;

use crate::diehl::family::NEWEST_LOG_ENTRY;

pub struct Registers<'a> {
    /// The records of today's reading, and of the reply to subcode 0x40.
    pub records: Vec<&'a Record>,
    /// Today's date, by the meter's clock if it reports one.
    pub today: Option<Date>,
}

impl<'a> Registers<'a> {
    pub fn present(&self, field: Field) -> Option<&'a Record> {
        self.stored(field, 0)
    }

    pub fn newest_entry(&self, field: Field) -> Option<&'a Record> {
        self.stored(field, NEWEST_LOG_ENTRY)
    }

    pub fn stored(&self, field: Field, storage: u64) -> Option<&'a Record> {
        let (quantity, tariff, subunit) = field.register();
        let counters = [Energy, Volume, TariffDuration, OperatingTime, Dimensionless];
        self.records.iter().copied().find(|record| {
            Place::of(record) == Place { storage, tariff, subunit }
                && record.qualifiers.is_empty()
                && quantity
                    .map_or(counters.contains(&record.quantity), |own| record.quantity == own)
        })
    }

    /// Returns the day on which the values of `storage` were stored.
    pub fn date_of(&self, storage: u64) -> Option<Date> {
        let mut records = self.records.iter().filter(|record| record.storage == storage);
        records.find_map(|record| record.date().filter(|_| record.qualifiers.is_empty()))
    }
}
