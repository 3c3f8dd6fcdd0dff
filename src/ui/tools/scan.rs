//! The page `#/scan` finds the meters on a wired bus and reads them all.

use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;
use master::mbus::FoundMeter;
use master::{Connection, Failure, Plan, Readout, mbus};
use protocol::Quantity;
use reading::Reading;
use reading::counter::Amount;

use crate::ui::components::*;
use crate::ui::context::{LastingSignal, OnScreen, use_archive, use_dialogues, use_page_state};
use crate::ui::reading::{ReadingExportButtons, WIRED};
use crate::ui::route::Route;
use crate::ui::text;
use crate::ui::text::{advice, format};

#[derive(Clone, Copy)]
enum Search {
    Primary,
    Secondary,
}

#[derive(Clone)]
struct ScannedMeter {
    found: FoundMeter,
    /// The connection over which the meter was found.
    connection: Connection,
    reading: Option<Result<Arc<Reading>, Failure>>,
}

#[derive(Clone, Copy, Default)]
struct Scan {
    meters: LastingSignal<Vec<ScannedMeter>>,
    is_done: LastingSignal<bool>,
}

impl Scan {
    fn start(self, connection: Connection, search: Search) {
        let plan = Plan { connection, ..Plan::default() };
        use_dialogues().run_with(plan, async move |session, _| {
            self.meters.set(Vec::new());
            self.is_done.set(false);
            let on_found =
                |found| self.meters.write().push(ScannedMeter { found, connection, reading: None });
            match search {
                Search::Primary => mbus::scan_primary(session, &on_found).await?,
                Search::Secondary => mbus::scan_secondary(session, &on_found).await?,
            }
            self.is_done.set(true);
            Ok(())
        });
    }

    fn read_all(self) {
        let (archive, dialogues) = (use_archive(), use_dialogues());
        let scope = dialogues.options.read_untracked().scope();
        let all = self.meters.get_untracked();
        let Some(connection) = all.first().map(|first| first.connection) else { return };
        dialogues.run_with(Plan { connection, ..Plan::default() }, async move |session, _| {
            for (index, each) in all.iter().enumerate().filter(|(_, each)| !each.found.is_collision)
            {
                session.line.report_steps(index, all.len());
                let reading = match master::read_at(session, each.found.target, scope).await {
                    Err(failure @ (Failure::Cancelled | Failure::Port(_))) => return Err(failure),
                    Ok(Readout { reading, .. }) if reading.has_values() => {
                        archive.save_reading(&reading);
                        Ok(Arc::new(reading))
                    }
                    Ok(_) => Err(Failure::NoValues),
                    Err(failure) => Err(failure),
                };
                self.meters.write()[index].reading = Some(reading);
            }
            Ok(())
        });
    }

    fn readings(self) -> Vec<Arc<Reading>> {
        self.meters.read().iter().filter_map(|each| each.reading.clone()?.ok()).collect()
    }
}

#[component]
pub fn ScanPage() -> impl IntoView {
    let scan: Scan = use_page_state();
    let known = use_dialogues().options.read_untracked().connection;
    let connection = RwSignal::new(if known.is_wired() { known } else { WIRED[0] });
    let speeds = WIRED.map(|wired| (wired, text::connection(wired))).into();
    let start = move |search| move || scan.start(connection.get(), search);
    view! {
        <Page title=tr!("bus-scan")>
            <p class="hint">{tr!("scan-intro")}</p>
            <div class="row">
                <Choice label=tr!("connection-label") options=speeds value=connection />
                <DialogueButton label=tr!("scan-primary") on_press=start(Search::Primary) />
                <DialogueButton label=tr!("scan-secondary") on_press=start(Search::Secondary) />
            </div>
            <Only when=move || !scan.meters.read().is_empty()>
                <FoundMeters scan />
            </Only>
            <Only when=move || scan.is_done.get() && scan.meters.read().is_empty()>
                <Alert text=advice::failure(Failure::Silence, true) />
            </Only>
        </Page>
    }
}

#[component]
fn FoundMeters(scan: Scan) -> impl IntoView {
    let count = move || scan.meters.read().iter().filter(|each| !each.found.is_collision).count();
    let title = move || tr!("found", { "count" => count() });
    let row = |scanned| {
        view! {
            <li>
                <FoundMeter scanned />
            </li>
        }
    };
    let rows = move || scan.meters.get().into_iter().map(row).collect_view();
    let read_all = move || scan.read_all();
    view! {
        <section class="card">
            <h2>{title}</h2>
            <div class="row">
                <DialogueButton label=tr!("read-all-found") look="primary" on_press=read_all />
            </div>
            <ul class="entries">{rows}</ul>
            <Only when=move || !scan.readings().is_empty()>
                <Downloads>
                    <ReadingExportButtons source=ExportSource::readings(move || scan.readings()) />
                </Downloads>
            </Only>
        </section>
    }
}

#[component]
fn FoundMeter(scanned: ScannedMeter) -> impl IntoView {
    let dialogues = use_dialogues();
    let ScannedMeter {
        found: FoundMeter { target, identity, primary, is_collision },
        connection,
        reading,
    } = scanned;
    if is_collision {
        let text = tr!("collision", { "address" => target.text() });
        return Either::Left(view! { <Notice tone=Tone::Warning text /> });
    }
    let number = identity.map_or_else(|| tr!("no-number"), |identity| identity.number.to_string());
    let kind = identity
        .into_iter()
        .flat_map(|identity| [format::maker(identity.maker), format::medium(identity.medium)]);
    let details = format::joined(kind.chain(primary.map(text::bus_address)));
    let failure = reading.clone().and_then(Result::err);
    let failure = failure.map(|failure| text::title_of(&advice::failure(failure, true)));
    let reading = reading.and_then(Result::ok);
    let figure = reading.as_ref().map(|reading| {
        let energy = reading.current(Quantity::Energy).and_then(Amount::of);
        energy.map_or_else(|| format::model(reading), |energy| format::amount(&energy))
    });
    let open = move || {
        dialogues.options.update(|options| {
            options.connection = connection;
            options.address = target.text();
        });
        let plan = Plan { connection, target, make: None };
        dialogues.on_screen.set(reading.clone().map(|reading| OnScreen::of(reading, plan)));
        Route::Read.open();
    };
    Either::Right(view! {
        <div class="row">
            <div class="grow">
                <p class="title">{number}</p>
                <p class="hint">{details}</p>
            </div>
            <p class="present">{figure}</p>
            {failure.map(|text| view! { <Badge tone=Tone::Bad text /> })}
            <DialogueButton label=tr!("open") on_press=open />
        </div>
    })
}
