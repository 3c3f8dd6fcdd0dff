//! This module loads all that is known of the meter that the history, bill and report pages show.

use std::sync::Arc;

use archive::{METERS, Row, entry_time, meter_prefix};
use leptos::prelude::*;
use protocol::Identity;
use reading::change::ChangeRecord;
use sorting::Sort;
use timeline::Timeline;
use timeline::typed_bill::TypedBill;

use crate::browser::database::{StorageError, Store};
use crate::ui::components::Select;
use crate::ui::context::{
    Archive, Dialogues, Entry, LastingSignal, use_archive, use_dialogues, use_page_state,
};
use crate::ui::text::format;

/// The secondary address of the chosen meter, and the memory address of the reading that was on
/// screen when it was chosen. The next reading ends the choice.
#[derive(Clone, Copy, Default)]
struct ChosenMeter(LastingSignal<Option<(String, Option<usize>)>>);

#[derive(Clone)]
pub struct KnownMeter {
    pub address: String,
    pub timeline: Arc<Timeline>,
    /// The changes of its settings, newest first.
    pub changes: Vec<ChangeRecord>,
    /// The addresses of all meters that could be chosen, with the most recently read one first.
    pub all: Vec<String>,
    /// All addresses that it has been filed under, starting with `address`.
    addresses: Vec<String>,
    /// The keys of the archive rows that this was built from.
    keys: Vec<String>,
}

impl PartialEq for KnownMeter {
    fn eq(&self, other: &Self) -> bool {
        let model = |meter: &Self| meter.timeline.newest_reading().detection;
        (&self.address, &self.all, &self.keys, model(self))
            == (&other.address, &other.all, &other.keys, model(other))
    }
}

pub type KnownResource = LocalResource<Result<Option<KnownMeter>, StorageError>>;

/// Loads the `wanted` meter. If there is none and it `falls_back`, it loads the last one read.
async fn load(
    archive: Archive,
    wanted: Option<String>,
    falls_back: bool,
) -> Result<Option<KnownMeter>, StorageError> {
    if wanted.is_none() && !falls_back {
        return Ok(None);
    }
    let pending = untrack(|| archive.pending_rows());
    let index = archive.or_empty_if_refusing(archive.index(Store::Items, METERS).await)?;
    let read = index.meters.iter().filter(|entries| entries.readings().next().is_some());
    let mut all: Vec<String> = read.map(|entries| entries.meter.clone()).collect();
    // A renumbered meter is listed once, under the newest number that it was read with.
    let former_addresses_of =
        |meter: &String| archive.notes.read_untracked().addresses_of(meter).split_off(1);
    let former_addresses: Vec<String> = all.iter().flat_map(former_addresses_of).collect();
    let first = all.first().map(|first| index.full_address(first).to_owned());
    all.retain(|meter| index.full_address(meter) == meter);
    all.retain(|meter| !former_addresses.contains(meter) || Some(meter) == first.as_ref());
    for address in wanted.into_iter().chain(first.filter(|_| falls_back)) {
        let address = index.full_address(&address).to_owned();
        let mut addresses = untrack(|| archive.notes.read().addresses_of(&address));
        addresses.extend(index.typed_addresses(&address).cloned());
        let mut rows = Vec::new();
        for known_as in &addresses {
            let prefix = meter_prefix(known_as);
            let mut found = archive.or_empty_if_refusing(archive.database().rows(&prefix).await)?;
            let is_unsaved = |row: &&Row| row.key.starts_with(&prefix) && !found.contains(row);
            let unsaved: Vec<_> = pending.iter().filter(is_unsaved).cloned().collect();
            found.extend(unsaved);
            let time = archive.notes.read_untracked().time_with_address(&address, known_as);
            let is_own = |row: &Row| entry_time(&row.key).is_some_and(|at| time.contains(&at));
            // A number that nobody has taken over still opens what was read under it.
            if *known_as != address || found.iter().any(is_own) {
                found.retain(is_own);
            }
            rows.extend(found);
        }
        let entries: Vec<Entry> = rows.iter().map(|row| archive.open(row)).collect();
        let readings = entries.iter().filter_map(Entry::reading).cloned().collect();
        let Some(timeline) = Timeline::of(readings).map(Arc::new) else { continue };
        let mut changes: Vec<ChangeRecord> =
            entries.iter().filter_map(Entry::change).cloned().collect();
        changes.sort_on(|change| -change.at.unix_seconds());
        if !all.contains(&address) {
            all.insert(0, address.clone());
        }
        let keys = rows.into_iter().map(|row| row.key).collect();
        return Ok(Some(KnownMeter { address, timeline, changes, all, addresses, keys }));
    }
    Ok(None)
}

