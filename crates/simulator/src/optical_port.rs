//! A meter's optical port, which sleeps until it has seen a proper wake-up.

use std::time::Duration;

use master::LineSettings;

const LONGEST_GAP_IN_WAKE_UP: Duration = Duration::from_millis(20);

/// The wake-up logic of an optical M-Bus port (EN 1434-3).
#[derive(Clone, Debug)]
pub struct OpticalPort {
    /// Whether it sleeps through a wake-up that has parity bits. The makers' documents do not
    /// promise that such a wake-up works.
    pub needs_8n1_wake_up: bool,
    /// The number of frames after which it falls asleep, if there is such a limit.
    pub frames_per_wake_up: Option<u32>,
    /// How long it stays awake without a byte. This is not documented for real meters, and may be
    /// as little as 330 bit times.
    pub stays_awake: Duration,
    /// The shortest run of 0x55 that wakes it. The makers' documents ask for 2.2 s.
    pub shortest_wake_up: Duration,
    /// How often it has been woken.
    pub wake_ups: u32,
    /// The start and end of the present run of 0x55 bytes.
    pattern: Option<(Duration, Duration)>,
    awake_until: Option<Duration>,
    frames: u32,
}

impl Default for OpticalPort {
    fn default() -> Self {
        Self {
            needs_8n1_wake_up: false,
            frames_per_wake_up: None,
            stays_awake: Duration::from_secs(3),
            shortest_wake_up: Duration::from_millis(2100),
            wake_ups: 0,
            pattern: None,
            awake_until: None,
            frames: 0,
        }
    }
}

impl OpticalPort {
    /// Takes one byte, which ended at the time `end`, and returns whether the port is awake for it.
    pub fn is_awake_for(&mut self, byte: u8, line: LineSettings, end: Duration) -> bool {
        let start = end.saturating_sub(line.bytes(1));
        let is_pattern =
            byte == 0x55 && line.baud == 2400 && !(line.even_parity && self.needs_8n1_wake_up);
        let gap = self.pattern.map(|(_, last)| start.saturating_sub(last));
        match (self.pattern, gap) {
            (Some((first, _)), Some(gap)) if is_pattern && gap <= LONGEST_GAP_IN_WAKE_UP => {
                self.pattern = Some((first, end));
            }
            _ if is_pattern => self.pattern = Some((start, end)),
            // One damaged byte does not spoil a wake-up, but a request without a pause does.
            (Some((first, _)), Some(gap)) if gap < line.bits(9) => {
                self.pattern = Some((first, end))
            }
            (Some((first, last)), Some(gap)) => {
                let pause = LineSettings::OPTICAL.bits(11)..=LineSettings::OPTICAL.bits(330);
                if last - first >= self.shortest_wake_up && pause.contains(&gap) {
                    (self.awake_until, self.frames) = (Some(end), 0);
                    self.wake_ups += 1;
                }
                self.pattern = None;
            }
            _ => {}
        }
        let is_awake = self.awake_until.is_some_and(|until| start <= until);
        if is_awake {
            self.keep_awake(end);
        }
        is_awake
    }

    fn keep_awake(&mut self, from: Duration) {
        self.awake_until = self.awake_until.max(Some(from + self.stays_awake));
    }

    /// Counts one frame, and stays awake from `done` on, which is when the reply to it has been
    /// sent.
    pub fn count_frame(&mut self, done: Duration) {
        self.frames += 1;
        self.keep_awake(done);
        if self.frames_per_wake_up.is_some_and(|limit| self.frames >= limit) {
            self.sleep();
        }
    }

    /// Falls asleep, so that it needs a new wake-up.
    pub fn sleep(&mut self) {
        self.awake_until = None;
    }
}
