//! The state of one stop: its outcome, its values and whatever needs attention.

use std::sync::Arc;

use protocol::Date;
use reading::counter::Amount;
use reading::{Fault, FaultCode, Reading};

use super::{OnSite, Reason, Stop, Visit};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outcome {
    #[default]
    Open,
    Read,
    Typed,
    Closed(Reason),
    /// Read, but on no list.
    Unlisted,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct StopState {
    /// Empty for an unlisted meter.
    pub stop: Arc<Stop>,
    pub on_site: OnSite,
    pub outcome: Outcome,
    /// Of the meter that hangs there now.
    pub number: Option<String>,
    /// None where the value was typed.
    pub visit: Option<Visit>,
    /// The Unix time of the reason or the typed value, if that is the outcome.
    pub closed_at: Option<i64>,
    /// The values come from the display.
    pub is_typed: bool,
    pub energy: Option<Amount>,
    pub volume: Option<Amount>,
    pub previous: Option<Previous>,
    pub consumption: Option<Amount>,
    pub concerns: Vec<Concern>,
    pub(super) archived: Archived,
}

/// What the archive has for a stop.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Archived {
    /// Whether it counts or not.
    pub visit: Option<Visit>,
    pub before_typed: Option<Arc<Reading>>,
    /// Another maker's meter has its number.
    pub is_shared: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Concern {
    /// The meter reports these faults, which share one code.
    Faults(Vec<Fault>),
    NoEnergy,
    Fell,
    NoConsumption,
    TooMuch,
    /// How many minutes it is ahead.
    Clock(i64),
    /// Meters of several makers answered with this number.
    SharedNumber,
    /// The list names another maker than the meter does, whose letters are given.
    OtherMaker(String),
    OldFinalMissing,
    Unreadable,
}

/// What consumption is counted from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Previous {
    pub amount: Amount,
    /// None if it is the list's.
    pub read_on: Option<Date>,
}

impl Concern {
    /// For exports.
    pub fn code(&self) -> String {
        match self {
            Self::Faults(faults) => match faults.first() {
                Some(fault @ Fault { code: FaultCode::None | FaultCode::Display(_), .. }) => {
                    format!("fault {}", fault.export_code())
                }
                first => first.map(Fault::export_code).unwrap_or_default(),
            },
            Self::NoEnergy => "no_energy".into(),
            Self::Fell => "counter_fell".into(),
            Self::NoConsumption => "no_consumption".into(),
            Self::TooMuch => "implausible_consumption".into(),
            Self::Clock(_) => "clock_off".into(),
            Self::SharedNumber => "shared_number".into(),
            Self::OtherMaker(_) => "other_maker".into(),
            Self::OldFinalMissing => "old_final_missing".into(),
            Self::Unreadable => "unreadable".into(),
        }
    }
}

impl StopState {
    pub fn reading(&self) -> Option<&Arc<Reading>> {
        self.visit.as_ref()?.reading.as_ref()
    }

    /// The stop as it was listed with a meter that has made way for another.
    pub(crate) fn replaced(&self) -> Option<&Arc<Stop>> {
        let assigned = self.on_site.assigned.as_deref()?;
        let mut listed = std::iter::once(&self.stop).chain(&self.on_site.listed_before);
        listed.find(|stop| stop.listed_number().is_some_and(|number| number != assigned))
    }

    pub fn is_replaced(&self) -> bool {
        self.replaced().is_some()
    }
}
