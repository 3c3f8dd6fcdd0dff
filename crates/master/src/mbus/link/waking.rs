//! Which wake-up to send, and whether one is due.

use crate::{Capabilities, Connection, WakeUp, WakeUpTiming};

pub struct Waking {
    /// Those yet to be tried; the first is the one in use. None on a wire.
    methods: Vec<WakeUp>,
    is_automatic: bool,
    is_awake: bool,
    /// What is worth remembering for this head.
    working: Option<WakeUp>,
}

impl Waking {
    /// `known` is the wake-up that last worked with this head.
    pub fn new(connection: Connection, known: Option<WakeUp>, port: Capabilities) -> Self {
        let methods = match (connection, known) {
            (Connection::Wired(_), _) => vec![],
            (Connection::OpticalWith(chosen), _) => vec![chosen; 2],
            _ if !port.changes_line => vec![WakeUp::STEADY; 2],
            (_, Some(WakeUp::STEADY)) => vec![WakeUp::STEADY, WakeUp::STANDARD],
            _ => vec![WakeUp::STANDARD, WakeUp::STEADY],
        };
        Self {
            methods,
            is_automatic: connection == Connection::Optical,
            is_awake: false,
            working: None,
        }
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

    /// None for a port that is awake by itself.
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
        // The others say something about the meter, not the head.
        self.working = self
            .in_use()
            .filter(|own| [WakeUp::STANDARD, WakeUp::STEADY].contains(own))
            .or(self.working);
    }

    /// Goes over to the wake-up that needs no reopening. False if the user has chosen another.
    pub fn note_failed_reopen(&mut self) -> bool {
        if self.is_automatic {
            self.methods.fill(WakeUp::STEADY);
            self.working = Some(WakeUp::STEADY);
        }
        self.is_automatic
    }

    pub fn note_asleep(&mut self) {
        self.is_awake = false;
    }

    /// False if there is no other.
    pub fn try_another(&mut self) -> bool {
        let has_another = self.methods.len() > 1;
        if has_another {
            self.methods.remove(0);
            self.note_asleep();
        }
        has_another
    }
}
