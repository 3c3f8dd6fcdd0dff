//! The state of one stop: its outcome, its values and whatever needs attention.

use std::sync::Arc;

use protocol::Date;
use reading::counter::Amount;
use reading::{Fault, FaultCode, Reading};

use super::{OnSite, Reason, Stop, Visit};

/// How far a stop has been dealt with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outcome {
    /// The stop has no reading, typed value or reason yet.
    #[default]
    Open,
    /// The meter was read.
    Read,
    /// The values were copied from the meter's display.
    Typed,
    /// The technician closed the stop with a reason.
    Closed(Reason),
    /// The meter was read, but is on no list.
    Unlisted,
}

/// A stop or an unlisted meter, with its values and the verdict on them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StopState {
    /// The stop as listed. For an unlisted meter, all its fields are empty.
    pub stop: Arc<Stop>,
    /// What the technician entered at the stop.
    pub on_site: OnSite,
    /// How far the stop has been dealt with.
    pub outcome: Outcome,
    /// The number of the meter that is now installed at the stop.
    pub number: Option<String>,
    /// The reading that counts, or `None` if there is none or the values were typed later.
    pub visit: Option<Visit>,
    /// The Unix time of the reason or the typed value, if that is the outcome.
    pub closed_at: Option<i64>,
    /// Whether `energy` and `volume` were copied from the display.
    pub is_typed: bool,
    /// The energy counter, as read or typed.
    pub energy: Option<Amount>,
    /// The volume counter, as read or typed.
    pub volume: Option<Amount>,
    /// The earlier value that `energy` is compared with.
    pub previous: Option<Previous>,
    /// The energy used since `previous`, including that of a replaced meter.
    pub consumption: Option<Amount>,
    /// What needs attention. It is empty if the stop is fine.
    pub concerns: Vec<Concern>,
    pub(super) archived: Archived,
}

/// What the archive holds for a stop.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Archived {
    /// The reading from the round's time, even if a typed value overrides it.
    pub visit: Option<Visit>,
    /// The last reading before the round, if the stop has a typed value.
    pub before_typed: Option<Arc<Reading>>,
    /// Whether meters of several makers were read with this number, and the list does not settle
    /// which is meant.
    pub is_shared: bool,
}

/// Something at a stop that the technician should look into before leaving.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Concern {
    /// The meter reports these faults, which share one code.
    Faults(Vec<Fault>),
    /// The reading has no usable energy value.
    NoEnergy,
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
    /// The archive holds a reading, but it cannot be opened.
    Unreadable,
}

/// The earlier counter value that consumption is counted from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Previous {
    /// The value of the energy counter.
    pub amount: Amount,
    /// The date of the archived reading, or `None` if the value comes from the list.
    pub read_on: Option<Date>,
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
            Self::Unreadable => "unreadable".into(),
        }
    }
}

impl StopState {
    /// Returns the reading that counts for the stop, if there is one and it could be opened.
    pub fn reading(&self) -> Option<&Arc<Reading>> {
        self.visit.as_ref()?.reading.as_ref()
    }

    /// Returns the reading whose faults count, which it does even after its values were typed.
    pub(crate) fn reading_with_faults(&self) -> Option<&Reading> {
        self.archived.visit.as_ref()?.reading.as_deref()
    }

    /// Returns the stop as it was listed with its old meter, if that has been replaced.
    pub(crate) fn replaced(&self) -> Option<&Arc<Stop>> {
        let assigned = self.on_site.assigned.as_deref()?;
        let mut listed = std::iter::once(&self.stop).chain(&self.on_site.listed_before);
        listed.find(|stop| stop.listed_number().is_some_and(|number| number != assigned))
    }

    /// Tells whether another meter has taken the place of the listed one.
    pub fn is_replaced(&self) -> bool {
        self.replaced().is_some()
    }
}
