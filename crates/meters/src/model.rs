//! Other makers' meters, which we read and never set up.

use protocol::{Identity, Maker, Protocol, Quantity, Telegram};

use super::kamstrup::InfoTable;
use super::{Make, Storage, kamstrup, landis_gyr};

#[derive(Debug)]
pub struct Model {
    /// A user's choice of model is stored under it, so it never changes.
    pub key: &'static str,
    pub name: &'static str,
    pub make: Make,
    /// What a storage number other than 0 holds.
    pub storage: fn(u64) -> Storage,
    pub info: Option<&'static InfoTable>,
}

/// By their maker and version. Nothing is known of their storage numbers.
static PLAIN: [(&[u8; 3], u8, Model); 3] = [
    (b"AXI", 0x0B, Model::plain("qalcosonic-e3", "Qalcosonic E3", Make::Axioma)),
    (b"ACW", 0x09, Model::plain("cf-echo-2", "CF Echo II", Make::Itron)),
    (b"ITR", 0x17, Model::plain("ultramaxx", "UltraMaXX", Make::Itron)),
];

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Model {
    pub(super) const fn plain(key: &'static str, name: &'static str, make: Make) -> Self {
        Self { key, name, make, storage: Storage::Other, info: None }
    }

    pub fn with_header(meter: Identity) -> Option<&'static Self> {
        let fits = |(maker, version, _): &&(&[u8; 3], u8, Self)| {
            Maker::from_letters(maker) == meter.maker && *version == meter.version
        };
        landis_gyr::with_header(meter).or_else(|| PLAIN.iter().find(fits).map(|(.., model)| model))
    }

    /// For a protocol in which a record, not a header, names the model.
    pub fn named_in(protocol: Protocol, telegrams: &[Telegram]) -> Option<&'static Self> {
        let records = telegrams.iter().flat_map(|telegram| &telegram.records);
        let mut names = records
            .filter(|record| record.quantity == Quantity::ModelVersion)
            .filter_map(|record| Some(record.value.as_ref().ok()?.to_string()));
        match protocol {
            Protocol::Kmp => {
                Some(names.find_map(|name| kamstrup::of_type(&name)).unwrap_or(&kamstrup::ANY))
            }
            Protocol::Iec62056 => {
                landis_gyr::ultraheat(telegrams.first()?, names.next().as_deref())
            }
            _ => None,
        }
    }
}
