//! The library's way from files to JSON.

use std::sync::Arc;

use crate::meters::ModelChoices;
use crate::reading::input::{Input, InputError, MAX_BYTES};
use crate::reading::{Export, Reading, json};

/// Collects the telegrams of any number of files, exactly as the `#/decode` page reads them.
#[derive(Clone, Debug, Default)]
pub struct Decoded(Export);

impl Decoded {
    /// A larger file is refused.
    pub const MAX_FILE_BYTES: usize = MAX_BYTES;

    /// Adds the good telegrams of a hex or binary file, and returns what was wrong with the rest.
    #[must_use]
    pub fn add_file(&mut self, file: &[u8]) -> Vec<InputError> {
        let input = Input::read(file);
        let choices = ModelChoices::new();
        let readings =
            input.captures().into_iter().flat_map(|each| Reading::decode(each, &choices));
        self.0.readings.extend(readings.map(Arc::new));
        input.errors
    }

    pub fn is_empty(&self) -> bool {
        self.0.readings.is_empty()
    }

    /// The `meterlens/1` form.
    pub fn to_json(&self) -> String {
        json::to_json(&self.0)
    }
}
