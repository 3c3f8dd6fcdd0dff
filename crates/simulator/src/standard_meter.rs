//! A meter that speaks M-Bus as the standard has it. Makes differ in how it must be woken and
//! asked.

use master::LineSettings;
use protocol::frame::{ACK, Frame};

use crate::records::{burst, present_values, telegram};
use crate::{Burst, Core, Listener, Moment, OpticalPort, SimulatedMeter, Symbol};

/// A simulated M-Bus meter that answers only the frames that its make is known to answer.
#[derive(Clone, Debug)]
pub struct StandardMeter {
    /// Its optical port, or `None` for one that the user has switched on at the meter.
    pub optical_port: Option<OpticalPort>,
    /// Whether it answers no request before SND_NKE. Otherwise it ignores SND_NKE, and answers only
    /// requests without the frame count bit.
    pub needs_link_reset: bool,
    /// How many more wake-ups and readouts its optical port allows today, counting a wake-up and
    /// its first readout as one. `None` means any number.
    pub allowance: Option<u32>,
    /// The content of its error record.
    pub error_flags: u8,
    core: Core,
    header: (&'static [u8; 3], u8),
    listener: Listener,
    is_link_reset: bool,
}

impl StandardMeter {
    /// Returns how much of a daily allowance has been used.
    pub fn spent(&self) -> u32 {
        let wake_ups = self.optical_port.as_ref().map_or(0, |port| port.wake_ups);
        wake_ups.max(self.core.readouts.len() as u32)
    }

    /// Makes one with this maker's code and version, which needs the standard's wake-up and
    /// SND_NKE.
    pub fn new(core: Core, maker: &'static [u8; 3], version: u8) -> Self {
        let mut optical_port = OpticalPort::default();
        optical_port.needs_8n1_wake_up = true;
        Self {
            optical_port: Some(optical_port),
            needs_link_reset: true,
            allowance: None,
            error_flags: 0,
            core,
            header: (maker, version),
            listener: Listener::default(),
            is_link_reset: false,
        }
    }
}

impl SimulatedMeter for StandardMeter {
    fn core(&mut self) -> &mut Core {
        &mut self.core
    }

    fn hear(&mut self, symbol: Symbol, line: LineSettings) -> Option<Vec<u8>> {
        let port = self.optical_port.as_mut();
        let is_awake = port.is_none_or(|port| port.is_awake_for(symbol.byte, line, symbol.at))
            && self.allowance.is_none_or(|allowance| self.spent() <= allowance);
        self.is_link_reset &= is_awake;
        self.listener.hear(symbol, line, is_awake && line == LineSettings::OPTICAL)
    }

    fn answer(&mut self, request: &[u8], moment: Moment) -> Vec<Burst> {
        let core = &mut self.core;
        match Frame::parse(request) {
            Ok(Frame::Short { control: 0x40, address: 0xFE }) if self.needs_link_reset => {
                self.is_link_reset = true;
                return vec![burst(vec![ACK])];
            }
            Ok(Frame::Short { control: control @ (0x5B | 0x7B), address: 0xFE })
                if self.is_link_reset || !self.needs_link_reset && control == 0x5B =>
            {
                core.readouts.push(moment.at);
                let access_number = core.readouts.len() as u8;
                let error_record = vec![0x01, 0xFD, 0x17, self.error_flags];
                let records = [present_values(core, moment.now), error_record].concat();
                return vec![burst(telegram(core, self.header, access_number, &records))];
            }
            // A request for the state in another maker's own form changes nothing.
            Ok(Frame::Long { ci: 0x51, data: [0x0F, 0x0F], .. }) => {}
            Ok(Frame::Long { .. }) => core.changes += 1,
            _ => {}
        }
        Vec::new()
    }
}
