//! Which wake-up to send, and whether one is due.

use crate::{Abilities, Connection, WakeUp};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Eye {
    Asleep,
    Awake,
}

pub struct Waking {
    /// Those yet to be tried; the first is the one in use. None on a wire.
    methods: Vec<WakeUp>,
    is_automatic: bool,
    eye: Eye,
    /// What is worth remembering for this head.
    lesson: Option<WakeUp>,
}

impl Waking {
    /// `known` is the wake-up that last worked with this head.
    pub fn new(connection: Connection, known: Option<WakeUp>, port: Abilities) -> Self {
        let methods = match (connection, known) {
            (Connection::Wired(_), _) => vec![],
            (Connection::OpticalWith(chosen), _) => vec![chosen; 2],
            _ if !port.changes_line => vec![WakeUp::Steady; 2],
            (_, Some(WakeUp::Steady)) => vec![WakeUp::Steady, WakeUp::Standard],
            _ => vec![WakeUp::Standard, WakeUp::Steady],
        };
        Self {
            methods,
            is_automatic: connection == Connection::Optical,
            eye: Eye::Asleep,
            lesson: None,
        }
    }

    pub fn in_use(&self) -> Option<WakeUp> {
        self.methods.first().copied()
    }

    pub fn due(&self) -> Option<WakeUp> {
        self.in_use().filter(|_| self.eye == Eye::Asleep && self.zeros() == 0)
    }

    /// How many go directly before each frame.
    pub fn zeros(&self) -> usize {
        if self.in_use() == Some(WakeUp::Zeros) { WakeUp::Zeros.pattern().count } else { 0 }
    }

    /// None for a port that is awake by itself.
    pub fn choose(&mut self, wake_up: Option<WakeUp>) {
        self.methods = Vec::from_iter(wake_up);
        self.note_asleep();
    }

    pub fn lesson(&self) -> Option<WakeUp> {
        self.lesson.filter(|_| self.is_automatic)
    }

    pub fn note_sent(&mut self) {
        self.eye = Eye::Awake;
    }

    pub fn note_reply(&mut self) {
        // The others say something about the meter, not the head.
        self.lesson = self
            .in_use()
            .filter(|own| matches!(own, WakeUp::Standard | WakeUp::Steady))
            .or(self.lesson);
    }

    /// Goes over to the wake-up that needs no reopening. False if the user has chosen another.
    pub fn note_failed_reopen(&mut self) -> bool {
        if self.is_automatic {
            self.methods.fill(WakeUp::Steady);
            self.lesson = Some(WakeUp::Steady);
        }
        self.is_automatic
    }

    pub fn note_asleep(&mut self) {
        self.eye = Eye::Asleep;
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
