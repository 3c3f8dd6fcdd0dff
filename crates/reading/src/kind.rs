//! What a meter counts.

use protocol::{Medium, Quantity};

use crate::Reading;
use crate::counter::Amount;

/// The kinds of meter that a flat is billed by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MeterKind {
    /// A heat meter, which may count cooling in a second register.
    Heat,
    /// A meter for cooling alone.
    Cooling,
    /// A water meter that is not marked as one for warm water.
    ColdWater,
    /// A meter for warm or hot water.
    WarmWater,
    /// A heat cost allocator on a radiator. Its units start again at zero on each due date.
    Allocator,
    /// Any other device, such as a gas or electricity meter.
    Other,
}

impl MeterKind {
    /// Derives the kind from the device type in the header (EN 13757-7, the table of device types).
    pub fn of(medium: Medium) -> Self {
        match medium {
            Medium::HeatReturn | Medium::HeatFlow | Medium::HeatAndCooling => Self::Heat,
            Medium::CoolingReturn | Medium::CoolingFlow => Self::Cooling,
            Medium::Water | Medium::ColdWater => Self::ColdWater,
            Medium::WarmWater | Medium::HotWater => Self::WarmWater,
            Medium::HeatCostAllocator => Self::Allocator,
            _ => Self::Other,
        }
    }

    /// Returns the quantity that a bill for this kind rests on. Other devices have no fixed one.
    pub fn main_quantity(self) -> Option<Quantity> {
        match self {
            Self::Heat | Self::Cooling => Some(Quantity::Energy),
            Self::ColdWater | Self::WarmWater => Some(Quantity::Volume),
            Self::Allocator => Some(Quantity::HeatCostUnits),
            Self::Other => None,
        }
    }
}

impl Reading {
    /// Tells what this meter counts.
    pub fn kind(&self) -> MeterKind {
        // The protocols that have no device type are spoken only by heat meters.
        let Some(code) = self.header().medium else { return MeterKind::Heat };
        let kind = Medium::from_repr(code).map_or(MeterKind::Other, MeterKind::of);
        // Some heat meters name the water that they measure as their medium.
        let names_water = kind.main_quantity() == Some(Quantity::Volume);
        if names_water && self.current(Quantity::Energy).is_some() { MeterKind::Heat } else { kind }
    }

    /// Returns the quantity of the main counter. For another kind of device, that is the first
    /// counter that it sends.
    pub fn main_quantity(&self) -> Quantity {
        let is_sent =
            |quantity: &Quantity| self.records().any(|record| record.quantity == *quantity);
        let first_sent = || {
            [Quantity::Energy, Quantity::Volume, Quantity::HeatCostUnits].into_iter().find(is_sent)
        };
        self.kind().main_quantity().or_else(first_sent).unwrap_or(Quantity::Energy)
    }

    /// Returns the present value of the main counter, unless it is missing or doubtful.
    pub fn main_counter(&self) -> Option<Amount> {
        Amount::of(self.current(self.main_quantity())?)
    }
}
