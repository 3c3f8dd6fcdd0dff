//! The SHARKY 775.
//!
//! Its document gives the status byte in section 3.3.1, the monthly log in section 6.12, the event
//! log in section 6.13, the read pointer in section 6.14.1 and the storage numbers in section 8.5.

use reading::Certainty::{Certain, Likely};
use reading::Condition::*;
use reading::Storage::{DueDate, DueDateLastYear};
use reading::history::Field::*;

use crate::diehl::family::{Counter, Family, Signature};
use crate::diehl::history::layout::{EventLog, Layout, MemoryMap, PointerCommand, Slot, slot};

pub const SHARKY_774: &str = "SHARKY 774";

/// The first 49 bytes of a monthly entry, which are the same on a SCYLAR INT 8 of version 1.4.
pub const COUNTERS_AND_MAXIMA: &[Slot] = &[
    slot(Energy, 2, 4),
    slot(Tariff1, 6, 4),
    slot(Tariff2, 10, 4),
    slot(Volume, 14, 4),
    slot(Pulse1, 18, 4),
    slot(Pulse2, 22, 4),
    slot(TariffDefinition1, 26, 2),
    slot(TariffDefinition2, 28, 2),
    slot(PulseDefinition1, 30, 1),
    slot(PulseDefinition2, 31, 1),
    slot(ErrorTime, 32, 2).counting("h"),
    slot(MaxFlow, 34, 3).with_time_at(37, 39),
    slot(MaxPower, 41, 4).with_time_at(45, 47),
];

const TAIL: &[Slot] = &[
    slot(OperatingTime, 49, 3).counting("h"),
    slot(FlowTemperature, 52, 2).with_time_at(54, 56),
    slot(ReturnTemperature, 58, 2).with_time_at(60, 62),
];

pub const FAMILY: Family = Family {
    key: "sharky775",
    name: "SHARKY 775",
    signatures: &[
        Signature::new(b"DME", 0x40, Certain),
        Signature::new(b"TCH", 0x40, Certain),
        // The rest are known only from owners' telegrams. No document gives their commands or their
        // memory.
        Signature::new(b"HYD", 0x2F, Likely),
        Signature::new(b"ELS", 0x2F, Likely),
        Signature::relative(b"HYD", 0x20, "SHARKY 775 / Brunata Optuna H"),
        Signature::relative(b"DME", 0x41, SHARKY_774),
        Signature::relative(b"DFS", 0x2F, "Danfoss SONOMETER 1100"),
        Signature::relative(b"DFS", 0x20, "Danfoss SONOMETER 1100"),
    ],
    storages: [DueDate(1), DueDateLastYear(1), DueDate(2), DueDateLastYear(2)],
    status_codes: &[
        (0x08, MemoryCorrupt),
        (0x04, MainsLost),
        (0x28, UltrasonicFault),
        (0x50, TemperatureFault),
        (0x70, Air),
        (0x84, BatteryLow),
        (0xB0, SensorsSwapped),
        (0xD0, ReverseFlow),
        (0xF0, Leak),
        (0x10, ReadTooOften),
    ],
    operating_time: Counter {
        reported_as: &[0x0A, 0x27],
        // Section 6.9 clears days, but a real meter has been seen to report hours.
        cleared_by: &[&[0x0A, 0x27, 0, 0], &[0x0B, 0x26, 0, 0, 0]],
    },
    error_time: Counter {
        reported_as: &[0x0A, 0xA6, 0x18],
        // Section 6.10 has VIF A6 in its text, and AC in its example.
        cleared_by: &[&[0x0A, 0xA6, 0x18, 0, 0], &[0x0A, 0xAC, 0x18, 0, 0]],
    },
    logs: MemoryMap {
        pointers: &[PointerCommand::RemoteControl],
        months_at: 0x1980,
        placed_by_month: false,
        layouts: &[Layout {
            name: "SHARKY 775",
            tenths: false,
            slots: &[COUNTERS_AND_MAXIMA, TAIL],
        }],
        events: EventLog {
            at: 0x1780,
            blocks: 4,
            date: 0,
            bits: &[
                (2, 0x01, MemoryCorrupt),
                (2, 0x02, MainsLost),
                (2, 0x04, UltrasonicFault),
                (2, 0x08, TemperatureFault),
                (2, 0x10, Air),
                (2, 0x20, LeakInput1),
                (2, 0x40, LeakInput2),
                (2, 0x80, Seal),
                (3, 0x40, CounterCleared),
            ],
            restarts: None,
        },
    },
};
