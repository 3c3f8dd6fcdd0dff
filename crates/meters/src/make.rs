//! The makes that an optical head can reach, each in a way of its own.

use protocol::{Identity, Maker};
use serde::{Deserialize, Serialize};

use super::landis_gyr;

/// The names are stored, and stand in traces.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
pub enum Make {
    #[default]
    Diehl,
    /// The T230 and T330, which speak M-Bus.
    LandisGyr,
    Ultraheat,
    Kamstrup,
    Axioma,
    Itron,
    Engelmann,
    Sensus,
}

impl Make {
    pub fn name(self) -> &'static str {
        match self {
            Self::Diehl => "Diehl, Hydrometer",
            Self::LandisGyr => "Landis+Gyr T230, T330",
            Self::Ultraheat => "Ultraheat UH50, T550, 2WR5",
            Self::Kamstrup => "Kamstrup",
            Self::Axioma => "Axioma",
            Self::Itron => "Itron, Allmess",
            Self::Engelmann => "Engelmann",
            Self::Sensus => "Sensus",
        }
    }

    /// Those that a maker's letters can stand for.
    pub fn all_by(maker: Maker) -> &'static [Self] {
        match maker.letters().as_ref() {
            Some(b"DME" | b"HYD" | b"DFS" | b"BHG") => &[Self::Diehl],
            Some(b"LUG") => &[Self::Ultraheat, Self::LandisGyr],
            Some(b"KAM") => &[Self::Kamstrup],
            Some(b"AXI") => &[Self::Axioma],
            Some(b"ITR" | b"ACW") => &[Self::Itron],
            Some(b"EFE") => &[Self::Engelmann],
            Some(b"SEN" | b"SPX") => &[Self::Sensus],
            _ => &[],
        }
    }

    /// Those that a list's words can stand for. `text` is in lower case.
    pub fn all_named_in(text: &str) -> &'static [Self] {
        const WORDS: [(&[&str], &[Make]); 9] = [
            (&["diehl", "hydrometer", "sharky", "scylar"], &[Make::Diehl]),
            (&["t230", "t330", "ultego"], &[Make::LandisGyr]),
            (&["uh50", "t550", "2wr5"], &[Make::Ultraheat]),
            (&["landis", "ultraheat"], &[Make::Ultraheat, Make::LandisGyr]),
            (&["kamstrup", "multical"], &[Make::Kamstrup]),
            (&["axioma", "qalcosonic"], &[Make::Axioma]),
            (&["itron", "allmess", "ultramaxx"], &[Make::Itron]),
            (&["engelmann", "sensostar"], &[Make::Engelmann]),
            (&["sensus", "pollucom"], &[Make::Sensus]),
        ];
        let words = || text.split(|character: char| !character.is_alphanumeric());
        let is_named =
            |names: &[&str]| words().any(|word| names.iter().any(|name| word.starts_with(name)));
        WORDS.into_iter().find(|(names, _)| is_named(names)).map_or(&[], |(_, makes)| makes)
    }

    pub fn of(meter: Identity) -> Option<Self> {
        if landis_gyr::with_header(meter).is_some() {
            return Some(Self::LandisGyr);
        }
        Self::all_by(meter.maker).first().copied()
    }

    /// Its optical port gives as few as four readouts a day.
    pub fn rations_readouts(self) -> bool {
        self == Self::Engelmann
    }

    /// Through its optical port.
    pub fn speaks_mbus(self) -> bool {
        !matches!(self, Self::Ultraheat | Self::Kamstrup)
    }

    /// What its maker asks for between two readouts of one meter.
    pub fn seconds_of_rest(self) -> u32 {
        if self == Self::LandisGyr { 60 } else { 0 }
    }

    /// Whether we know a way to its monthly values, on some model at least.
    pub fn has_log(self) -> bool {
        matches!(self, Self::Diehl | Self::LandisGyr | Self::Kamstrup)
    }
}
