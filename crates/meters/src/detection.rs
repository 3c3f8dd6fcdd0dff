//! Which model sent a telegram, and how sure that is.

use std::collections::BTreeMap;

use protocol::{
    Decimal, Identity, Maker, Medium, Problem, Protocol, Qualifier, Quantity, Record, Telegram,
    Value,
};

use super::diehl::SHARKY_774;
use super::{FAMILIES, Family, Make, Model, Storage, kamstrup};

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
    /// Another maker's. Never beside a family.
    pub model: Option<&'static Model>,
    pub name: Option<&'static str>,
    pub certainty: Certainty,
    /// A SHARKY 774 for heat and cooling, which keeps the cooling in its tariff registers.
    counts_cooling: bool,
}

/// A register that holds what a meter has counted of cooling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
pub enum Cooling {
    #[strum(serialize = "cooling_energy")]
    Energy,
    #[strum(serialize = "cooling_volume")]
    Volume,
}

/// The standard's integers have a sign, which a field of bits does not.
fn two_bytes_of_bits(record: &Record) -> Option<u16> {
    let is_integer = record.head().first()? & 0x0F == 0x02;
    record.bytes().last_chunk().copied().map(u16::from_le_bytes).filter(|_| is_integer)
}

impl Detection {
    const GENERIC: Self = Self {
        family: None,
        model: None,
        name: None,
        certainty: Certainty::Generic,
        counts_cooling: false,
    };

    /// For the parts of one reading.
    pub fn of_all(protocol: Protocol, telegrams: &[Telegram], choices: &ModelChoices) -> Self {
        let Some(first) = telegrams.first() else { return Self::GENERIC };
        let choice = || choices.get(&first.header.identity()?.to_string());
        match (protocol, Model::named_in(protocol, telegrams)) {
            (Protocol::Kmp, Some(named)) => match choice().and_then(|key| kamstrup::by_key(key)) {
                Some(chosen) => Self::of_model(chosen, Certainty::Confirmed),
                None => Self::of_model(named, Certainty::Certain),
            },
            (_, Some(named)) => Self::of_model(named, Certainty::Certain),
            (Protocol::Iec62056, None) => Self::GENERIC,
            _ => Self::of(first, choices),
        }
    }

    fn of_model(model: &'static Model, certainty: Certainty) -> Self {
        Self { model: Some(model), name: Some(model.name), certainty, ..Self::GENERIC }
    }

    /// For an M-Bus telegram.
    pub fn of(telegram: &Telegram, choices: &ModelChoices) -> Self {
        let Some(identity) = telegram.header.identity() else { return Self::GENERIC };
        // No choice of the user's may bring a Diehl's commands to it.
        let is_thermal = Medium::from_repr(identity.medium).is_some_and(Medium::is_thermal);
        if let Some(model) = Model::with_header(identity).filter(|_| is_thermal) {
            return Self::of_model(model, Certainty::Certain);
        }
        let choice = choices.get(&identity.to_string()).map(String::as_str);
        let by_header = Self::by_signature(identity, &telegram.records).unwrap_or(Self::GENERIC);
        match (choice, choice.and_then(Family::by_key)) {
            (_, Some(family)) if by_header.family == Some(family) => {
                Self { certainty: Certainty::Confirmed, ..by_header }
            }
            (_, Some(family)) => Self::new(family, None, Certainty::Confirmed),
            (Some(GENERIC_KEY), _) => Self { certainty: Certainty::Confirmed, ..Self::GENERIC },
            _ => by_header,
        }
    }

    fn new(family: &'static Family, name: Option<&'static str>, certainty: Certainty) -> Self {
        Self {
            family: Some(family),
            model: None,
            name: name.or(Some(family.name)),
            certainty,
            counts_cooling: false,
        }
    }

    fn by_signature(identity: Identity, records: &[Record]) -> Option<Self> {
        // The same makers use the same version bytes for water meters.
        let medium = Medium::from_repr(identity.medium).filter(|medium| medium.is_thermal())?;
        FAMILIES.iter().find_map(|family| {
            let signature = family.signatures.iter().find(|signature| {
                // Where the maker is not documented, the family's own registers may stand in.
                let maker_fits = Maker::from_letters(signature.maker) == identity.maker
                    || signature.certainty == Certainty::Possible && family.recognises(records);
                signature.version == identity.version && maker_fits
            })?;
            Some(Self {
                counts_cooling: signature.name == Some(SHARKY_774)
                    && medium == Medium::HeatAndCooling,
                ..Self::new(family, signature.name, signature.certainty)
            })
        })
    }

    /// The family, if it is sure enough to send that family's own commands.
    pub fn trusted_family(&self) -> Option<&'static Family> {
        self.family.filter(|_| matches!(self.certainty, Certainty::Certain | Certainty::Confirmed))
    }

    /// The same meter, taken for one of `family`.
    pub fn as_family(self, family: &'static Family) -> Self {
        Self { family: Some(family), ..self }
    }

    pub fn storage(&self, record: &Record) -> Storage {
        match self.model {
            Some(model) if record.storage > 0 => (model.storage)(record.storage),
            _ => Storage::of(record, self.family),
        }
    }

    /// Whether subunits 1 and 2 are known to be those.
    pub fn has_pulse_inputs(&self) -> bool {
        self.family.is_some() || self.model.is_some_and(|model| model.make == Make::Kamstrup)
    }

    pub fn cooling(&self, record: &Record) -> Option<Cooling> {
        let is_kamstrup = self.model.is_some_and(|model| model.make == Make::Kamstrup);
        match (record.quantity, record.tariff, record.subunit) {
            (Quantity::Energy, 0, 0)
                if is_kamstrup && record.qualifiers == [Qualifier::NegativeOnly] =>
            {
                Some(Cooling::Energy)
            }
            _ if !self.counts_cooling => None,
            (Quantity::Energy, 1, 0) => Some(Cooling::Energy),
            (Quantity::Volume, 2, 0) => Some(Cooling::Volume),
            _ => None,
        }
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
                    if let Some(bits) = two_bytes_of_bits(record) {
                        record.value = Ok(Value::Number(Decimal::new(bits.into(), 0)));
                    }
                }
                _ => {}
            }
        }
    }
}

impl Family {
    fn recognises(&self, records: &[Record]) -> bool {
        let has = |head: &[u8]| records.iter().any(|record| record.head() == head);
        has(self.operating_time.reported_as) && self.due_date_heads(2).iter().any(|head| has(head))
    }
}
