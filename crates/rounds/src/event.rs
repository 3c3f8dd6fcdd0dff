//! The events of a round. The archive stores them, so their serialised form must not change.

use protocol::Decimal;
use reading::counter::Amount;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use crate::list::{Columns, OfficeList};

/// Something that happened to a round.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum RoundEvent {
    /// The round was started with this list.
    Started(Box<LoadedList>),
    /// The list was replaced by a corrected one.
    Corrected(Box<LoadedList>),
    /// The round was finished, so later readings do not count for it.
    Finished,
    /// The finished round was opened again.
    Reopened,
    /// The readings with these keys were taken for another round, which is being deleted. They must
    /// not appear as unlisted meters in this one.
    Disowned(Vec<String>),
    /// Something was entered on site.
    AtStops {
        /// The ids of the stops that it applies to.
        stops: Vec<u32>,
        /// What was entered.
        event: StopEvent,
    },
}

/// A list as it was loaded to start or correct a round.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LoadedList {
    /// The round's name.
    pub name: String,
    /// The office's table.
    pub list: OfficeList,
    /// What the table's columns hold.
    pub columns: Columns,
    /// The id of each stop. If this is empty, the stops are numbered from 0.
    pub ids: Vec<u32>,
}

/// Something that the technician entered at a stop.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum StopEvent {
    /// The stop was dealt with without reading the meter.
    Closed(Closure),
    /// The stop's reason was taken back, or its typed value if it had no reason.
    Opened,
    /// The stop's note was replaced by this text.
    Note(String),
    /// A meter was assigned to a stop that listed none, or as a replacement for the listed one.
    Assigned {
        /// The assigned meter's number.
        number: String,
        /// The final energy value of the replaced meter, if it was entered.
        old_final: Option<TypedAmount>,
    },
    /// The assignment of a meter was taken back.
    Unassigned,
}

/// How a stop was dealt with when its meter was not read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Closure {
    /// The technician gave a reason for not reading the meter.
    Because(Reason),
    /// The technician copied the values from the meter's display.
    Typed {
        /// The energy counter.
        energy: TypedAmount,
        /// The volume counter in m³, if it was entered.
        volume: Option<TypedAmount>,
    },
}

/// The reason why a meter was not read.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Reason {
    /// Nobody opened the door.
    NobodyHome,
    /// The technician could not get to the meter.
    NoAccess,
    /// The meter is there but does not work.
    MeterDefective,
    /// The meter is not there.
    MeterMissing,
}

/// A typed amount, stored as text so that it keeps its decimal places.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TypedAmount {
    number: String,
    unit: String,
}

impl TypedAmount {
    /// Builds the stored form of a number and its unit.
    pub fn new(number: Decimal, unit: &str) -> Self {
        Self { number: number.to_string(), unit: unit.to_owned() }
    }

    pub(crate) fn amount(&self) -> Option<Amount> {
        Some(Amount::new(reading::figure::parse(&self.number, '.')?, &self.unit))
    }
}
