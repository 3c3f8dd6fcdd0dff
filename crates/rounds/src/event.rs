//! What happens to a round, as it is stored.

use protocol::Decimal;
use reading::counter::Amount;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use crate::list::{Columns, OfficeList};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum RoundEvent {
    Started(Box<Loaded>),
    Corrected(Box<Loaded>),
    Finished,
    Reopened,
    /// The keys of readings that were taken for another round, which is being deleted.
    Disowned(Vec<String>),
    AtStops {
        stops: Vec<u32>,
        event: StopEvent,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Loaded {
    pub name: String,
    pub list: OfficeList,
    pub columns: Columns,
    /// One for each stop. Empty where they count from 0.
    pub ids: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum StopEvent {
    Closed(Closure),
    /// Takes back a reason, or else a typed value.
    Opened,
    Note(String),
    /// The stop's first meter, or a replacement for the listed one.
    Assigned {
        number: String,
        old_final: Option<Figure>,
    },
    Unassigned,
}

/// How a stop ended without a read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Closure {
    Because(Reason),
    /// From the meter's display. The volume is in m³.
    Typed {
        energy: Figure,
        volume: Option<Figure>,
    },
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Reason {
    NobodyHome,
    NoAccess,
    MeterDefective,
    MeterMissing,
}

/// A typed amount.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Figure {
    number: String,
    unit: String,
}

impl Figure {
    pub fn new(number: Decimal, unit: &str) -> Self {
        Self { number: number.to_string(), unit: unit.to_owned() }
    }

    pub(crate) fn amount(&self) -> Option<Amount> {
        Some(Amount::new(reading::figure::parse(&self.number, '.')?, &self.unit))
    }
}
