//! The VIFEs that scale, qualify or replace what the VIF says (EN 13757-3, the table of combinable
//! VIFE codes).

use std::borrow::Cow;

use super::data::ReadAs;
use super::vif::{self, Meaning, SECONDS_TO_DAYS};
use crate::Qualifier::{self, *};
use crate::unit::Unit;
use crate::{Problem, Quantity};

/// The combined meaning of a record's VIF and VIFEs.
pub(crate) struct Description {
    pub quantity: Quantity,
    pub unit: Cow<'static, str>,
    pub exponent: i16,
    pub qualifiers: Vec<Qualifier>,
    pub read_as: Result<ReadAs, Problem>,
}

/// The suffixes that the VIFEs 20 to 38 add to the unit.
const UNIT_SUFFIXES: [&str; 25] = [
    "/s", "/min", "/h", "/d", "/week", "/month", "/year", "/rev", "/pulse", "/pulse", "/pulse",
    "/pulse", "/l", "/m³", "/kg", "/K", "/kWh", "/GJ", "/kW", "/(K·l)", "/V", "/A", "·s", "·s/V",
    "·s/A",
];

struct Builder {
    meaning: Meaning,
    text_unit: Option<String>,
    suffix: String,
    /// The power of ten that VIFEs add. It is kept apart from the VIF's exponent, which a later
    /// VIFE may replace.
    correction: i16,
    qualifiers: Vec<Qualifier>,
    problem: Option<Problem>,
}

/// Interprets a VIF and its VIFEs. The VIFEs below 1D are actions in a command, where they are
/// ignored, and record errors in a reply.
pub(crate) fn describe(
    vif: u8,
    vifes: &[u8],
    text_unit: Option<String>,
    is_command: bool,
) -> Description {
    let (meaning, combinable) = vif::look_up(vif, vifes);
    if combinable.is_empty() && text_unit.is_none() {
        return meaning.into();
    }
    let mut builder = Builder {
        meaning,
        text_unit,
        suffix: String::new(),
        correction: 0,
        qualifiers: Vec::new(),
        problem: None,
    };
    let mut codes = combinable.iter().map(|vife| vife & 0x7F);
    while let Some(code) = codes.next() {
        match code {
            0x00..=0x1C if is_command => {}
            0x7C => builder.apply_extended(codes.next()),
            0x7F => {
                builder.qualify(&[MakerSpecific]);
                break;
            }
            _ => builder.apply(code),
        }
    }
    builder.finish()
}

impl From<Meaning> for Description {
    fn from(meaning: Meaning) -> Self {
        let (symbol, exponent) = meaning.unit.scaled(meaning.exponent);
        Self {
            quantity: meaning.quantity,
            unit: symbol.into(),
            exponent,
            qualifiers: Vec::new(),
            read_as: meaning.read_as.ok_or(Problem::UnknownUnit),
        }
    }
}

impl Builder {
    fn qualify(&mut self, qualifiers: &[Qualifier]) {
        self.qualifiers.extend_from_slice(qualifiers);
    }

    fn fail(&mut self, problem: Problem) {
        self.problem.get_or_insert(problem);
    }

    /// Makes the value a fact about the quantity, such as a date, a duration or a count.
    fn replace(&mut self, symbol: &'static str, read_as: ReadAs, qualifiers: &[Qualifier]) {
        let quantity = self.meaning.quantity;
        let read_as = self.meaning.read_as.and(Some(read_as));
        self.meaning = Meaning { read_as, ..vif::measure(quantity, Unit::Plain(symbol), 0) };
        self.text_unit = None;
        self.suffix.clear();
        self.correction = 0;
        self.qualify(qualifiers);
    }

