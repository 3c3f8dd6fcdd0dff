//! The columns that a monthly log can have.

use protocol::Quantity;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Field {
    Energy,
    Volume,
    Tariff1,
    Tariff2,
    Pulse1,
    Pulse2,
    MaxFlow,
    MaxPower,
    FlowTemperature,
    ReturnTemperature,
    ErrorTime,
    OperatingTime,
    TariffDefinition1,
    TariffDefinition2,
    PulseDefinition1,
    PulseDefinition2,
}

impl Field {
    /// Quantity, tariff and subunit of the field as an ordinary record. Tariff and pulse registers
    /// count whatever they are set up for.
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

    /// The field that says what this one counts.
    pub fn definition(self) -> Option<Self> {
        match self {
            Self::Tariff1 => Some(Self::TariffDefinition1),
            Self::Tariff2 => Some(Self::TariffDefinition2),
            Self::Pulse1 => Some(Self::PulseDefinition1),
            Self::Pulse2 => Some(Self::PulseDefinition2),
            _ => None,
        }
    }

    pub fn is_definition(self) -> bool {
        matches!(self.register().0, Some(Quantity::TariffDefinition | Quantity::PulseDefinition))
    }

    pub fn is_tariff(self) -> bool {
        matches!(self, Self::Tariff1 | Self::Tariff2)
    }

    pub fn is_temperature(self) -> bool {
        matches!(self, Self::FlowTemperature | Self::ReturnTemperature)
    }

    pub fn is_maximum(self) -> bool {
        matches!(self, Self::MaxFlow | Self::MaxPower) || self.is_temperature()
    }
}
