//! The telegrams that the subcode of an application reset chooses between (EN 13757-3).

use serde::{Deserialize, Serialize};
use strum::VariantArray;

/// One of the telegrams that a meter can be told to send. The serialised names are stored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
#[serde(rename_all = "snake_case")]
pub enum TelegramSet {
    /// All values.
    #[default]
    All,
    /// The values that are meant for the user.
    UserData,
    /// The values for a simple bill.
    SimpleBilling,
    /// The values for a detailed bill.
    EnhancedBilling,
    /// The values for a bill with several tariffs.
    MultiTariffBilling,
    /// The present flow, power and temperatures.
    Instantaneous,
    /// The values that are needed at installation and start-up.
    Installation,
    /// The values of the self-test.
    SelfTest,
    /// The customer telegram, which a meter sends from the factory.
    Adjustable,
    /// Whatever the meter is set to send. No reset is sent for this.
    AsConfigured,
}

impl TelegramSet {
    /// Returns the subcode of the application reset that chooses this set, or `None` for
    /// [`Self::AsConfigured`].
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
