//! Which model sent a telegram, and how sure that is.

use std::collections::BTreeMap;

use super::{FAMILIES, Family};
use crate::protocol::{Identity, Maker, Medium, Problem, Quantity, Record, Telegram};

/// The model key by which a user says "none of the known families".
pub const GENERIC_KEY: &str = "generic";

/// The user's word on a meter's model: secondary address to family key.
pub type ModelChoices = BTreeMap<String, String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Certainty {
    /// The header belongs to this documented model alone.
    Certain,
    /// The header covers other models too, or no document describes this version.
    Likely,
    /// Only a hint.
    Possible,
    /// The user said so.
    Confirmed,
    /// No known family.
    Generic,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Detection {
    pub family: Option<&'static Family>,
    pub name: Option<&'static str>,
    pub certainty: Certainty,
}

impl Detection {
    const GENERIC: Self = Self { family: None, name: None, certainty: Certainty::Generic };

    pub fn of(telegram: &Telegram, choices: &ModelChoices) -> Self {
        let Some(identity) = telegram.header.identity() else { return Self::GENERIC };
        let choice = choices.get(&identity.to_string()).map(String::as_str);
        match (choice, choice.and_then(Family::by_key)) {
            (_, Some(family)) => Self::new(family, None, Certainty::Confirmed),
            (Some(GENERIC_KEY), _) => Self { certainty: Certainty::Confirmed, ..Self::GENERIC },
            _ => Self::by_signature(identity, &telegram.records).unwrap_or(Self::GENERIC),
        }
    }

    fn new(family: &'static Family, name: Option<&'static str>, certainty: Certainty) -> Self {
        Self { family: Some(family), name: name.or(Some(family.name)), certainty }
    }

    fn by_signature(identity: Identity, records: &[Record]) -> Option<Self> {
        // The same makers use the same version bytes for water meters.
        Medium::from_repr(identity.medium).filter(|medium| medium.is_thermal())?;
        FAMILIES.iter().find_map(|family| {
            let signature = family.signatures.iter().find(|signature| {
                // Where the maker is not documented, the family's own registers may stand in.
                let maker_fits = Maker::from_letters(signature.maker) == identity.maker
                    || signature.certainty == Certainty::Possible && family.recognises(records);
                signature.version == identity.version && maker_fits
            })?;
            Some(Self::new(family, signature.name, signature.certainty))
        })
    }

    /// The family, if it is sure enough to send that family's own commands.
    pub fn trusted_family(&self) -> Option<&'static Family> {
        self.family.filter(|_| matches!(self.certainty, Certainty::Certain | Certainty::Confirmed))
    }

    /// Gives records the meaning that they have on these meters.
    pub fn interpret(&self, telegram: &mut Telegram) {
        let diehl = [b"DME", b"HYD"].map(|letters| Some(Maker::from_letters(letters)));
        if self.family.is_none() && !diehl.contains(&telegram.header.maker) {
            return;
        }
        for record in &mut telegram.records {
            match record.quantity {
                // The standard's "data error" VIFE marks the time spent in error.
                Quantity::OperatingTime if record.value == Err(Problem::RecordError(0x18)) => {
                    record.quantity = Quantity::ErrorTime;
                    record.value = record.value_despite_error_code();
                }
                Quantity::DigitalOutput if record.tariff > 0 => {
                    record.quantity = Quantity::TariffGate;
                }
                Quantity::MakerSpecific if record.tariff > 0 => {
                    record.quantity = Quantity::TariffDefinition;
                }
                _ => {}
            }
        }
    }
}

impl Family {
    fn recognises(&self, records: &[Record]) -> bool {
        let has = |head: &[u8]| records.iter().any(|record| record.head() == head);
        has(self.operating_time.reported_as) && self.due_date_head(2).is_some_and(|head| has(&head))
    }
}
