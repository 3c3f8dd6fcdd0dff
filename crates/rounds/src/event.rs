//! The events of a round. The archive stores them, so their serialised form must not change.

use protocol::Date;
use protocol::Decimal;
use reading::counter::Amount;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use crate::Merge;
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
    /// The results of one or more colleagues were merged into the round.
    Merged(Box<Merge>),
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
    /// The stop's reason was taken back, or its typed values if it had no reason.
    Opened,
    /// The stop's note was replaced by this text.
    Note(String),
    /// A meter was assigned to a stop that listed none. The first releases also stored an exchange
    /// in this way, with a new meter that began at zero.
    Assigned {
        /// The assigned meter's number.
        number: String,
        /// The final energy value of the replaced meter, if it was entered.
        old_final: Option<TypedAmount>,
    },
    /// The assignment of a meter was taken back.
    Unassigned,
    /// The listed meter was exchanged for another, or the details of that were corrected.
    Exchanged(Box<Exchange>),
    /// The value that the meter stored on its due date was copied from its display.
    DueDateValue(TypedAmount),
    /// The reading at the end of this row's tenancy was entered, or taken back.
    PeriodEnd(Option<TypedAmount>),
    /// The round's attachment with this id is a photo of the stop.
    Photo(String),
    /// The photo with this id was deleted.
    PhotoRemoved(String),
    /// Of several results for the stop, the one from this source counts. An empty text stands for
    /// this device.
    Chosen(String),
}

/// The record of one meter being exchanged for another.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exchange {
    /// The new meter's number.
    pub number: String,
    /// The day of the exchange in the form `2026-01-31`.
    pub day: String,
    /// Whether it happened during the visit, so that the new meter still shows its first value.
    pub is_during_visit: bool,
    /// The old meter's final value, if it is known.
    pub old_final: Option<TypedAmount>,
    /// The old meter's value on the last due date, if it was typed.
    pub old_on_due_date: Option<TypedAmount>,
    /// The new meter's first value, if it is known.
    pub first_value: Option<TypedAmount>,
    /// The year in which the new meter was calibrated.
    pub calibration_year: Option<u16>,
    /// The number of the new meter's seal, which may be empty.
    pub seal: String,
}

impl Exchange {
    /// Returns the day of the exchange.
    pub fn date(&self) -> Option<Date> {
        Date::parse(&self.day)
    }
}

/// How a stop was dealt with when its meter was not read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Closure {
    /// The technician gave a reason for not reading the meter.
    Because(Reason),
    /// The technician copied the values from the meter's display.
    Typed {
        /// The main counter. The first releases knew only heat meters, hence the stored name.
        #[serde(rename = "energy")]
        counter: TypedAmount,
        /// A heat meter's volume in m³, if it was entered.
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

    /// Returns the amount, unless the stored text is no number.
    pub fn amount(&self) -> Option<Amount> {
        Some(Amount::new(reading::figure::parse(&self.number, '.')?, &self.unit))
    }
}

impl From<&Amount> for TypedAmount {
    fn from(amount: &Amount) -> Self {
        Self::new(amount.number, &amount.unit)
    }
}
