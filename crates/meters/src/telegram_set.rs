//! The replies that an application reset chooses between. All four families share the subcodes.

use protocol::Quantity;

use super::{NEWEST_LOG_ENTRY, Shape};

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum TelegramSet {
    #[default]
    All,
    UserData,
    SimpleBilling,
    EnhancedBilling,
    MultiTariffBilling,
    Instantaneous,
    Installation,
    SelfTest,
    /// The customer telegram, which a meter sends from the factory.
    Adjustable,
    /// No reset: whatever the meter is set to send.
    AsConfigured,
}

impl TelegramSet {
    /// Every set with a subcode, those first that a telegram of this shape is likeliest to be.
    pub fn likeliest_for(shape: &Shape) -> Vec<Self> {
        use TelegramSet::*;
        let has_energy = |storage| shape.has(Quantity::Energy, storage);
        let has = |quantity| shape.has(quantity, 0);
        let by_content = if has_energy(NEWEST_LOG_ENTRY) {
            MultiTariffBilling
        } else if has_energy(4) {
            UserData
        } else if has_energy(2) || has_energy(3) {
            All
        } else if has(Quantity::DateTime) && !has(Quantity::Volume) {
            if has_energy(0) { SelfTest } else { Installation }
        } else if has(Quantity::OperatingTime) && has(Quantity::ErrorTime) && !has_energy(1) {
            Instantaneous
        } else {
            // An empty customer telegram is sent as "enhanced billing", so it comes before that.
            Adjustable
        };
        let mut sets = vec![
            Adjustable,
            EnhancedBilling,
            All,
            SimpleBilling,
            UserData,
            Instantaneous,
            MultiTariffBilling,
            Installation,
            SelfTest,
        ];
        sets.sort_by_key(|set| *set != by_content);
        sets
    }

    pub fn subcode(self) -> Option<u8> {
        Some(match self {
            Self::All => 0x00,
            Self::UserData => 0x10,
            Self::SimpleBilling => 0x20,
            Self::EnhancedBilling => 0x30,
            Self::MultiTariffBilling => 0x40,
            Self::Instantaneous => 0x50,
            Self::Installation => 0x80,
            Self::SelfTest => 0xD0,
            Self::Adjustable => 0xF0,
            Self::AsConfigured => return None,
        })
    }
}
