//! Drivers for USB serial chips as pure data: which control requests to send, and how to unpack
//! what arrives. `browser::web_usb` does the transfers. No physical chip has been tried.

mod cdc_acm;
mod ch340;
mod cp210x;
mod ftdi;
mod pl2303;

#[cfg(test)]
mod tests;

use master::{LineSettings, Received};

pub static CHIPS: &[&Chip] =
    &[&ftdi::CHIP, &cp210x::CHIP, &ch340::CHIP, &pl2303::CHIP, &cdc_acm::CHIP];

pub struct Chip {
    /// Stored with the user's choice of chip, so it never changes.
    pub name: &'static str,
    /// Vendor id, and the product ids.
    ids: (u16, &'static [u16]),
    /// Whether parity errors reach us through this driver, and through the system's.
    pub reports_parity: bool,
    pub system_reports_parity: bool,
    /// Reads that may fail; their answers go into [`Device::probed`].
    pub probes: fn(&Device) -> Vec<Control>,
    /// Ends with DTR and RTS on, which power some heads. None for a version we cannot drive.
    pub start: fn(&Device) -> Option<Vec<Control>>,
    pub set_line: fn(&Device, LineSettings) -> Vec<Control>,
    /// Takes one transfer's bytes and the endpoint's packet size.
    pub unpack: fn(&[u8], usize) -> Vec<Received>,
}

#[derive(Clone, Debug, Default)]
pub struct Device {
    pub vendor: u16,
    pub product: u16,
    /// As in the descriptor: 0x0200 is 2.0.
    pub usb_version: u16,
    pub interfaces: Vec<Interface>,
    pub probed: Vec<Option<Vec<u8>>>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Interface {
    pub number: u8,
    pub class: u8,
    pub bulk: Option<Pipes>,
}

#[derive(Clone, Copy, Debug)]
pub struct Pipes {
    pub from_chip: u8,
    pub to_chip: u8,
    pub packet_size: usize,
}

/// A control transfer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Control {
    /// bmRequestType.
    pub kind: u8,
    pub request: u8,
    pub value: u16,
    pub index: u16,
    /// What is sent; for a read, as many zeros as are wanted.
    pub data: Vec<u8>,
}

const TO_HOST: u8 = 0x80;
const VENDOR_TO_DEVICE: u8 = 0x40;

impl Control {
    fn new(kind: u8, request: u8, value: u16, index: u16) -> Self {
        Self { kind, request, value, index, data: Vec::new() }
    }

    fn with(self, data: &[u8]) -> Self {
        Self { data: data.to_vec(), ..self }
    }

    fn reading(self, length: usize) -> Self {
        Self { kind: self.kind | TO_HOST, data: vec![0; length], ..self }
    }

    pub fn is_read(&self) -> bool {
        self.kind & TO_HOST != 0
    }
}

impl Chip {
    pub fn by_name(name: &str) -> Option<&'static Self> {
        CHIPS.iter().copied().find(|chip| chip.name == name)
    }

    pub fn by_ids(vendor: u16, product: u16) -> Option<&'static Self> {
        CHIPS.iter().copied().find(|chip| chip.ids.0 == vendor && chip.ids.1.contains(&product))
    }

    /// None for a vendor's own id: the user has to name the chip.
    pub fn of(device: &Device) -> Option<&'static Self> {
        Self::by_ids(device.vendor, device.product)
            .or(cdc_acm::control_interface(device).map(|_| &cdc_acm::CHIP))
    }
}

impl Device {
    /// The number and pipes of the interface that carries the serial data.
    pub fn data_interface(&self) -> Option<(u8, Pipes)> {
        let with_pipes = || self.interfaces.iter().filter(|interface| interface.bulk.is_some());
        let interface = with_pipes()
            .find(|interface| interface.class == cdc_acm::DATA_CLASS)
            .or(with_pipes().next())?;
        Some((interface.number, interface.bulk?))
    }

    pub fn interfaces_to_claim(&self) -> Vec<u8> {
        let mut numbers: Vec<u8> = cdc_acm::control_interface(self).into_iter().collect();
        numbers.extend(self.data_interface().map(|(number, _)| number));
        numbers.dedup();
        numbers
    }

    fn probed_byte(&self, probe: usize, index: usize) -> Option<u8> {
        self.probed.get(probe)?.as_ref()?.get(index).copied()
    }
}

fn no_probes(_: &Device) -> Vec<Control> {
    Vec::new()
}

fn plain_bytes(transfer: &[u8], _packet_size: usize) -> Vec<Received> {
    if transfer.is_empty() { Vec::new() } else { vec![Received::Bytes(transfer.to_vec())] }
}
