//! The keys that rows are stored under. A key alone tells the meter, time and kind of an entry.

/// Keys of readings, histories and changes: `meter/<secondary address>/<time>-<kind>-<hash>`.
pub const METERS: &str = "meter/";
/// Keys of everything the user typed or imported: `note/<time>-<hash>`.
pub const NOTES: &str = "note/";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryKind {
    Reading,
    /// A picked telegram set other than "all", or a live view's sample, which may lack the billing values.
    Partial,
    History,
    Change,
}

impl EntryKind {
    pub(super) fn letter(self) -> char {
        match self {
            Self::Reading => 'r',
            Self::Partial => 'p',
            Self::History => 'h',
            Self::Change => 'c',
        }
    }
}

pub fn meter_prefix(meter: &str) -> String {
    format!("{METERS}{meter}/")
}

/// Meter, Unix time and kind.
pub fn parse(key: &str) -> Option<(&str, i64, EntryKind)> {
    let (meter, rest) = key.strip_prefix(METERS)?.split_at_checked(16)?;
    let kind = match rest.as_bytes().get(13)? {
        b'r' => EntryKind::Reading,
        b'p' => EntryKind::Partial,
        b'h' => EntryKind::History,
        b'c' => EntryKind::Change,
        _ => return None,
    };
    let seconds = rest.get(1..12)?.parse().ok()?;
    meter.bytes().all(|digit| digit.is_ascii_hexdigit()).then_some((meter, seconds, kind))
}

pub fn entry_time(key: &str) -> Option<i64> {
    parse(key).map(|(_, seconds, _)| seconds)
}

pub fn entry_kind(key: &str) -> Option<EntryKind> {
    parse(key).map(|(_, _, kind)| kind)
}
