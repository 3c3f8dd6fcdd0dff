//! The SCYLAR INT 8, whose two documents describe different firmware.
//!
//! Version 1.4 gives the status byte in section 3.3.1, the monthly log in section 6.12, the event
//! log in section 6.13 and the read pointer in section 6.14.1. The early document gives the monthly
//! log in section 5.11, and the event log and the read pointer in section 5.12.

use reading::Certainty::Certain;
use reading::Condition::*;
use reading::history::Field::*;

use super::sharky775::{self, COUNTERS_AND_MAXIMA};
use crate::diehl::family::{Family, Signature};
use crate::diehl::history::layout::{EventLog, Layout, MemoryMap, PointerCommand, Slot, slot};

const DAYS: &[Slot] = &[slot(OperatingTime, 49, 2).counting("d")];
const HOURS: &[Slot] = &[slot(OperatingTime, 49, 3).counting("h")];

// The sizes and addresses in section 6.12 of version 1.4 leave one byte near the end of an entry
// unexplained. Each place where that byte could be makes a layout of its own.
const FLOW_AT_51: Slot = slot(FlowTemperature, 51, 2).with_time_at(53, 55).doubtful();
const TAIL_AS_PRINTED: &[Slot] =
    &[FLOW_AT_51, slot(ReturnTemperature, 57, 2).with_time_at(60, 62).doubtful()];
const TAIL_PACKED: &[Slot] =
    &[FLOW_AT_51, slot(ReturnTemperature, 57, 2).with_time_at(59, 61).doubtful()];
const TAIL_AS_775: &[Slot] = &[
    slot(FlowTemperature, 52, 2).with_time_at(54, 56).doubtful(),
    slot(ReturnTemperature, 58, 2).with_time_at(60, 62).doubtful(),
];

const EARLY: &[Slot] = &[
    slot(Energy, 2, 4),
    slot(Tariff1, 6, 4),
    slot(Tariff2, 10, 4),
    slot(TariffDefinition1, 14, 2),
    slot(TariffDefinition2, 16, 2),
    slot(Volume, 18, 4),
    slot(ErrorTime, 22, 1).counting("h"),
    slot(MaxFlow, 23, 3).with_time_at(26, 28),
    slot(MaxPower, 30, 4).with_time_at(34, 36),
    slot(Pulse1, 38, 4),
    slot(Pulse2, 42, 4),
    slot(PulseDefinition1, 46, 1),
    slot(PulseDefinition2, 47, 1),
    // Section 5.11 of the early document says hours, but four digits would hold those for only 14
    // months.
    slot(OperatingTime, 48, 2).counting("d"),
    slot(FlowTemperature, 50, 2).with_time_at(52, 54),
    slot(ReturnTemperature, 56, 2).with_time_at(58, 60),
];

const fn layout(name: &'static str, slots: &'static [&'static [Slot]]) -> Layout {
    Layout { name, tenths: false, slots }
}

pub const FAMILY: Family = Family {
    key: "scylar-int8",
    name: "SCYLAR INT 8",
    signatures: &[
        Signature::new(b"DME", 0xA0, Certain),
        Signature::new(b"HYD", 0x53, Certain),
        Signature::new(b"HYD", 0x52, Certain),
    ],
    status_codes: &[
        (0x08, MemoryCorrupt),
        (0x04, MainsLost),
        (0x50, TemperatureFault),
        (0x84, BatteryLow),
        (0xB0, SensorsSwapped),
        (0xF0, Leak),
        (0x10, ReadTooOften),
    ],
    logs: MemoryMap {
        pointers: &[
            PointerCommand::RemoteControl,
            PointerCommand::MakersOwn { only_version: Some(0x52) },
        ],
        months_at: 0x1880,
        placed_by_month: false,
        layouts: &[
            layout("SCYLAR INT 8 v1.4", &[COUNTERS_AND_MAXIMA, DAYS, TAIL_AS_PRINTED]),
            layout("SCYLAR INT 8 v1.4 (b)", &[COUNTERS_AND_MAXIMA, DAYS, TAIL_PACKED]),
            layout("SCYLAR INT 8 v1.4 (c)", &[COUNTERS_AND_MAXIMA, DAYS, TAIL_AS_775]),
            layout("SCYLAR INT 8 v1.4 (d)", &[COUNTERS_AND_MAXIMA, HOURS, TAIL_AS_775]),
            layout("SCYLAR INT 8 early", &[EARLY]),
        ],
        events: EventLog {
            at: 0x1680,
            blocks: 4,
            date: 0,
            bits: &[
                (2, 0x01, MemoryCorrupt),
                (2, 0x02, MainsLost),
                (2, 0x04, TemperatureFault),
                (2, 0x20, LeakInput1),
                (2, 0x40, LeakInput2),
                (2, 0x80, Seal),
                (3, 0x40, CounterCleared),
            ],
            restarts: None,
        },
    },
    ..sharky775::FAMILY
};
