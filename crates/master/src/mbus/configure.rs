//! Changes a setting. It checks which meter is there, writes once, and trusts only the value that
//! it reads back.

use protocol::Identity;
use protocol::command::MAX_PRIMARY;
use reading::change::{ChangeRecord, Outcome, SettingValue};
use reading::settings::{Change, NewValue, Setting};
use reading::{Bytes, Reading, TelegramSet};
use strum::VariantArray;

use super::effect::{Effect, TimedValue, effect_of};
use super::exchange::{REPLY_ALLOWANCE, REPLY_WINDOW, SHORTEST_TELEGRAM};
use super::read::read_usual;
use super::scan::{Answer, probe_data, probe_selection};
use super::visit::{Visit, look, visit};
use crate::{Clock, Failure, Session, Target};

const MAX_UNACKNOWLEDGED_WRITES: usize = 3;

/// An attempt to change a setting, whatever came of it.
pub struct ChangeAttempt {
    /// What was sent and received, and how the attempt ended.
    pub record: ChangeRecord,
    /// The failure that cut the attempt short.
    pub failure: Option<Failure>,
    /// The last reading that was taken to read the setting back.
    pub reading: Option<Reading>,
    /// The address at which the meter answers now.
    pub target: Target,
}

/// Reads the meter's settings. It takes the usual reading first, and then any telegram set that
/// holds a setting which is still missing.
pub async fn read_settings(session: &mut Session) -> Result<Vec<Reading>, Failure> {
    session.line.trace.job = "settings".into();
    let found = look(session, &|_| {}).await?;
    visit(session, found, async |visit| {
        let mut readings = vec![read_usual(visit, &|_| {}).await.complete()?];
        let mut asked = Vec::from_iter(readings[0].capture.set);
        for setting in Setting::VARIANTS {
            for set in sets_showing(visit, *setting) {
                let is_known = readings.iter().any(|reading| reading.setting(*setting).is_some());
                if !is_known && !asked.contains(set) {
                    asked.push(*set);
                    readings.extend(visit.read_if_offered(*set).await?);
                }
            }
        }
        Ok(readings)
    })
    .await
}

