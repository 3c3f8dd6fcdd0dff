//! The options say how a dialogue reaches the meter, and last as long as the tab.

use master::{Connection, Scope};
use reading::{MakeKey, TelegramSet};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The choices that the user has made under "Connection and options".
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Options {
    #[serde(serialize_with = "store_connection", deserialize_with = "load_connection")]
    pub connection: Connection,
    /// The meter's address as it was typed.
    pub address: String,
    /// The telegram set to read. Without a choice, the usual values are read.
    pub set: Option<TelegramSet>,
    /// The make to look for. Without a choice, all makes are searched for.
    #[serde(deserialize_with = "load_make")]
    pub make: Option<MakeKey>,
}

impl Options {
    pub fn scope(&self) -> Scope {
        self.set.map_or(Scope::Usual, Scope::Set)
    }
}

fn store_connection<S: Serializer>(connection: &Connection, to: S) -> Result<S::Ok, S::Error> {
    connection.stored().serialize(to)
}

fn load_connection<'de, D: Deserializer<'de>>(from: D) -> Result<Connection, D::Error> {
    Ok(makes::connection(&Connection::deserialize(from)?))
}

fn load_make<'de, D: Deserializer<'de>>(from: D) -> Result<Option<MakeKey>, D::Error> {
    Ok(Option::<String>::deserialize(from)?.and_then(|key| Some(makes::by_key(&key)?.key)))
}
