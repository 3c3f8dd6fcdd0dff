//! This module saves and loads the files that belong to a round.

use archive::{Attachment, Item};
use leptos::prelude::*;
use rounds::RoundId;

use super::Archive;
use crate::browser::database::StorageError;

impl Archive {
    /// Saves a file with a round, and returns its id.
    pub fn attach(self, round: RoundId, file: Attachment) -> String {
        let id = file.id();
        self.save(&Item::Attachment { round, file });
        id
    }

    /// Loads a file, even if the database has refused it. Returns `None` if it is missing or damaged.
    pub async fn attachment(
        self,
        round: RoundId,
        id: &str,
    ) -> Result<Option<Attachment>, StorageError> {
        let prefix = Attachment::prefix(round, id);
        let pending =
            untrack(|| self.pending_rows()).into_iter().find(|row| row.key.starts_with(&prefix));
        let row = match pending {
            Some(row) => Some(row),
            None => self.database().rows(&prefix).await?.pop(),
        };
        Ok(match row.and_then(|row| row.item()) {
            Some(Item::Attachment { file, .. }) => Some(file),
            _ => None,
        })
    }

    /// Removes a file for good.
    pub fn remove_attachment(self, round: RoundId, id: &str) {
        let prefix = Attachment::prefix(round, id);
        self.change(async move {
            self.flush().await?;
            self.database().remove(&prefix).await
        });
    }
}
