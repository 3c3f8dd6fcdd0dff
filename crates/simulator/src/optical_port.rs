//! A meter's optical port, which sleeps until it has seen a proper wake-up.

use std::time::Duration;

use master::LineSettings;

const LONGEST_GAP_IN_WAKE_UP: Duration = Duration::from_millis(20);

#[derive(Clone, Debug)]
pub struct OpticalPort {
    /// Sleeps through a wake-up with a parity bit, which the documents do not promise to work.
    pub insists_on_8n1: bool,
    /// Falls asleep after this many frames.
    pub frames_per_wake_up: Option<u32>,
    /// Without a byte. It is not documented, and may be as little as 330 bit times.
    pub stays_awake: Duration,
    /// The documents ask for 2.2 s.
    pub shortest_wake_up: Duration,
    pub wake_ups: u32,
    /// Start and end of the 0x55 bytes so far.
    pattern: Option<(Duration, Duration)>,
    awake_until: Option<Duration>,
    frames: u32,
}

impl Default for OpticalPort {
    fn default() -> Self {
        Self {
            insists_on_8n1: false,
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
    /// Whether the meter is awake for this byte, which ended at `end`.
    pub fn sees(&mut self, byte: u8, line: LineSettings, end: Duration) -> bool {
        let start = end.saturating_sub(line.bytes(1));
        let is_pattern =
            byte == 0x55 && line.baud == 2400 && !(line.even_parity && self.insists_on_8n1);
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

    /// After a frame whose reply is out at `done`.
    pub fn count_frame(&mut self, done: Duration) {
        self.frames += 1;
        self.keep_awake(done);
        if self.frames_per_wake_up.is_some_and(|limit| self.frames >= limit) {
            self.sleep();
        }
    }

    pub fn sleep(&mut self) {
        self.awake_until = None;
    }
}
