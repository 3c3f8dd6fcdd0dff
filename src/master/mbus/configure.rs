//! Changing a setting: check who is there, write once, and believe only the read-back.

use std::time::Duration;

use strum::VariantArray;

use super::Session;
use super::exchange::SHORTEST_TELEGRAM;
use super::read::read_set;
use super::scan::{Answer, probe_data, probe_selection};
use crate::master::{Failure, Target};
use crate::meters::{Change, NewValue, Setting, TelegramSet};
use crate::protocol::command::{MAX_PRIMARY, Request};
use crate::protocol::{Identity, Value};
use crate::reading::change::{ChangeRecord, Outcome, SettingValue};
use crate::reading::{Bytes, Reading};

const MAX_UNACKNOWLEDGED_WRITES: usize = 3;

/// An attempt to change a setting, whatever came of it.
pub struct Applied {
    pub record: ChangeRecord,
    pub failure: Option<Failure>,
    /// The meter's last telegram with the setting in it.
    pub reading: Option<Reading>,
    /// Where the meter answers now.
    pub target: Target,
}

#[derive(PartialEq)]
enum Effect {
    Taken,
    None,
    Unclear,
}

/// The normal telegram first, then any set that holds a setting it lacks.
pub async fn read_settings(session: &mut Session) -> Result<Vec<Reading>, Failure> {
    session.link.line_mut().trace().job = "settings".into();
    let mut readings = vec![read_set(session, TelegramSet::All).await?];
    let has_sets = readings[0].detection.family.is_some();
    for setting in Setting::VARIANTS.iter().filter(|_| has_sets) {
        for set in setting.shown_in() {
            let known = |reading: &Reading| {
                reading.setting(*setting).is_some() || reading.capture.set == Some(*set)
            };
            if !readings.iter().any(known) {
                readings.push(read_set(session, *set).await?);
            }
        }
    }
    Ok(readings)
}

/// Writes only if `meter`, and no other, has answered just before.
pub async fn apply(session: &mut Session, change: Change, meter: Identity) -> Applied {
    session.link.line_mut().trace().job = "change".into();
    let intended = SettingValue::after(at_present(session, change), None);
    let mut applied = Applied {
        record: ChangeRecord {
            at: session.link.line().clock().local_time(),
            source: session.source,
            meter: meter.to_string(),
            setting: change.setting(),
            old: None,
            new: intended.map(|new| new.value.to_string()).unwrap_or_default(),
            read_back: None,
            unit: String::new(),
            outcome: Outcome::NotWritten,
            reason: None,
            sent: Vec::new(),
            received: Vec::new(),
        },
        failure: None,
        reading: None,
        target: session.link.plan().target,
    };
    applied.failure = write_and_verify(session, change, meter, &mut applied).await.err();
    applied.record.reason = applied.failure.map(|failure| failure.name().to_owned());
    applied
}

fn at_present(session: &Session, change: Change) -> Change {
    let standard = change.value() == NewValue::DeviceTime { standard_all_year: true };
    let clock = session.link.line().clock();
    change.at_time(if standard { clock.standard_time() } else { clock.local_time() }.local)
}

async fn write_and_verify(
    session: &mut Session,
    change: Change,
    meter: Identity,
    applied: &mut Applied,
) -> Result<(), Failure> {
    let (setting, record) = (change.setting(), &mut applied.record);
    if let Target::Secondary(_) = session.link.plan().target {
        session.link.aim_at(Target::Secondary(meter));
    }
    session.link.expect(meter);
    check_address_is_free(session, change, meter).await?;
    let mut reading = read_setting(session, setting).await?;
    let (old, old_read_at) = (reading.setting(setting), session.link.line().now());
    record.received.extend(reading.capture.telegrams.iter().cloned());
    record.old = old.as_ref().map(|old| old.value.to_string());
    let family = reading.detection.trusted_family();
    if setting.is_family_specific() && family.is_none() {
        return Err(Failure::UnsureModel);
    }
    let (mut variant, mut unacknowledged) = (0, 0);
    loop {
        check_alone(session, &reading, meter).await?;
        let change = at_present(session, change);
        let data =
            change.records(family, None).into_iter().nth(variant).ok_or(Failure::DeviceClock)?;
        let new = SettingValue::after(change, old.as_ref()).ok_or(Failure::DeviceClock)?;
        (record.new, record.unit) = (new.value.to_string(), new.unit.clone());
        // From here on the outcome must be found out, so a cancel has to wait.
        session.link.line_mut().check_cancel()?;
        session.link.line_mut().shield(true);
        let address = write_address(session, &reading);
        record.sent.push(Bytes(session.link.frame(Request::Write(&data), address)));
        (record.outcome, record.at) = (Outcome::Unknown, session.link.line().clock().local_time());
        let written_at = session.link.line().now();
        // No wake-up and no retry: either could reach another meter than the one just checked.
        let acknowledgement = session.link.ask(Request::Write(&data), address).await?;
        record.received.extend(acknowledgement.clone().map(Bytes));

        let mut effect = Effect::None;
        // "Unchanged" is looked at twice, in case the meter is slow or the telegram was stale.
        for _ in 0..2 {
            follow(session, change, meter).await?;
            reading = read_set(session, reading.capture.set.unwrap_or_default()).await?;
            record.received.extend(reading.capture.telegrams.iter().cloned());
            let found = reading.setting(setting);
            record.read_back = found.as_ref().map(|found| found.value.to_string());
            let now = session.link.line().now();
            effect = judge(
                found.as_ref(),
                (&new, now - written_at),
                old.as_ref().map(|old| (old, now - old_read_at)),
            );
            if effect != Effect::None {
                break;
            }
        }
        (applied.reading, applied.target) = (Some(reading.clone()), session.link.plan().target);
        record.outcome = match effect {
            Effect::Taken => Outcome::Confirmed,
            Effect::Unclear => Outcome::Unknown,
            Effect::None if acknowledgement.is_some() => Outcome::Unchanged,
            Effect::None => Outcome::Unknown,
        };
        match (effect, acknowledgement) {
            (Effect::None, Some(_)) if variant + 1 < change.records(family, None).len() => {
                variant += 1
            }
            (Effect::None, None) if unacknowledged + 1 < MAX_UNACKNOWLEDGED_WRITES => {
                unacknowledged += 1
            }
            (Effect::None, None) => return Err(Failure::NotAcknowledged),
            _ => return Ok(()),
        }
        session.link.line_mut().shield(false);
    }
}

