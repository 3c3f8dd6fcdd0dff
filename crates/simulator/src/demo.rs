//! The meters that the demo offers.

use meters::log::Pointer;
use meters::{FAMILIES, Family};
use protocol::Maker;
use strum::VariantArray;

use super::others::OtherModel;
use super::{Meter, Wire};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DemoMeter {
    Diehl(DemoModel),
    Other(OtherModel),
}

/// One of each Diehl family, and one more where an early firmware sets the read pointer in its own way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DemoModel {
    pub family: &'static Family,
    /// The header version of the early firmware, if this is it.
    pub early: Option<u8>,
}

impl DemoMeter {
    pub fn all() -> impl Iterator<Item = Self> {
        DemoModel::all()
            .map(Self::Diehl)
            .chain(OtherModel::VARIANTS.iter().copied().map(Self::Other))
    }

    pub fn first() -> Self {
        Self::Diehl(DemoModel { family: FAMILIES[0], early: None })
    }

    /// Any other key gives the first.
    pub fn by_key(key: &str) -> Self {
        Self::all().find(|meter| meter.key() == key).unwrap_or_else(Self::first)
    }

    pub fn key(self) -> String {
        match self {
            Self::Diehl(model) => model.key(),
            Self::Other(model) => <&str>::from(model).to_owned(),
        }
    }

    /// Behind its optical port. `epoch` is the local time at which the line's clock began.
    pub fn wire(self, now: i64, epoch: i64) -> Wire {
        match self {
            Self::Diehl(model) => Wire::optical(model.meter(now), epoch),
            Self::Other(model) => Wire::of_other(model.meter(now), epoch),
        }
    }
}

impl DemoModel {
    pub fn all() -> impl Iterator<Item = Self> {
        FAMILIES.iter().flat_map(|family| {
            let early = family.logs.pointers.iter().filter_map(|pointer| match pointer {
                Pointer::MakerCommand { only_version } => only_version.map(Some),
                Pointer::RemoteControl => None,
            });
            [None].into_iter().chain(early).map(|early| Self { family, early })
        })
    }

    pub fn key(self) -> String {
        [self.family.key, if self.early.is_some() { "-early" } else { "" }].concat()
    }

    pub fn meter(self, now: i64) -> Meter {
        let index = Self::all().position(|model| model == self).unwrap_or(0) as u32;
        let mut meter = Meter::new(self.family, 0x1234_5678 + index * 0x1000_0000, now);
        let logs = &self.family.logs;
        let signature =
            self.family.signatures.iter().find(|signature| Some(signature.version) == self.early);
        if let (Some(signature), Some(layout), Some(pointer)) =
            (signature, logs.layouts.last(), logs.pointers.last())
        {
            (meter.identity.maker, meter.identity.version) =
                (Maker::from_letters(signature.maker), signature.version);
            (meter.layout, meter.pointer_style) = (layout, *pointer);
        }
        meter
    }
}

/// Every model on one bus, at addresses from 1.
pub fn demo_bus(now: i64) -> Vec<Meter> {
    let at_address = |(model, address): (DemoModel, u8)| {
        let mut meter = model.meter(now);
        meter.address = address;
        meter
    };
    DemoModel::all().zip(1..).map(at_address).collect()
}
