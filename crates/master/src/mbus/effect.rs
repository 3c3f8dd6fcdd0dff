//! Decides from the value that was read back whether a write took effect.

use std::time::Duration;

use protocol::Value;
use reading::change::SettingValue;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Taken,
    None,
    Unclear,
}

/// A value with the time at which it was valid, which is needed because a clock runs on.
pub struct TimedValue {
    pub value: SettingValue,
    pub at: Duration,
}

impl TimedValue {
    fn equals(&self, found: &SettingValue) -> bool {
        match (&found.value, &self.value.value) {
            // Only the digits were written, and without an old value their scale is not known.
            (Value::Number(found), Value::Number(own)) => found.digits() == own.digits(),
            (found, own) => found == own,
        }
    }

    fn could_have_advanced_to(&self, found: &SettingValue, now: Duration) -> bool {
        let (Value::DateTime(found), Value::DateTime(own)) = (&found.value, &self.value.value)
        else {
            return false;
        };
        // The meter's clock shows whole minutes.
        let most = (now - self.at).as_secs() as i64 + 60;
        (0..=most).contains(&(found.seconds() - own.seconds()))
    }
}

pub fn effect_of(
    found: &SettingValue,
    new: &TimedValue,
    old: Option<&TimedValue>,
    now: Duration,
) -> Effect {
    let fits_old =
        old.is_some_and(|old| old.equals(found) || old.could_have_advanced_to(found, now));
    if new.equals(found) {
        Effect::Taken
    } else if new.could_have_advanced_to(found, now) {
        // A minute after the new time may also be what the old clock shows.
        if fits_old { Effect::Unclear } else { Effect::Taken }
    } else if fits_old {
        Effect::None
    } else {
        Effect::Unclear
    }
}
