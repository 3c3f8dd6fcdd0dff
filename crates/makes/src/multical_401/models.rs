//! The two models, and the little that is known of their info codes.

use protocol::{Decimal, Maker, Protocol, Quantity, Record, Telegram, Value};
use reading::Condition::{self, *};
use reading::Sensor::{Flow, Return};
use reading::fault::error_record::{bits, by_table};
use reading::{Certainty, Fault, FaultCode, Model, Reading};

use crate::Recognition;

pub const MAKER: Maker = Maker::from_letters(b"KAM");
/// The most steps by which a counter differs between two replies that are seconds apart.
const MAX_STEPS_BETWEEN_REPLIES: i128 = 100;

/// The display shows the sum of these codes.
const INFO_CODES: [(u64, Condition); 4] =
    [(4, SensorOutOfRange(Return)), (8, SensorOutOfRange(Flow)), (16, Air), (!28, Unexplained)];

struct Multical {
    key: &'static str,
    name: &'static str,
}

const MULTICAL_401: Multical = Multical { key: "multical401", name: "MULTICAL 401" };
const MULTICAL_66C: Multical = Multical { key: "multical66c", name: "MULTICAL 66C" };
const EITHER: Multical = Multical { key: "multical-text", name: "MULTICAL 401 / 66C" };

pub fn recognise(protocol: Protocol, telegrams: &[Telegram]) -> Option<Recognition> {
    let first = telegrams
        .first()
        .filter(|first| protocol == Protocol::Iec62056 && first.header.maker == Some(MAKER))?;
    let name = first.records.iter().find(|record| record.quantity == Quantity::ModelVersion);
    match name.map(Record::bytes) {
        Some(b"MCC") => Some(Recognition::certain(&MULTICAL_401)),
        // Only one owner's program gives this name.
        Some(b"MC") => Some(Recognition {
            certainty: Certainty::Likely,
            ..Recognition::certain(&MULTICAL_66C)
        }),
        Some(_) => None,
        None => Some(Recognition::certain(&EITHER)),
    }
}

impl Model for Multical {
    fn key(&self) -> &'static str {
        self.key
    }

    fn name(&self) -> &'static str {
        self.name
    }

    /// Gives the bare digits of a counter the unit of the readout, if that has the same digits.
    fn interpret(&self, telegrams: &mut [Telegram]) {
        let [readout, fields] = telegrams else { return };
        for record in &mut fields.records {
            let known = readout.records.iter().find(|known| known.quantity == record.quantity);
            let count = record.bare_digits().and_then(|digits| digits.parse::<i128>().ok());
            if let Some((known, count)) = known.zip(count)
                && let Some(number) = known.number()
                && (count - number.digits()).abs() <= MAX_STEPS_BETWEEN_REPLIES
            {
                record.value = Ok(Value::Number(Decimal::new(count, number.exponent())));
                record.unit = known.unit.clone();
            }
        }
    }

    fn faults_in_record(&self, record: &Record, _reading: &Reading) -> Option<Vec<Fault>> {
        let sum = bits(record)?;
        let faults = by_table(sum, INFO_CODES, |_| FaultCode::Info(sum.to_string()));
        let is_401 = self.key == MULTICAL_401.key;
        let marked = |fault: Fault| {
            if is_401 || fault.condition == Unexplained { fault } else { fault.inferred() }
        };
        Some(faults.into_iter().map(marked).collect())
    }

    fn sends_substitutes(&self) -> bool {
        true
    }
}
