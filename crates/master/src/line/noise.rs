//! Keeps count of what the line has brought besides replies.

const MAX_KEPT_BYTES: usize = 2048;

/// Noise and echo, from which a failed dialogue is diagnosed.
#[derive(Debug, Default)]
pub struct Noise {
    /// What has come since the last good reply.
    pub recent: RecentNoise,
    /// The number of stray bytes and line errors in the whole dialogue.
    pub total: usize,
    pub(super) line_errors: usize,
    /// The wake-up's byte, for as long as its echo may still be arriving.
    pub(crate) wake_up_echo: Option<u8>,
}

/// What the line has brought since the last good reply.
#[derive(Debug, Default)]
pub struct RecentNoise {
    /// How many of our own bytes have come back.
    pub echo: usize,
    /// The number of stray bytes and line errors.
    pub count: usize,
    /// The first of the stray bytes.
    pub bytes: Vec<u8>,
}

impl RecentNoise {
    /// Tells whether there is more noise than plugging in or a long echo explains.
    pub fn is_significant(&self) -> bool {
        self.count > 2 + self.echo / 100
    }
}

impl Noise {
    /// Notes that `length` of our own bytes have come back.
    pub fn count_echo(&mut self, length: usize) {
        self.recent.echo += length;
    }

    /// Notes bytes that are neither a reply nor an echo.
    pub fn count(&mut self, bytes: &[u8]) {
        self.recent.count += bytes.len();
        self.total += bytes.len();
        let room = MAX_KEPT_BYTES.saturating_sub(self.recent.bytes.len());
        self.recent.bytes.extend(bytes.iter().take(room));
    }

    /// Notes a byte that belongs to no reply, which is noise unless it is the wake-up's echo.
    pub(crate) fn count_stray(&mut self, byte: u8) {
        if self.wake_up_echo == Some(byte) { self.count_echo(1) } else { self.count(&[byte]) }
    }

    pub(super) fn count_line_error(&mut self) {
        self.recent.count += 1;
        self.total += 1;
        self.line_errors += 1;
    }
}
