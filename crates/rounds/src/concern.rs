//! The things at a stop that need attention.

use reading::counter::Amount;
use reading::{Fault, FaultCode};

/// Something at a stop that the technician should look into before leaving.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Concern {
    /// The meter reports these faults, which share one code.
    Faults(Vec<Fault>),
    /// The reading has no usable energy value.
    NoEnergy,
    /// The reading of a water meter or an allocator has no usable counter.
    NoCounter,
    /// The value is in another kind of unit than the list expects, such as m³ for kWh.
    OtherKind,
    /// The counter is below its previous value.
    CounterFell,
    /// The counter has not moved for about half a year or longer.
    NoConsumption,
    /// The consumption is implausibly high.
    ImplausibleConsumption,
    /// The meter's clock is this many minutes ahead, or behind if the number is negative.
    Clock(i64),
    /// Meters of several makers answered with this number.
    SharedNumber,
    /// The meter gives these three letters as its maker, but the list names another.
    OtherMaker(String),
    /// The meter was replaced, and the old one's final value was not entered.
    OldFinalMissing,
    /// The meter was replaced, and the new one's first value was not entered.
    FirstValueMissing,
    /// The office bills to the due date, and the value of that day is not known.
    DueDateValueMissing,
    /// The due-date value is higher than the present one.
    DueDateValueTooHigh,
    /// The due-date value is lower than the previous reading.
    DueDateValueTooLow,
    /// The meter has several rows, and the reading at this row's start or end is not known.
    PeriodUnknown,
    /// One tenant's end and the next one's start differ by this much, which no row accounts for.
    GapBetweenTenants(Amount),
    /// The consumption includes a time in which the flat stood empty.
    IncludesVacancy,
    /// The list has this meter in more than one flat.
    ListedTwice,
    /// Two technicians have different values for the stop, and none has been chosen.
    DoneTwice,
    /// The archive holds a reading, but it cannot be opened.
    Unreadable,
}

impl Concern {
    /// Returns the fixed English code that stands for the concern in exports.
    pub fn code(&self) -> String {
        match self {
            Self::Faults(faults) => match faults.first() {
                Some(fault @ Fault { code: FaultCode::None | FaultCode::Display(_), .. }) => {
                    format!("fault {}", fault.export_code())
                }
                first => first.map(Fault::export_code).unwrap_or_default(),
            },
            Self::NoEnergy => "no_energy".into(),
            Self::CounterFell => "counter_fell".into(),
            Self::NoConsumption => "no_consumption".into(),
            Self::ImplausibleConsumption => "implausible_consumption".into(),
            Self::Clock(_) => "clock_off".into(),
            Self::SharedNumber => "shared_number".into(),
            Self::OtherMaker(_) => "other_maker".into(),
            Self::OldFinalMissing => "old_final_missing".into(),
            Self::NoCounter => "no_counter".into(),
            Self::OtherKind => "other_kind".into(),
            Self::FirstValueMissing => "first_value_missing".into(),
            Self::DueDateValueMissing => "due_date_value_missing".into(),
            Self::DueDateValueTooHigh => "due_date_value_too_high".into(),
            Self::DueDateValueTooLow => "due_date_value_too_low".into(),
            Self::PeriodUnknown => "period_unknown".into(),
            Self::GapBetweenTenants(_) => "gap_between_tenants".into(),
            Self::IncludesVacancy => "includes_vacancy".into(),
            Self::ListedTwice => "listed_twice".into(),
            Self::DoneTwice => "done_twice".into(),
            Self::Unreadable => "unreadable".into(),
        }
    }
}
