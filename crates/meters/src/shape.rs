//! Which registers a meter's telegrams hold. It tells one telegram set from another, whatever the
//! values are, and whether or not they are in error.

use protocol::{Function, Quantity, Record};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shape(Vec<Register>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Register {
    /// The quantity, then any qualifiers, and "maximum" or "minimum".
    names: Vec<String>,
    storage: u64,
    tariff: u32,
    subunit: u16,
}

impl Shape {
    pub fn of<'a>(records: impl Iterator<Item = &'a Record>) -> Self {
        let register = |record: &Record| {
            let is_extreme = matches!(record.function, Function::Maximum | Function::Minimum);
            let mut names: Vec<&str> = vec![record.quantity.into()];
            names.extend(record.qualifiers.iter().map(<&str>::from));
            names.extend(is_extreme.then(|| <&str>::from(record.function)));
            Register {
                names: names.into_iter().map(str::to_owned).collect(),
                storage: record.storage,
                tariff: record.tariff,
                subunit: record.subunit,
            }
        };
        Self(records.map(register).collect())
    }

    pub fn has(&self, quantity: Quantity, storage: u64) -> bool {
        let name: &str = quantity.into();
        self.0.iter().any(|register| register.names == [name] && register.storage == storage)
    }
}