/// Changes a setting and reads it back. It writes only if `meter`, and no other, has answered just
/// before.
pub async fn apply(session: &mut Session, change: Change, meter: Identity) -> ChangeAttempt {
    session.line.trace.job = "change".into();
    let clock = &*session.line.clock;
    let intended = SettingValue::after(with_present_time(clock, change), None);
    let mut applied = ChangeAttempt {
        record: ChangeRecord {
            at: clock.local_time(),
            source: session.decoder.source,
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
        target: session.mbus.target(),
    };
    let attempt = async {
        if let Target::Secondary(_) = session.mbus.target() {
            session.mbus.readdress(&mut session.line, Target::Secondary(meter));
        }
        session.mbus.sender.accept(meter);
        check_address_is_free(session, change, meter).await?;
        let job =
            async |visit: &mut Visit| write_and_verify(visit, change, meter, &mut applied).await;
        let found = look(session, &|_| {}).await?;
        visit(session, found, job).await
    };
    applied.failure = attempt.await.err();
    applied.record.reason = applied.failure.map(|failure| failure.name().to_owned());
    applied
}

fn sets_showing(visit: &Visit<'_>, setting: Setting) -> &'static [TelegramSet] {
    visit.found.detection.model.map_or(&[], |model| model.sets_showing(setting))
}

fn with_present_time(clock: &dyn Clock, change: Change) -> Change {
    let standard = change.value() == NewValue::DeviceTime { standard_all_year: true };
    change.at_time(if standard { clock.standard_time() } else { clock.local_time() }.local)
}

async fn write_and_verify(
    visit: &mut Visit<'_>,
    change: Change,
    meter: Identity,
    applied: &mut ChangeAttempt,
) -> Result<(), Failure> {
    let setting = change.setting();
    if visit.found.detection.is_read_only {
        return Err(Failure::OtherMake);
    }
    let model = visit.found.detection.trusted_model();
    if setting.is_model_specific() && model.is_none() {
        return Err(Failure::UnsureModel);
    }
    let before = with_setting(visit, visit.found.clone(), setting).await?;
    let old =
        before.setting(setting).map(|value| TimedValue { value, at: visit.session.line.now() });
    applied.record.received.extend(before.capture.telegrams.iter().cloned());
    applied.record.old = old.as_ref().map(|old| old.value.value.to_string());
    let mut latest = before.clone();
    let (mut form, mut unacknowledged) = (0, 0);
    loop {
        let session = &mut *visit.session;
        check_no_other_meter(session, &latest, meter).await?;
        let change = with_present_time(&*session.line.clock, change);
        let forms = change.records(model, before.setting_record(setting));
        let records = forms.get(form).ok_or(Failure::DeviceClock)?;
        let new = SettingValue::after(change, old.as_ref().map(|old| &old.value));
        let new = TimedValue { value: new.ok_or(Failure::DeviceClock)?, at: session.line.now() };
        let address = write_address(session, &latest);
        let is_acknowledged =
            write(session, records, address, &new.value, &mut applied.record).await?;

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
        } else if is_acknowledged && visit.session.mbus.frame_count.may_have_dropped_write() {
            // The same record is sent again, this time with the other frame count bit.
        } else if has_other_form {
            form += 1;
            unacknowledged = 0;
        } else {
            return if is_acknowledged { Ok(()) } else { Err(Failure::NotAcknowledged) };
        }
        visit.session.line.cancellation.is_deferred = false;
    }
}

/// Sends one write and notes it in `record`. Returns whether the meter acknowledged it.
async fn write(
    session: &mut Session,
    records: &[u8],
    address: u8,
    new: &SettingValue,
    record: &mut ChangeRecord,
) -> Result<bool, Failure> {
    record.new = new.value.to_string();
    record.unit = new.unit.clone();
    let clock = session.line.clock.clone();
    let on_send = |frame| {
        record.sent.push(Bytes(frame));
        record.outcome = Outcome::Unknown;
        record.at = clock.local_time();
    };
    let acknowledgement = session.mbus.write(&mut session.line, records, address, on_send).await?;
    let is_acknowledged = acknowledgement.is_some();
    record.received.extend(acknowledgement.map(Bytes));
    Ok(is_acknowledged)
}

/// Reads the setting back. If the old value or none comes, it reads once more, in case the meter is
/// slow to apply the write.
async fn read_back(
    visit: &mut Visit<'_>,
    change: Change,
    meter: Identity,
    mut latest: Reading,
    (new, old): (&TimedValue, Option<&TimedValue>),
    applied: &mut ChangeAttempt,
) -> Result<(Effect, Reading), Failure> {
    let setting = change.setting();
    let mut effect = Effect::Unclear;
    for _ in 0..2 {
        follow_to_new_address(visit.session, change, meter).await?;
        latest = visit.read_again(latest.capture.set.unwrap_or(TelegramSet::AsConfigured)).await?;
        if old.is_some() {
            latest = with_setting(visit, latest, setting).await?;
        }
        let found = latest.setting(setting);
        applied.record.received.extend(latest.capture.telegrams.iter().cloned());
        applied.record.read_back = found.as_ref().map(|found| found.value.to_string());
        applied.reading = Some(latest.clone());
        applied.target = visit.session.mbus.target();
        let Some(found) = found else { continue };
        effect = effect_of(&found, new, old, visit.session.line.now());
        if effect != Effect::None {
            break;
        }
    }
    Ok((effect, latest))
}

/// Returns `latest` if it shows the setting, and otherwise asks for the telegram sets that may.
/// Either way, the result is the last telegram that the meter has sent.
async fn with_setting(
    visit: &mut Visit<'_>,
    mut latest: Reading,
    setting: Setting,
) -> Result<Reading, Failure> {
    let mut is_refusing = false;
    for set in sets_showing(visit, setting) {
        if latest.setting(setting).is_none() {
            let offered = visit.read_if_offered(*set).await?;
            is_refusing = offered.is_none();
            latest = offered.unwrap_or(latest);
        }
    }
    if is_refusing { visit.read_set(TelegramSet::All).await } else { Ok(latest) }
}

/// Fails unless `meter` is the only one that answered. On a wire, it listens for as long as a
/// second meter could take to answer the same request. It does not wait with an optical head, which
/// sees only one meter, and whose port may fall asleep after the shortest silence.
async fn check_no_other_meter(
    session: &mut Session,
    reading: &Reading,
    meter: Identity,
) -> Result<(), Failure> {
    if reading.identity() != Some(meter) {
        return Err(Failure::MeterChanged);
    }
    if !session.mbus.connection.is_wired() {
        return Ok(());
    }
    let line = &mut session.line;
    let window = line.settings().bits(REPLY_WINDOW) + REPLY_ALLOWANCE;
    if line.idle_for(window).await? > 0 {
        // This may be a stray byte or the start of a telegram, so we listen for more.
        line.idle_for(window).await?;
    }
    // A broken telegram is a sign of a collision.
    if line.noise.total >= SHORTEST_TELEGRAM { Err(Failure::SeveralAnswer) } else { Ok(()) }
}

/// Prefers the meter's own primary address on a bus, because a meter that missed our request would
/// still obey a write that is addressed to any meter.
fn write_address(session: &Session, reading: &Reading) -> u8 {
    match (session.mbus.target(), reading.telegrams[0].address) {
        (Target::Any, Some(own @ ..=MAX_PRIMARY)) if session.mbus.connection.is_wired() => own,
        (target, _) => target.address(),
    }
}

async fn check_address_is_free(
    session: &mut Session,
    change: Change,
    meter: Identity,
) -> Result<(), Failure> {
    let target = session.mbus.target();
    if !session.mbus.connection.is_wired() {
        return Ok(());
    }
    session.mbus.connect(&mut session.line).await?;
    let answer = match change.value() {
        // Any number of meters may have address 0, which means "not assigned".
        NewValue::Address(new @ 1..) => probe_data(session, new).await?,
        NewValue::Number(number) => probe_selection(session, Identity { number, ..meter }).await?,
        _ => Answer::Nobody,
    };
    // The probe may have selected another meter.
    session.mbus.readdress(&mut session.line, target);
    match answer {
        Answer::One { identity, .. } if identity != Some(meter) => Err(Failure::AddressTaken),
        Answer::Several => Err(Failure::AddressTaken),
        _ => Ok(()),
    }
}

/// Finds the meter under its new address or number, or else under the old one.
async fn follow_to_new_address(
    session: &mut Session,
    change: Change,
    meter: Identity,
) -> Result<(), Failure> {
    let old = session.mbus.target();
    let moved = match (change.value(), old) {
        (NewValue::Number(number), target) => {
            let renamed = Identity { number, ..meter };
            session.mbus.sender.accept(renamed);
            matches!(target, Target::Secondary(_)).then_some(Target::Secondary(renamed))
        }
        (NewValue::Address(0), Target::Primary(_)) if session.mbus.connection.is_wired() => {
            Some(Target::Secondary(meter))
        }
        (NewValue::Address(address), Target::Primary(_)) => Some(Target::Primary(address)),
        _ => None,
    };
    let Some(moved) = moved else { return Ok(()) };
    for target in [moved, old, moved, old] {
        session.mbus.readdress(&mut session.line, target);
        for _ in 0..3 {
            if session.mbus.try_request(&mut session.line, &|_| {}).await?.is_some() {
                return Ok(());
            }
        }
    }
    Err(Failure::LostContact)
}
