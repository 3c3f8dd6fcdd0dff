//! The makes that speak M-Bus as the standard has it, each with its own way of waking.

use master::LineSettings;
use meters::Make;
use protocol::frame::{ACK, Frame};

use super::records::{burst, present, telegram};
use super::{Burst, Core, Moment};
use crate::eye::Eye;
use crate::faults::Symbol;
use crate::listener::Listener;

#[derive(Clone, Debug)]
pub struct Plain {
    make: Make,
    /// None if it has been switched on at the meter.
    pub eye: Option<Eye>,
    /// The T230's, which should not reach it.
    pub state_requests: usize,
    listener: Listener,
    is_link_reset: bool,
}

impl Plain {
    pub(super) fn new(make: Make) -> Self {
        let mut eye = Eye::default();
        eye.insists_on_8n1 = true;
        Self {
            make,
            eye: (make != Make::Axioma).then_some(eye),
            state_requests: 0,
            listener: Listener::default(),
            is_link_reset: false,
        }
    }

    pub(super) fn hear(&mut self, symbol: Symbol, line: LineSettings) -> Option<Vec<u8>> {
        let is_awake = self.eye.as_mut().is_none_or(|eye| eye.sees(symbol.byte, line, symbol.at));
        self.is_link_reset &= is_awake;
        self.listener.hear(symbol, line, is_awake && line == LineSettings::OPTICAL)
    }

    /// Each answers only the frames that it is known to answer.
    pub(super) fn answer(&mut self, core: &mut Core, request: &[u8], moment: Moment) -> Vec<Burst> {
        let is_itron = self.make == Make::Itron;
        let reply = match Frame::parse(request) {
            Ok(Frame::Short { control: 0x40, address: 0xFE }) if !is_itron => {
                self.is_link_reset = true;
                vec![ACK]
            }
            Ok(Frame::Short { control: control @ (0x5B | 0x7B), address: 0xFE })
                if is_itron && control == 0x5B || self.is_link_reset =>
            {
                core.readouts.push(moment.at);
                let signature = match self.make {
                    Make::Axioma => (b"AXI", 0x0B),
                    Make::Itron => (b"ITR", 0x17),
                    Make::Engelmann => (b"EFE", 0x01),
                    _ => (b"SEN", 0x19),
                };
                telegram(core, signature, core.readouts.len() as u8, &present(core, moment.now))
            }
            Ok(Frame::Long { ci: 0x51, data: [0x0F, 0x0F], .. }) => {
                self.state_requests += 1;
                return Vec::new();
            }
            other => {
                core.changes += usize::from(matches!(other, Ok(Frame::Long { .. })));
                return Vec::new();
            }
        };
        vec![burst(reply)]
    }
}
