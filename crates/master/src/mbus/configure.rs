//! Changing a setting: check who is there, write once, and believe only the read-back.

use meters::{Change, NewValue, Setting, TelegramSet};
use protocol::Identity;
use protocol::command::MAX_PRIMARY;
use reading::change::{ChangeRecord, Outcome, SettingValue};
use reading::{Bytes, Reading};
use strum::VariantArray;

use super::Session;
use super::effect::{Effect, Timed, judge};
use super::exchange::SHORTEST_TELEGRAM;
use super::link::Link;
use super::read::by_default;
use super::scan::{Answer, probe_data, probe_selection};
use super::visit::{Visit, visit};
use crate::{Clock, Failure, Readout, Target};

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

/// The default reading first, then any set that holds a setting it lacks.
pub async fn read_settings(session: &mut Session) -> Result<Vec<Reading>, Failure> {
    session.line().trace().job = "settings".into();
    visit(session, &|_| {}, async |visit| {
        let Readout { reading, stopped } = by_default(visit, &|_| {}).await;
        let mut asked = Vec::from_iter(reading.capture.set);
        let mut readings = vec![stopped.map_or(Ok(reading), Err)?];
        for setting in Setting::VARIANTS {
            for set in setting.shown_in() {
                let is_known = readings.iter().any(|reading| reading.setting(*setting).is_some());
                if visit.is_diehl() && !is_known && !asked.contains(set) {
                    asked.push(*set);
                    readings.extend(visit.read_if_offered(*set).await?);
                }
            }
        }
        Ok(readings)
    })
    .await
}

