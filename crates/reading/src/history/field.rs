//! The columns that a monthly log can have.

use protocol::Quantity;

/// One column of a monthly log. Exports use the snake-case names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Field {
    /// The main energy counter.
    Energy,
    /// The main volume counter.
    Volume,
    /// The counter of tariff 1.
    Tariff1,
    /// The counter of tariff 2.
    Tariff2,
    /// The counter of pulse input 1.
    Pulse1,
    /// The counter of pulse input 2.
    Pulse2,
    /// The highest flow in the period.
    MaxFlow,
    /// The highest power in the period.
    MaxPower,
    /// The highest or the mean flow temperature in the period.
    FlowTemperature,
    /// The highest or the mean return temperature in the period.
    ReturnTemperature,
    /// The time that the meter has spent with a fault.
    ErrorTime,
    /// The time for which the meter has been running.
    OperatingTime,
    /// The maker's code for what tariff 1 counts.
    TariffDefinition1,
    /// The maker's code for what tariff 2 counts.
    TariffDefinition2,
    /// The maker's code for what pulse input 1 counts.
    PulseDefinition1,
    /// The maker's code for what pulse input 2 counts.
    PulseDefinition2,
}

impl Field {
    /// Returns the quantity, tariff and subunit that the field has as an ordinary record. Tariff
    /// and pulse counters have no fixed quantity, since they count whatever they are set up for.
    pub fn register(self) -> (Option<Quantity>, u32, u16) {
        match self {
            Self::Energy => (Some(Quantity::Energy), 0, 0),
            Self::Volume => (Some(Quantity::Volume), 0, 0),
            Self::Tariff1 => (None, 1, 0),
            Self::Tariff2 => (None, 2, 0),
            Self::Pulse1 => (None, 0, 1),
            Self::Pulse2 => (None, 0, 2),
            Self::MaxFlow => (Some(Quantity::VolumeFlow), 0, 0),
            Self::MaxPower => (Some(Quantity::Power), 0, 0),
            Self::FlowTemperature => (Some(Quantity::FlowTemperature), 0, 0),
            Self::ReturnTemperature => (Some(Quantity::ReturnTemperature), 0, 0),
            Self::ErrorTime => (Some(Quantity::ErrorTime), 0, 0),
            Self::OperatingTime => (Some(Quantity::OperatingTime), 0, 0),
            Self::TariffDefinition1 => (Some(Quantity::TariffDefinition), 1, 0),
            Self::TariffDefinition2 => (Some(Quantity::TariffDefinition), 2, 0),
            Self::PulseDefinition1 => (Some(Quantity::PulseDefinition), 0, 1),
            Self::PulseDefinition2 => (Some(Quantity::PulseDefinition), 0, 2),
        }
    }

    /// Returns the field that says what this tariff or pulse counter counts.
    pub fn definition(self) -> Option<Self> {
        match self {
            Self::Tariff1 => Some(Self::TariffDefinition1),
            Self::Tariff2 => Some(Self::TariffDefinition2),
            Self::Pulse1 => Some(Self::PulseDefinition1),
            Self::Pulse2 => Some(Self::PulseDefinition2),
            _ => None,
        }
    }

    /// Tells whether this field says what a tariff or pulse counter counts.
    pub fn is_definition(self) -> bool {
        matches!(self.register().0, Some(Quantity::TariffDefinition | Quantity::PulseDefinition))
    }

    /// Tells whether this is one of the two tariff counters.
    pub fn is_tariff(self) -> bool {
        matches!(self, Self::Tariff1 | Self::Tariff2)
    }

    /// Tells whether this is the flow or the return temperature.
    pub fn is_temperature(self) -> bool {
        matches!(self, Self::FlowTemperature | Self::ReturnTemperature)
    }

    /// Tells whether this field may hold the highest value of its period.
    pub fn is_maximum(self) -> bool {
        matches!(self, Self::MaxFlow | Self::MaxPower) || self.is_temperature()
    }
}
