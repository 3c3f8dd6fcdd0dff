//! The SCYLAR INT 7, also sold as the Siemens FUE950.
//!
//! Its document gives the commands that clear the time counters in sections 5.9 and 5.10, the
//! monthly log in section 5.11, and the event log and the read pointer in section 5.12.

use reading::Certainty::Possible;
use reading::Condition::*;
use reading::Storage::{DueDate, DueDateLastYear};
use reading::history::Field::*;

use crate::diehl::family::{Counter, Family, Signature};
use crate::diehl::history::layout::{EventLog, Layout, MemoryMap, PointerCommand, Slot, slot};

const ENTRY: &[Slot] = &[
    slot(Energy, 2, 4),
    slot(Tariff1, 6, 4),
    slot(Tariff2, 10, 4),
    slot(TariffDefinition1, 14, 2),
    slot(TariffDefinition2, 16, 2),
    slot(Volume, 18, 4),
    slot(ErrorTime, 22, 1).counting("d"),
    slot(MaxFlow, 23, 3).with_day_at(30),
    slot(MaxPower, 26, 4).with_day_at(31),
    slot(Pulse1, 32, 4),
    slot(Pulse2, 36, 4),
    slot(PulseDefinition1, 40, 1),
    slot(PulseDefinition2, 41, 1),
    slot(OperatingTime, 42, 3).counting("h"),
];

pub const FAMILY: Family = Family {
    key: "scylar-int7",
    name: "SCYLAR INT 7 / FUE950",
    // The document gives no maker's code, and its version number alone identifies nothing.
    signatures: &[Signature::new(b"HYD", 0x01, Possible)],
    storages: [DueDate(1), DueDate(2), DueDateLastYear(1), DueDateLastYear(2)],
    status_codes: &[],
    operating_time: Counter {
        reported_as: &[0x0B, 0x26],
        cleared_by: &[&[0x0B, 0x26, 0, 0, 0], &[0x0A, 0x27, 0, 0]],
    },
    error_time: Counter { reported_as: &[0x09, 0xA7, 0x18], cleared_by: &[&[0x39, 0x27, 0]] },
    logs: MemoryMap {
        pointers: &[PointerCommand::MakersOwn { only_version: None }],
        months_at: 0x2300,
        placed_by_month: true,
        layouts: &[Layout { name: "INT 6 / INT 7", tenths: true, slots: &[ENTRY] }],
        events: EventLog {
            at: 0x2280,
            blocks: 1,
            date: 1,
            bits: &[
                (0, 0x01, MemoryCorrupt),
                (0, 0x02, MainsLost),
                (0, 0x04, TemperatureFault),
                (0, 0x10, ProtectionChanged),
                (3, 0x20, LeakInput1),
                (3, 0x40, LeakInput2),
                (3, 0x80, DataChanged),
            ],
            restarts: Some((0, 0xE0)),
        },
    },
};