/// Writes only if `meter`, and no other, has answered just before.
pub async fn apply(session: &mut Session, change: Change, meter: Identity) -> Applied {
    session.line().trace().job = "change".into();
    let clock = session.link.line().clock();
    let intended = SettingValue::after(at_present(clock, change), None);
    let mut applied = Applied {
        record: ChangeRecord {
            at: clock.local_time(),
            source: session.source(),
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
    let attempt = async {
        if let Target::Secondary(_) = session.link.plan().target {
            session.link.aim_at(Target::Secondary(meter));
        }
        session.link.expect(meter);
        check_address_is_free(session, change, meter).await?;
        let job =
            async |visit: &mut Visit| write_and_verify(visit, change, meter, &mut applied).await;
        visit(session, &|_| {}, job).await
    };
    applied.failure = attempt.await.err();
    applied.record.reason = applied.failure.map(|failure| failure.name().to_owned());
    applied
}

fn at_present(clock: &dyn Clock, change: Change) -> Change {
    let standard = change.value() == NewValue::DeviceTime { standard_all_year: true };
    change.at_time(if standard { clock.standard_time() } else { clock.local_time() }.local)
}

async fn write_and_verify(
    visit: &mut Visit<'_>,
    change: Change,
    meter: Identity,
    applied: &mut Applied,
) -> Result<(), Failure> {
    let setting = change.setting();
    if visit.found().is_of_another_make() {
        return Err(Failure::OtherMake);
    }
    let family = visit.found().detection.trusted_family();
    if setting.is_family_specific() && family.is_none() {
        return Err(Failure::UnsureModel);
    }
    let before = with_setting(visit, visit.found().clone(), setting).await?;
    let old = before.setting(setting).map(|value| Timed::now(value, visit.link()));
    applied.record.received.extend(before.capture.telegrams.iter().cloned());
    applied.record.old = old.as_ref().map(|old| old.value.value.to_string());
    let mut latest = before.clone();
    let (mut form, mut unacknowledged) = (0, 0);
    loop {
        let link = visit.link();
        check_alone(link, &latest, meter).await?;
        let change = at_present(link.line().clock(), change);
        let forms = change.records(family, before.setting_record(setting));
        let records = forms.get(form).ok_or(Failure::DeviceClock)?;
        let new = SettingValue::after(change, old.as_ref().map(|old| &old.value));
        let new = Timed::now(new.ok_or(Failure::DeviceClock)?, link);
        let address = write_address(link, &latest);
        let is_acknowledged =
            write(link, records, address, &new.value, &mut applied.record).await?;

        let effect;
        (effect, latest) =
            read_back(visit, change, meter, latest, (&new, old.as_ref()), applied).await?;
        applied.record.outcome = match effect {
            Effect::Taken => Outcome::Confirmed,
            Effect::None if is_acknowledged => Outcome::Unchanged,
            Effect::None | Effect::Unclear => Outcome::Unknown,
        };
        if effect != Effect::None {
            return Ok(());
        }
        let has_other_form = form + 1 < forms.len();
        if !is_acknowledged && unacknowledged + 1 < MAX_UNACKNOWLEDGED_WRITES {
            unacknowledged += 1;
        } else if is_acknowledged && visit.link().may_have_dropped_write() {
            // The same again, which now goes out under the other frame count bit.
        } else if has_other_form {
            form += 1;
            unacknowledged = 0;
        } else {
            return if is_acknowledged { Ok(()) } else { Err(Failure::NotAcknowledged) };
        }
        visit.link().line_mut().shield(false);
    }
}

/// Returns whether the meter acknowledged.
async fn write(
    link: &mut Link,
    records: &[u8],
    address: u8,
    new: &SettingValue,
    record: &mut ChangeRecord,
) -> Result<bool, Failure> {
    record.new = new.value.to_string();
    record.unit = new.unit.clone();
    let frame = link.prepare_write(records, address).await?;
    // From here on the outcome must be found out, so a cancel has to wait.
    link.line().check_cancel()?;
    link.line_mut().shield(true);
    record.sent.push(Bytes(frame));
    record.outcome = Outcome::Unknown;
    record.at = link.line().clock().local_time();
    let acknowledgement = link.write(records, address).await?;
    let is_acknowledged = acknowledgement.is_some();
    record.received.extend(acknowledgement.map(Bytes));
    Ok(is_acknowledged)
}

/// Anything but the new value is looked at twice, in case the meter is slow.
async fn read_back(
    visit: &mut Visit<'_>,
    change: Change,
    meter: Identity,
    mut latest: Reading,
    (new, old): (&Timed, Option<&Timed>),
    applied: &mut Applied,
) -> Result<(Effect, Reading), Failure> {
    let setting = change.setting();
    let mut effect = Effect::Unclear;
    for _ in 0..2 {
        follow(visit.link(), change, meter).await?;
        latest = visit.read_again(latest.capture.set.unwrap_or(TelegramSet::AsConfigured)).await?;
        if old.is_some() {
            latest = with_setting(visit, latest, setting).await?;
        }
        let found = latest.setting(setting);
        applied.record.received.extend(latest.capture.telegrams.iter().cloned());
        applied.record.read_back = found.as_ref().map(|found| found.value.to_string());
        applied.reading = Some(latest.clone());
        applied.target = visit.link().plan().target;
        let Some(found) = found else { continue };
        effect = judge(&found, new, old, visit.link().line().now());
        if effect != Effect::None {
            break;
        }
    }
    Ok((effect, latest))
}

/// `latest` if it shows the setting. Otherwise a Diehl is asked for the sets that may. Either way
/// the result is the last telegram that the meter has sent.
async fn with_setting(
    visit: &mut Visit<'_>,
    mut latest: Reading,
    setting: Setting,
) -> Result<Reading, Failure> {
    let mut is_refusing = false;
    for set in setting.shown_in() {
        if latest.setting(setting).is_none() && visit.is_diehl() {
            let offered = visit.read_if_offered(*set).await?;
            is_refusing = offered.is_none();
            latest = offered.unwrap_or(latest);
        }
    }
    if is_refusing { visit.read_set(TelegramSet::All).await } else { Ok(latest) }
}

/// A head sees one meter, whose port may sleep after the shortest silence. On a wire, we listen for
/// as long as a second meter could take to answer the same request.
async fn check_alone(link: &mut Link, reading: &Reading, meter: Identity) -> Result<(), Failure> {
    if reading.identity() != Some(meter) {
        return Err(Failure::MeterChanged);
    }
    if !link.plan().connection.is_wired() {
        return Ok(());
    }
    let window = link.reply_patience();
    let line = link.line_mut();
    if line.idle_for(window).await? > 0 {
        // A stray byte, or the start of a telegram?
        line.idle_for(window).await?;
    }
    // A broken telegram is a sign of a collision.
    if line.total_noise() >= SHORTEST_TELEGRAM { Err(Failure::SeveralAnswer) } else { Ok(()) }
}

/// On a bus, a meter that missed our question would still hear a write to everybody.
fn write_address(link: &Link, reading: &Reading) -> u8 {
    let plan = link.plan();
    match (plan.target, reading.telegrams[0].address) {
        (Target::Any, Some(own @ ..=MAX_PRIMARY)) if plan.connection.is_wired() => own,
        (target, _) => target.address(),
    }
}

async fn check_address_is_free(
    session: &mut Session,
    change: Change,
    meter: Identity,
) -> Result<(), Failure> {
    let plan = session.link.plan();
    if !plan.connection.is_wired() {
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
    session.link.aim_at(plan.target);
    match answer {
        Answer::One { identity, .. } if identity != Some(meter) => Err(Failure::AddressTaken),
        Answer::Several => Err(Failure::AddressTaken),
        _ => Ok(()),
    }
}

/// Finds the meter under its new address or number, or else under the old.
async fn follow(link: &mut Link, change: Change, meter: Identity) -> Result<(), Failure> {
    let plan = link.plan();
    let moved = match (change.value(), plan.target) {
        (NewValue::Number(number), target) => {
            let renamed = Identity { number, ..meter };
            link.accept_too(renamed);
            matches!(target, Target::Secondary(_)).then_some(Target::Secondary(renamed))
        }
        (NewValue::Address(0), Target::Primary(_)) if plan.connection.is_wired() => {
            Some(Target::Secondary(meter))
        }
        (NewValue::Address(address), Target::Primary(_)) => Some(Target::Primary(address)),
        _ => None,
    };
    let Some(moved) = moved else { return Ok(()) };
    for target in [moved, plan.target, moved, plan.target] {
        link.aim_at(target);
        for _ in 0..3 {
            if link.try_request(&|_| {}).await?.is_some() {
                return Ok(());
            }
        }
    }
    Err(Failure::LostContact)
}