async fn read_setting(session: &mut Session, setting: Setting) -> Result<Reading, Failure> {
    let mut reading = Err(Failure::UnsureModel);
    for set in setting.shown_in() {
        let found = read_set(session, *set).await?;
        if found.setting(setting).is_some() || found.detection.family.is_none() {
            return Ok(found);
        }
        reading = Ok(found);
    }
    reading
}

/// Listens for as long as a second meter could take to answer the same request.
async fn check_alone(
    session: &mut Session,
    reading: &Reading,
    meter: Identity,
) -> Result<(), Failure> {
    if reading.identity() != Some(meter) {
        return Err(Failure::MeterChanged);
    }
    let window = session.link.plan().connection.settings().bits(330) + Duration::from_millis(100);
    let mut heard_now = session.link.line_mut().idle_for(window).await?;
    if heard_now > 0 {
        // A stray byte, or the start of a telegram?
        heard_now += session.link.line_mut().idle_for(window).await?;
    }
    // Light disturbs an optical line. On a wire, a broken telegram is a sign of a collision.
    let noise = if session.link.plan().connection.is_wired() {
        session.link.line().total_noise()
    } else {
        heard_now
    };
    if noise >= SHORTEST_TELEGRAM { Err(Failure::SeveralAnswer) } else { Ok(()) }
}

/// On a bus, a meter that missed our question would still hear a write to everybody.
fn write_address(session: &Session, reading: &Reading) -> u8 {
    match (session.link.plan().target, reading.telegrams[0].address) {
        (Target::Any, Some(own @ ..=MAX_PRIMARY)) if session.link.plan().connection.is_wired() => {
            own
        }
        (target, _) => target.address(),
    }
}

async fn check_address_is_free(
    session: &mut Session,
    change: Change,
    meter: Identity,
) -> Result<(), Failure> {
    if !session.link.plan().connection.is_wired() {
        return Ok(());
    }
    session.link.connect().await?;
    let answer = match change.value() {
        // Any number of meters may have 0, which means "not assigned".
        NewValue::Address(new @ 1..) => probe_data(session, new).await?,
        NewValue::Number(number) => probe_selection(session, Identity { number, ..meter }).await?,
        _ => Answer::Nobody,
    };
    // The probe may have selected another meter.
    let target = session.link.plan().target;
    session.link.aim_at(target);
    match answer {
        Answer::One { identity, .. } if identity != Some(meter) => Err(Failure::AddressTaken),
        Answer::Several => Err(Failure::AddressTaken),
        _ => Ok(()),
    }
}

/// Finds the meter under its new address or number, or else under the old.
async fn follow(session: &mut Session, change: Change, meter: Identity) -> Result<(), Failure> {
    let moved = match (change.value(), session.link.plan().target) {
        (NewValue::Number(number), target) => {
            let renamed = Identity { number, ..meter };
            session.link.accept_too(renamed);
            matches!(target, Target::Secondary(_)).then_some(Target::Secondary(renamed))
        }
        (NewValue::Address(0), Target::Primary(_)) if session.link.plan().connection.is_wired() => {
            Some(Target::Secondary(meter))
        }
        (NewValue::Address(address), Target::Primary(_)) => Some(Target::Primary(address)),
        _ => None,
    };
    let Some(moved) = moved else { return Ok(()) };
    let home = session.link.plan().target;
    for target in [moved, home, moved, home] {
        session.link.aim_at(target);
        for _ in 0..3 {
            if session.link.attempt(Request::Data).await?.is_some() {
                return Ok(());
            }
        }
    }
    Err(Failure::LostContact)
}

/// `new` and `old` come with their age, since a clock has run on meanwhile.
fn judge(
    found: Option<&SettingValue>,
    new: (&SettingValue, Duration),
    old: Option<(&SettingValue, Duration)>,
) -> Effect {
    let Some(found) = found else { return Effect::Unclear };
    let equals = |(other, _): (&SettingValue, Duration)| match (&found.value, &other.value) {
        // Only the digits were written; without an old value their scale was not known.
        (Value::Number(found), Value::Number(other)) => found.digits() == other.digits(),
        (found, other) => found == other,
    };
    let has_run_on_from =
        |(other, age): (&SettingValue, Duration)| match (&found.value, &other.value) {
            (Value::DateTime(found), Value::DateTime(other)) => {
                (0..=age.as_secs() as i64 + 60).contains(&(found.seconds() - other.seconds()))
            }
            _ => false,
        };
    match (
        equals(new),
        old.is_some_and(equals),
        has_run_on_from(new),
        old.is_some_and(has_run_on_from),
    ) {
        (true, ..) | (_, false, true, false) => Effect::Taken,
        // A minute after the new time, and also what the old clock would show.
        (_, _, true, _) => Effect::Unclear,
        (_, true, ..) | (.., true) => Effect::None,
        _ => Effect::Unclear,
    }
}
