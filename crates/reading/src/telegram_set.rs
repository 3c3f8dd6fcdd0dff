//! The telegrams that the subcode of an application reset chooses between (EN 13757-3).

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
