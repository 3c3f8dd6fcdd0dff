//! This module files a typed reading under its meter.

use std::sync::Arc;

use archive::{METERS, meter_prefix};
use leptos::prelude::*;
use master::Clock;
use protocol::{Date, Identity};
use reading::stored::DAY;
use reading::{Reading, Timestamp};
use timeline::Timeline;
use timeline::reading_form::{FormError, capture};

use crate::browser::BrowserClock;
use crate::browser::database::Store;
use crate::ui::context::Archive;
use crate::ui::reading::Typing;

/// Returns `now` for today, and noon for an earlier day. If that day has a typed reading among `known`,
/// it returns that one's time, so that the timeline compares the two.
fn time_on(day: Date, now: Timestamp, known: &[Arc<Reading>]) -> Timestamp {
    if day == now.local.date {
        return now;
    }
    let typed = known.iter().filter(|reading| reading.is_typed());
    let taken = typed.filter_map(|reading| reading.capture.read_at).find(|at| at.local.date == day);
    let noon = day.days() * DAY + DAY / 2;
    let offset = BrowserClock::offset_at(noon);
    taken.unwrap_or(Timestamp::new(noon - 60 * i64::from(offset), offset))
}

/// Saves the form and clears it. Returns the secondary address that the reading was filed under.
pub async fn save(typing: Typing, archive: Archive) -> Result<String, FormError> {
    let now = BrowserClock.local_time();
    let (mut typed, day) = typing.form.read_untracked().parse(now.local.date)?;
    let prefix = format!("{METERS}{}", typed.meter.number);
    let index = archive.index(Store::Items, &prefix).await.unwrap_or_default();
    let address = index.full_address(&typed.meter.to_string()).to_owned();
    typed.meter = Identity::parse(&address).unwrap_or(typed.meter);

    let rows = archive.database().rows(&meter_prefix(&address)).await.unwrap_or_default();
    let mut readings: Vec<_> =
        rows.iter().filter_map(|row| archive.open(row).reading().cloned()).collect();
    let new = makes::decode(capture(&typed, time_on(day, now, &readings)), &archive.models());
    let new = new.map_err(|_| FormError::NoValue)?;
    let outdated = typing.correcting.get_untracked();
    let outdated = outdated.as_deref().filter(|outdated| outdated.capture != new.capture);
    readings.retain(|reading| outdated.is_none_or(|outdated| outdated.capture != reading.capture));
    readings.push(Arc::new(new.clone()));
    if let Some((earlier, later)) = Timeline::of(readings).and_then(|all| all.fall_beside(&new)) {
        return Err(FormError::Order(earlier, later));
    }
    archive.save_in_place_of(vec![&new], outdated.into_iter().collect()).await;
    typing.clear();
    Ok(address)
}
