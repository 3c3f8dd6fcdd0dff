//! One value of a meter, whatever protocol gave it.

use std::borrow::Cow;
use std::ops::Range;

use smallvec::SmallVec;

use super::mbus::data::{self, Coding};
use super::mbus::vife;
use super::{Date, Decimal, Identity, Problem, Protocol, Qualifier, Quantity, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Function {
    Instantaneous,
    Maximum,
    Minimum,
    /// The value during an error state.
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record {
    pub quantity: Quantity,
    pub qualifiers: Vec<Qualifier>,
    pub function: Function,
    pub storage: u64,
    pub tariff: u32,
    pub subunit: u16,
    pub value: Result<Value, Problem>,
    /// Empty if the value has none.
    pub unit: Cow<'static, str>,
    #[doc(hidden)]
    pub is_doubtful: bool,
    #[doc(hidden)]
    pub raw: SmallVec<[u8; 16]>,
    #[doc(hidden)]
    pub layout: Layout,
}

/// Where a record lies in its frame, and where its parts start within the record.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub protocol: Protocol,
    pub offset: u16,
    pub vif: u8,
    /// A plain-text unit with its length byte.
    pub text: Range<u8>,
    /// Includes the LVAR byte.
    pub data: u8,
}

impl Record {
    /// The record as it was on the wire.
    pub fn bytes(&self) -> &[u8] {
        &self.raw
    }

    /// Its telegram stops parsing after it, or looks damaged and has no checksum to tell. So these
    /// bytes may never have been a record.
    pub fn is_doubtful(&self) -> bool {
        self.is_doubtful
    }

    /// Why a value that is there must not be counted on, by its name in exports.
    #[doc(hidden)]
    pub fn doubt(&self) -> Option<&'static str> {
        match self.value {
            Ok(_) if self.is_doubtful => Some("doubtful"),
            Ok(_) if self.function == Function::Error => Some("during_error"),
            _ => None,
        }
    }

    /// A current value without a place on the wire.
    #[doc(hidden)]
    pub fn new(
        quantity: Quantity,
        value: Result<Value, Problem>,
        unit: Cow<'static, str>,
        raw: &[u8],
    ) -> Self {
        Self {
            quantity,
            qualifiers: Vec::new(),
            function: Function::Instantaneous,
            storage: 0,
            tariff: 0,
            subunit: 0,
            value,
            unit,
            is_doubtful: false,
            raw: SmallVec::from_slice(raw),
            layout: Layout::default(),
        }
    }

    #[doc(hidden)]
    pub fn number(&self) -> Option<Decimal> {
        match self.value {
            Ok(Value::Number(number)) => Some(number),
            _ => None,
        }
    }

    #[doc(hidden)]
    pub fn date(&self) -> Option<Date> {
        match self.value {
            Ok(Value::Date(date)) => Some(date),
            Ok(Value::DateTime(moment)) => Some(moment.date),
            _ => None,
        }
    }

    /// What `07 79` holds.
    #[doc(hidden)]
    pub fn secondary_address(&self) -> Option<Identity> {
        let Ok(Value::Text(text)) = &self.value else { return None };
        let is_address = self.quantity == Quantity::Identification && text.len() == 16;
        is_address.then(|| Identity::parse(text))?
    }

    /// How many digits a BCD value has. Without a place on the wire, all bytes count as BCD.
    #[doc(hidden)]
    pub fn bcd_digits(&self) -> Option<u32> {
        let coding = match self.head() {
            _ if !self.layout.protocol.is_mbus() => return None,
            [] => (Coding::Bcd, self.raw.len()),
            [dif, ..] => data::fixed_coding(*dif)
                .or_else(|| data::variable_coding(*self.raw.get(self.head().len())?))?,
        };
        (coding.0 == Coding::Bcd).then_some(coding.1 as u32 * 2)
    }

    /// Everything before the data, which names the register.
    #[doc(hidden)]
    pub fn head(&self) -> &[u8] {
        &self.raw[..usize::from(self.layout.data)]
    }

    /// The register's id or code, where the protocol names its values so.
    #[doc(hidden)]
    pub fn code(&self) -> Option<String> {
        match self.layout.protocol {
            Protocol::Iec62056 => Some(String::from_utf8_lossy(self.head()).into_owned()),
            _ => self.register_id().map(|id| id.to_string()),
        }
    }

    /// Returns the id of a KMP register, and `None` for a record of any other protocol.
    #[doc(hidden)]
    pub fn register_id(&self) -> Option<u16> {
        let id = self.head().first_chunk().filter(|_| self.layout.protocol == Protocol::Kmp)?;
        Some(u16::from_be_bytes(*id))
    }

    /// The power of ten that one digit is worth, even if the value is ERR.
    #[doc(hidden)]
    pub fn resolution(&self) -> Option<i16> {
        let from_vif = || {
            let (vif, vifes) = self.head().get(usize::from(self.layout.vif)..)?.split_first()?;
            let described = vife::describe(*vif, vifes, None, false);
            (described.read_as.is_ok() && self.layout.protocol.is_mbus())
                .then_some(described.exponent)
        };
        self.number().map(Decimal::exponent).or_else(from_vif)
    }
}
