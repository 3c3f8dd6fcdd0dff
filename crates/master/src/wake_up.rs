//! The runs of one byte that wake a meter's optical port for M-Bus (EN 1434-3).

use crate::LineSettings;

/// One way of waking an optical port. A make that needs another than the standard's defines its
/// own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WakeUp {
    /// Its key in preferences and traces, which never changes once it is released.
    pub key: &'static str,
    /// The meters that it is for, as the list of connections names them.
    pub label: &'static str,
    /// The line settings with which it is sent.
    pub settings: LineSettings,
    /// The byte that is repeated.
    pub byte: u8,
    /// How often the byte is sent.
    pub count: usize,
    /// When it is sent.
    pub timing: WakeUpTiming,
}

/// When a wake-up is sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WakeUpTiming {
    /// It is sent once, with a short pause before the first frame.
    Once,
    /// It is sent once, and followed by SND_NKE.
    OnceWithLinkReset,
    /// It is sent directly before every frame, in the same write.
    BeforeEachFrame,
}

impl WakeUp {
    /// The standard's wake-up, 2.2 s of 0x55 without parity. The usual figure of 480 bytes would
    /// fill only 2.0 s.
    pub const STANDARD: Self = Self {
        key: "standard",
        label: "8N1",
        settings: LineSettings::plain(2400),
        byte: 0x55,
        count: 528,
        timing: WakeUpTiming::Once,
    };

    /// The same at even parity, so that the settings never change. It is for ports that change them
    /// slowly or not at all.
    pub const STEADY: Self = Self {
        key: "steady",
        label: "8E1",
        settings: LineSettings::OPTICAL,
        count: 480,
        ..Self::STANDARD
    };

    /// The wake-up for meters that answer no request before SND_NKE.
    pub const WITH_LINK_RESET: Self = Self {
        key: "with_link_reset",
        label: "SND_NKE",
        count: 530,
        timing: WakeUpTiming::OnceWithLinkReset,
        ..Self::STANDARD
    };

    /// Returns this wake-up in the settings of the frames that follow it, and at least as long.
    pub fn at_even_parity(self) -> Self {
        if self == Self::STANDARD {
            Self::STEADY
        } else {
            Self { settings: LineSettings::OPTICAL, ..self }
        }
    }
}