fn reading_on_screen(dialogues: Dialogues) -> Option<usize> {
    dialogues.reading().map(|reading| Arc::as_ptr(&reading) as usize)
}

/// Returns a function that chooses a meter, and that may be called outside a component.
pub fn use_meter_chooser() -> impl Fn(String) + Copy {
    let (ChosenMeter(chosen), dialogues) = (use_page_state(), use_dialogues());
    move |address| chosen.set(Some((address, untrack(|| reading_on_screen(dialogues)))))
}

pub fn choose_meter(address: String) {
    use_meter_chooser()(address);
}

/// Loads the chosen meter, or else the one that was last read.
pub fn use_known_meter() -> KnownResource {
    let dialogues = use_dialogues();
    let ChosenMeter(chosen) = use_page_state();
    let wanted = Memo::new(move |_| {
        let last = || Some(dialogues.reading()?.identity()?.to_string());
        let is_in_force = |(_, then): &(String, Option<usize>)| {
            reading_on_screen(dialogues).is_none_or(|now| Some(now) == *then)
        };
        chosen.get().filter(is_in_force).map(|(address, _)| address).or_else(last)
    });
    use_loaded(wanted, true)
}

/// Loads the meter with this address, and no other in its place.
pub fn use_meter_at(address: Memo<Option<String>>) -> KnownResource {
    use_loaded(address, false)
}

fn use_loaded(wanted: Memo<Option<String>>, falls_back: bool) -> KnownResource {
    let archive = use_archive();
    // Typing a bill saves notes all the time, which must not decode every reading again.
    let models = Memo::new(move |_| archive.notes.read().models.clone());
    LocalResource::new(move || {
        archive.track();
        models.get();
        load(archive, wanted.get(), falls_back)
    })
}

impl KnownMeter {
    /// Returns what the user has typed about this meter's bill, whichever year that was for.
    pub fn stored_bill(&self, archive: Archive) -> TypedBill {
        let parse = |json: &str| serde_json::from_str::<TypedBill>(json).ok();
        let notes = archive.notes.read();
        let stored =
            self.addresses.iter().find_map(|address| notes.bill_of(address)).and_then(parse);
        stored.unwrap_or_default()
    }

    /// Lists the address and the name of each meter that can be chosen.
    pub fn options(&self) -> Vec<(String, String)> {
        /// The most meters in the list. A longer one is no help, and the archive's search finds the
        /// rest.
        const MAX_LISTED: usize = 200;
        let notes = use_archive().notes;
        let name = |meter: &String| {
            let labels = notes.read_untracked().labels_of(meter);
            let number = meter.get(..8).unwrap_or(meter);
            let is_shared =
                self.all.iter().any(|other| other != meter && other.starts_with(number));
            // A meter that names no maker has the wildcard in that place of its address.
            let maker = Identity::parse(meter).map(|identity| identity.maker);
            let maker =
                maker.filter(|maker| *maker != Identity::ANY.maker).map(|maker| maker.to_string());
            let shown = if is_shared { meter } else { number };
            let parts = [shown, &maker.unwrap_or_default(), &labels.name, &labels.place];
            (meter.clone(), format::joined(parts))
        };
        let all = self.all.iter().enumerate();
        let listed = all.filter(|(index, meter)| *index < MAX_LISTED || **meter == self.address);
        listed.map(|(_, meter)| name(meter)).collect()
    }
}

/// Shows a choice among the known meters, or nothing if there is only one.
#[component]
pub fn MeterChoice(known: KnownMeter) -> impl IntoView {
    let options = known.options();
    (options.len() > 1).then(|| {
        view! {
            <div class="fields">
                <Select label=tr!("meter") options value=known.address on_change=choose_meter />
            </div>
        }
    })
}
