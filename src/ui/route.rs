//! Routes live in the hash, so that any static host and any sub-path works.

use archive::METERS;
use leptos::prelude::location;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub enum Route {
    #[default]
    Read,
    Live,
    Scan,
    Diagnosis,
    History,
    Bill,
    Configure,
    Archive,
    /// By secondary address.
    Meter(String),
    /// By archive key.
    Entry(String),
    Round,
    Report,
    Tools,
    Decode,
    Memory,
}

const PATHS: [(&str, Route); 13] = [
    ("", Route::Read),
    ("live", Route::Live),
    ("scan", Route::Scan),
    ("diagnosis", Route::Diagnosis),
    ("history", Route::History),
    ("bill", Route::Bill),
    ("configure", Route::Configure),
    ("archive", Route::Archive),
    ("round", Route::Round),
    ("report", Route::Report),
    ("tools", Route::Tools),
    ("decode", Route::Decode),
    ("memory", Route::Memory),
];

impl Route {
    pub fn current() -> Self {
        Self::parse(&location().hash().unwrap_or_default())
    }

    /// An unknown hash leads to the first page.
    pub fn parse(hash: &str) -> Self {
        let path = hash.split('?').next().unwrap_or("").trim_matches(['#', '/']);
        match path.strip_prefix("archive/") {
            Some(entry) if entry.contains('/') => Self::Entry(format!("{METERS}{entry}")),
            Some(meter) => Self::Meter(meter.to_owned()),
            None => PATHS.into_iter().find(|(known, _)| *known == path).unwrap_or_default().1,
        }
    }

    pub fn href(&self) -> String {
        match self {
            Self::Meter(meter) => format!("#/archive/{meter}"),
            Self::Entry(key) => format!("#/archive/{}", key.trim_start_matches(METERS)),
            _ => {
                let path = PATHS.into_iter().find(|(_, route)| route == self);
                format!("#/{}", path.unwrap_or_default().0)
            }
        }
    }

    /// The tab that it belongs to.
    pub fn section(&self) -> Self {
        match self {
            Self::Decode | Self::Live | Self::Scan | Self::Diagnosis | Self::Memory => Self::Tools,
            Self::Bill => Self::History,
            Self::Meter(_) | Self::Entry(_) | Self::Report => Self::Archive,
            other => other.clone(),
        }
    }

    pub fn open(&self) {
        // Refused only in a sandboxed frame, where nothing could be done about it.
        let _ = location().set_hash(&self.href());
    }
}
