//! Sontex's Supercal and Superstatic. No dialogue is known for their optical port, so they are read
//! by wire or radio.

use master::Access;
use protocol::{Record, Telegram};
use reading::MakeKey;

use crate::Make;
use crate::detection::thermal_meter;

pub(crate) static MAKE: Make = Make {
    key: MakeKey("sontex"),
    name: "Sontex",
    maker_codes: &[b"SON"],
    suspected_alarm,
    needs_error_record: true,
    can_be_set_up: true,
    access: Access { probes: &[], ..Access::STANDARD },
    ..Make::DEFAULTS
};

/// Public telegrams have no error flags, but this record of the maker's own, which is zero in them.
fn suspected_alarm(telegram: &Telegram) -> Option<u16> {
    thermal_meter(telegram)?;
    let is_code = |record: &&Record| record.head() == [0x02, 0xFF, 0x2C];
    telegram.records.iter().find(is_code)?.unsigned_integer()?.try_into().ok()
}

#[cfg(test)]
mod tests {
    use crate::tests::{named_faults, wired};

    #[test]
    fn its_own_record_is_a_suspected_fault_unless_it_is_zero() {
        let faults = |code: &str| named_faults(&wired("EE 4D 0D", 0, &format!("02 FF 2C {code}")));
        assert_eq!(faults("10 00"), ["0x0010 Unexplained?"]);
        assert_eq!(faults("00 00"), [""; 0]);
    }
}
