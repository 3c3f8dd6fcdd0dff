//! The library's way from files to JSON.

use std::sync::Arc;

use export::{Export, json};
use paste::{InputError, MAX_BYTES, Pasted, without_repeats};
use protocol::Key;
use reading::ModelChoices;

/// Collects the telegrams of any number of files, exactly as the `#/decode` page reads them.
#[derive(Clone, Debug, Default)]
pub struct Decoded {
    export: Export,
    key: Option<Key>,
}

impl Decoded {
    /// A larger file is refused.
    pub const MAX_FILE_BYTES: usize = MAX_BYTES;

    /// Decrypts what it is given. A telegram that `key` does not open is an error, and is left out.
    pub fn with_key(key: Key) -> Self {
        Self { key: Some(key), ..Self::default() }
    }

    /// Adds the good telegrams of a text or binary file, and returns what was wrong with the rest.
    #[must_use]
    pub fn add_file(&mut self, file: &[u8]) -> Vec<InputError> {
        let choices = ModelChoices::new();
        let mut pasted = Pasted::from_file(file);
        let mut readings = Vec::new();
        for reading in pasted.readings {
            let key = self.key.as_ref().filter(|_| reading.needs_key());
            match key.map(|key| makes::decrypt(&reading, key, &choices)) {
                None => readings.push(reading),
                Some(Ok(clear)) => readings.push(Arc::new(clear)),
                Some(Err(error)) => {
                    pasted.errors.push(InputError::Key { meter: reading.header().number, error })
                }
            }
        }
        // A log may hold a telegram as it came, and again decrypted.
        self.export.readings.extend(without_repeats(readings));
        pasted.errors
    }

    pub fn is_empty(&self) -> bool {
        self.export.readings.is_empty()
    }

    /// Whether it holds an encrypted telegram that [`Self::with_key`] could open.
    pub fn needs_key(&self) -> bool {
        self.export.readings.iter().any(|reading| reading.needs_key())
    }

    /// The `meterlens/1` form.
    pub fn to_json(&self) -> String {
        json::to_json(&self.export)
    }
}
