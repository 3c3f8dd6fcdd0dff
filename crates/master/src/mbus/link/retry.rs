//! Decides, after a frame had no answer, whether to try again, wake the meter again, or give up.

use std::time::Duration;

use crate::mbus::exchange::SHORTEST_TELEGRAM;

/// Without a good reply for this long, a meter that had answered counts as gone.
const CONTACT_TIMEOUT: Duration = Duration::from_secs(9);
const TRIES_PER_WAKE_UP: u32 = 3;
/// The most time that is spent on one wake-up. It is needed because endless noise makes each try as
/// long as the longest telegram.
const TIME_PER_WAKE_UP: Duration = Duration::from_millis(3500);
/// After this many silences in a row, the port is woken again. How long an optical port stays awake
/// is not documented.
const SILENCES_UNTIL_ASLEEP: u32 = 2;
const SILENCES_UNTIL_GONE_FROM_BUS: u32 = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NextStep {
    TryAgain,
    WakeAgain,
    /// No meter has answered so far, so the wake-up may be the wrong one.
    TryAnotherWakeUp,
    GiveUp,
}

pub struct RetryPolicy {
    /// Whether a meter has answered in this dialogue.
    pub has_contact: bool,
    misses: u32,
    /// The number of misses in a row that brought not even a broken reply.
    silences: u32,
    since: Duration,
    woken_at: Duration,
}

impl RetryPolicy {
    pub fn new(now: Duration) -> Self {
        Self { has_contact: false, misses: 0, silences: 0, since: now, woken_at: now }
    }

    /// Tells whether the last frame was answered.
    pub fn is_fresh(&self) -> bool {
        self.has_contact && self.misses == 0
    }

    pub fn waited(&self, now: Duration) -> Duration {
        now - self.since
    }

    /// Forgets earlier misses.
    pub fn renew(&mut self, now: Duration) {
        *self = Self { has_contact: self.has_contact, ..Self::new(now) };
    }

    pub fn note_reply(&mut self, now: Duration) {
        *self = Self { has_contact: true, ..Self::new(now) };
    }

    pub fn note_miss(&mut self, noise: usize) {
        self.misses += 1;
        self.silences = if noise < SHORTEST_TELEGRAM { self.silences + 1 } else { 0 };
    }

    pub fn note_wake_up(&mut self, now: Duration) {
        self.woken_at = now;
        self.silences = 0;
        if !self.has_contact {
            self.misses = 0;
        }
    }

    pub fn next(&self, now: Duration, is_wired: bool) -> NextStep {
        let has_tried_enough = self.misses >= TRIES_PER_WAKE_UP;
        let is_overdue = has_tried_enough && self.waited(now) > CONTACT_TIMEOUT;
        let has_left_the_bus = is_wired && self.silences >= SILENCES_UNTIL_GONE_FROM_BUS;
        let has_taken_long = !is_wired && self.misses > 1 && now - self.woken_at > TIME_PER_WAKE_UP;
        if !self.has_contact && (has_tried_enough || has_taken_long) {
            NextStep::TryAnotherWakeUp
        } else if self.has_contact && (is_overdue || has_left_the_bus) {
            NextStep::GiveUp
        } else if self.has_contact && !is_wired && self.silences >= SILENCES_UNTIL_ASLEEP {
            NextStep::WakeAgain
        } else {
            NextStep::TryAgain
        }
    }
}