    fn apply(&mut self, code: u8) {
        let exceeded = if code & 8 == 0 { BelowLowerLimit } else { AboveUpperLimit };
        let which = if code & 4 == 0 { First } else { Last };
        let edge = if code & 1 == 0 { DateOfBegin } else { DateOfEnd };
        let duration = SECONDS_TO_DAYS[usize::from(code & 3)];
        match code {
            // These codes mean "no error" and "content as the standard defines it".
            0x00 | 0x1D => {}
            0x12 => self.qualify(&[Average]),
            0x13 | 0x1E | 0x1F => self.fail(Problem::CompactProfile),
            0x14 => {
                self.qualify(&[RelativeDeviation]);
                self.fail(Problem::UnknownUnit);
            }
            0x01..=0x1C => self.fail(Problem::RecordError(code)),
            0x20..=0x38 => self.derive(code),
            0x39 => self.replace("", ReadAs::DateOrTime, &[DateOfBegin]),
            0x3A => self.qualify(&[Uncorrected]),
            0x3B => self.qualify(&[PositiveOnly]),
            0x3C => self.qualify(&[NegativeOnly]),
            0x3D => match self.meaning.non_metric {
                Some((symbol, exponent)) => {
                    (self.meaning.unit, self.meaning.exponent) = (Unit::Plain(symbol), exponent);
                }
                None => self.fail(Problem::UnknownUnit),
            },
            0x3E => self.qualify(&[BaseConditions]),
            0x3F => self.replace("", ReadAs::Binary, &[ObisCode]),
            0x40 => self.qualify(&[LowerLimit]),
            0x48 => self.qualify(&[UpperLimit]),
            0x41 | 0x49 => self.replace("", ReadAs::Unsigned, &[CountOf, exceeded]),
            0x42..=0x4F if code & 2 != 0 => {
                self.replace("", ReadAs::DateOrTime, &[edge, which, exceeded]);
            }
            0x50..=0x5F => self.replace(duration, ReadAs::Signed, &[DurationOf, which, exceeded]),
            0x60..=0x67 => self.replace(duration, ReadAs::Signed, &[DurationOf, which]),
            0x68 => self.qualify(&[BelowLowerLimit]),
            0x6C => self.qualify(&[AboveUpperLimit]),
            0x69 if self.meaning.quantity == Quantity::VolumeFlow => {
                self.meaning.quantity = Quantity::LeakFlow;
            }
            0x69 => self.qualify(&[Leakage]),
            0x6D => self.qualify(&[Overflow]),
            0x6A | 0x6B | 0x6E | 0x6F => self.replace("", ReadAs::DateOrTime, &[edge, which]),
            0x70..=0x77 => self.correction += i16::from(code & 7) - 6,
            0x78..=0x7B => {
                self.correction += i16::from(code & 3) - 3;
                self.qualify(&[CorrectionOffset]);
            }
            0x7D => self.correction += 3,
            0x7E => self.qualify(&[Future]),
            _ => self.fail(Problem::UnknownUnit),
        }
    }

    fn derive(&mut self, code: u8) {
        self.suffix.push_str(UNIT_SUFFIXES[usize::from(code - 0x20)]);
        match code {
            // Energy per hour is how meters send a power in Btu.
            0x22 if self.meaning.quantity == Quantity::Energy => {
                self.meaning.quantity = Quantity::Power;
            }
            0x28 => self.qualify(&[PerInputPulse]),
            0x29 => self.qualify(&[PerInputPulse, SecondChannel]),
            0x2A => self.qualify(&[PerOutputPulse]),
            0x2B => self.qualify(&[PerOutputPulse, SecondChannel]),
            _ => self.qualify(&[Derived]),
        }
    }

    /// Applies a code from the extension table that the VIFE FC selects.
    fn apply_extended(&mut self, code: Option<u8>) {
        match code {
            Some(0x01) => self.qualify(&[PhaseL1]),
            Some(0x02) => self.qualify(&[PhaseL2]),
            Some(0x03) => self.qualify(&[PhaseL3]),
            Some(0x04) => self.qualify(&[Neutral]),
            Some(0x05) => self.qualify(&[PhaseL1, PhaseL2]),
            Some(0x06) => self.qualify(&[PhaseL2, PhaseL3]),
            Some(0x07) => self.qualify(&[PhaseL3, PhaseL1]),
            Some(0x08) => self.qualify(&[Quadrant1]),
            Some(0x09) => self.qualify(&[Quadrant2]),
            Some(0x0A) => self.qualify(&[Quadrant3]),
            Some(0x0B) => self.qualify(&[Quadrant4]),
            Some(0x0C) => self.qualify(&[ImportMinusExport]),
            Some(0x10) => self.qualify(&[Absolute]),
            Some(0x11 | 0x12) => {
                self.meaning.read_as = self.meaning.read_as.and(Some(ReadAs::Unsigned));
            }
            Some(0x14) => self.qualify(&[ToMeter]),
            Some(0x15) => self.qualify(&[FromMeter]),
            _ => self.fail(Problem::UnknownUnit),
        }
    }

    fn finish(self) -> Description {
        let exponent = self.meaning.exponent + self.correction;
        let mut description = Description::from(Meaning { exponent, ..self.meaning });
        if let Some(text) = self.text_unit {
            description.unit = text.into();
        }
        if !self.suffix.is_empty() {
            let unit = description.unit.to_mut();
            if unit.is_empty() {
                unit.push('1');
            }
            unit.push_str(&self.suffix);
        }
        description.qualifiers = self.qualifiers;
        description.read_as = self.problem.map_or(description.read_as, Err);
        description
    }
}
