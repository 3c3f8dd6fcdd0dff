//! Keeps track of which wake-up to send, and of whether one is due.

use crate::{Capabilities, Connection, WakeUp, WakeUpTiming};

pub struct WakeUpState {
    /// The wake-ups that are left to try, of which the first is in use. It is empty on a wire.
    methods: Vec<WakeUp>,
    is_automatic: bool,
    is_awake: bool,
    /// The wake-up that has worked, and is worth remembering for this head.
    working: Option<WakeUp>,
}

impl WakeUpState {
    /// Lists the wake-ups to try. `known` is the one that last worked with this head.
    pub fn new(connection: Connection, known: Option<WakeUp>, port: Capabilities) -> Self {
        let methods = match (connection, known) {
            (Connection::Wired(_), _) => vec![],
            (Connection::OpticalWith(chosen), _) => vec![chosen; 2],
            _ if !port.changes_line => vec![WakeUp::STEADY; 2],
            (_, Some(WakeUp::STEADY)) => vec![WakeUp::STEADY, WakeUp::STANDARD],
            _ => vec![WakeUp::STANDARD, WakeUp::STEADY],
        };
        let is_automatic = connection == Connection::Optical;
        Self { methods, is_automatic, is_awake: false, working: None }
    }

    pub fn in_use(&self) -> Option<WakeUp> {
        self.methods.first().copied()
    }

    pub fn due(&self) -> Option<WakeUp> {
        self.in_use().filter(|_| !self.is_awake && self.preamble().is_empty())
    }

    /// Returns the bytes that go directly before each frame.
    pub fn preamble(&self) -> Vec<u8> {
        let wake_up =
            self.in_use().filter(|wake_up| wake_up.timing == WakeUpTiming::BeforeEachFrame);
        wake_up.map_or_else(Vec::new, |wake_up| vec![wake_up.byte; wake_up.count])
    }

    /// Makes `wake_up` the only one to use. `None` stands for a port that needs no wake-up.
    pub fn choose(&mut self, wake_up: Option<WakeUp>) {
        self.methods = Vec::from_iter(wake_up);
        self.note_asleep();
    }

    pub fn working(&self) -> Option<WakeUp> {
        self.working.filter(|_| self.is_automatic)
    }

    pub fn note_sent(&mut self) {
        self.is_awake = true;
    }

    pub fn note_reply(&mut self) {
        // Only these two depend on the head. The other wake-ups depend on the meter.
        self.working = self
            .in_use()
            .filter(|own| [WakeUp::STANDARD, WakeUp::STEADY].contains(own))
            .or(self.working);
    }

    /// Switches to even parity, which needs no reopening of the port. Returns false if the user has
    /// chosen the wake-up, which then stays.
    pub fn note_failed_reopen(&mut self) -> bool {
        if self.is_automatic {
            self.methods.iter_mut().for_each(|method| *method = method.at_even_parity());
            self.working = Some(WakeUp::STEADY);
        }
        self.is_automatic
    }

    pub fn note_asleep(&mut self) {
        self.is_awake = false;
    }

    /// Switches to the next wake-up. Returns false if none is left.
    pub fn try_another(&mut self) -> bool {
        let has_another = self.methods.len() > 1;
        if has_another {
            self.methods.remove(0);
            self.note_asleep();
        }
        has_another
    }
}
