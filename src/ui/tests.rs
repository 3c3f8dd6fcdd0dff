//! These tests run components in a real browser, while `tests/e2e` covers whole dialogues.

use std::sync::Arc;

use gloo_timers::future::TimeoutFuture;
use leptos::prelude::*;
use master::{Connection, Failure, Plan, PortError};
use protocol::Decimal;
use reading::{Capture, ModelChoices, Reading, Source, Timestamp};
use testing::reply;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{Event, HtmlElement, HtmlInputElement};

use super::components::{Column, LineChart};
use super::context::{
    AppError, LastingSignal, OnScreen, provide_all, use_archive, use_dialogues, use_errors,
};
use super::frame::ErrorList;
use super::reading::{ExplainedBytes, ReadingView};
use super::route::Route;
use super::settings::SettingsPage;
use super::text::{Translated, format};
use crate::browser::adapter::{AdapterError, Api};
use crate::browser::preferences;

struct Mounted {
    root: HtmlElement,
    owner: Owner,
    _handle: Box<dyn std::any::Any>,
}

impl Mounted {
    async fn new<View: IntoView + 'static>(
        language: &str,
        build: impl FnOnce() -> View + Send + 'static,
    ) -> Self {
        preferences::set("language", language);
        let root: HtmlElement = document().create_element("div").unwrap().unchecked_into();
        document().body().unwrap().append_child(&root).unwrap();
        let (sender, receiver) = std::sync::mpsc::channel();
        let content = move || {
            provide_all();
            sender.send(Owner::current().unwrap()).unwrap();
            build()
        };
        let handle = mount_to(root.clone(), move || view! { <Translated>{content()}</Translated> });
        drawn().await;
        Self { root, owner: receiver.try_recv().unwrap(), _handle: Box::new(handle) }
    }

    async fn of(language: &str, reading: Arc<Reading>) -> Self {
        Self::new(language, || view! { <ReadingView reading>""</ReadingView> }).await
    }

    fn all(&self, selector: &str) -> Vec<HtmlElement> {
        let found = self.root.query_selector_all(selector).unwrap();
        (0..found.length()).map(|index| found.get(index).unwrap().unchecked_into()).collect()
    }

    fn text(&self, selector: &str) -> String {
        let texts: Vec<String> = self.all(selector).iter().map(HtmlElement::inner_text).collect();
        texts.join(" | ").split_whitespace().collect::<Vec<_>>().join(" ")
    }

    async fn press(&self, label: &str) {
        self.all("button").iter().find(|button| button.inner_text() == label).unwrap().click();
        drawn().await;
    }
}

async fn drawn() {
    TimeoutFuture::new(80).await;
}

fn reading(signature: &str, records: &str) -> Arc<Reading> {
    let telegram = reply(0x72, &format!("78 56 34 12 {signature} 04 01 70 00 00 {records}"));
    let read_at = Timestamp::parse("2026-01-31T09:12:04+01:00");
    let capture = Capture { read_at, source: Source::Demo, ..Capture::pasted(telegram) };
    Arc::new(makes::decode(capture, &ModelChoices::new()).unwrap())
}

fn dry_sharky() -> Arc<Reading> {
    let records = "0C 06 82 22 02 00  3C 2B BD EB DD DD  0A 5A 00 07  04 6D 05 09 5F 31  8C 10 06 01 00 00 00 \
        8C 40 13 48 00 00 00  8C 01 06 05 00 00 00  82 01 6C 5F 25  0A 27 30 07";
    reading("A5 11 40", records)
}

#[wasm_bindgen_test]
async fn a_reading_shows_its_figures_status_clock_and_groups() {
    let page = Mounted::of("en", dry_sharky()).await;
    assert_eq!(
        page.text(".tiles > div"),
        "Energy 22,282 kWh | Power No value: the meter shows ERR | Flow temperature 70.0 °C"
    );
    assert_eq!(page.text(".notice .title"), "Air in the measuring path (E-7)");
    assert_eq!(page.text(".badge"), "Demo");
    assert_eq!(
        page.text(".cards h2"),
        "Clock and operation | Tariffs | Pulse inputs | Last year's due date 1"
    );
    assert!(page.text(".cards").contains("2026, 09:05 7 min slow."));
}

#[wasm_bindgen_test]
async fn german_has_the_trades_terms_and_its_own_numbers_and_dates() {
    let page = Mounted::of("de", dry_sharky()).await;
    assert!(page.text(".tiles").contains("Vorlauf 70,0 °C"));
    assert!(page.text(".cards").contains("Stichtag 1 im Vorjahr Datum 31.05.2018"));
    assert!(page.text(".tiles").contains("Energie 22.282 kWh"));
}

#[wasm_bindgen_test]
async fn a_chosen_model_renames_the_storages() {
    let page = Mounted::of("en", dry_sharky()).await;
    let notes = page.owner.with(use_archive).notes;
    notes.write().models.insert("12345678A5114004".into(), "scylar-int7".into());
    drawn().await;
    assert!(page.text(".cards h2").ends_with("| Due date 2"));
    assert!(
        page.text(".notice")
            .starts_with("Temporary error · Manufacturer-specific status The meter sent status 70")
    );
}

#[wasm_bindgen_test]
fn error_flags_show_the_digits_on_the_wire() {
    let flags = reading("2D 2C 01", "0A FD 17 10 00  02 FD 17 10 00");
    assert_eq!(flags.records().map(format::record_value).collect::<Vec<_>>(), ["0x0010"; 2]);
}

#[wasm_bindgen_test]
async fn text_from_a_meter_stays_text() {
    // These records hold the text "<b>{x}" as a value and as a unit.
    let marked_up =
        reading("2D 2C 01", "0D FD 11 06 7D 78 7B 3E 62 3C  01 7C 06 7D 78 7B 3E 62 3C 01");
    let page = Mounted::of("en", marked_up).await;
    assert_eq!((page.text(".facts dd"), page.all("b").len()), ("<b>{x} | 1 <b>{x}".into(), 0));
}

#[wasm_bindgen_test]
async fn a_byte_explains_itself_and_lights_its_record() {
    let page = Mounted::new("en", || view! { <ExplainedBytes reading=dry_sharky() /> }).await;
    page.all(".bytes button")[20].dispatch_event(&bubbling("focusin")).unwrap();
    drawn().await;
    let expected = "Byte 21, 06: what is measured (VIF) Energy · in steps of 1 kWh Record 1: Energy = 22,282 kWh";
    assert_eq!(
        (page.text(".explanation"), page.text(".kin")),
        (expected.into(), "0C | 06 | 82 | 22 | 02 | 00".into())
    );
}

fn bubbling(name: &str) -> Event {
    let event = Event::new(name).unwrap();
    event.init_event_with_bubbles(name, true);
    event
}

#[wasm_bindgen_test]
async fn each_failure_is_an_alert_with_its_own_advice() {
    let page = Mounted::new("en", ErrorList).await;
    let heads = [
        AdapterError::UnsupportedBrowser,
        AdapterError::InsecurePage,
        AdapterError::AppleTablet,
        AdapterError::NonePicked(Api::Serial),
    ];
    let failures = [
        Failure::Port(PortError::Busy),
        Failure::Silence,
        Failure::OnlyEcho,
        Failure::Garbled,
        Failure::AsksForPause,
    ];
    let all = heads
        .map(AppError::Head)
        .into_iter()
        .chain(failures.map(|failure| AppError::Dialogue(failure, Connection::Optical)));
    all.for_each(|error| page.owner.with(use_errors).report(error));
    drawn().await;
    let titles: std::collections::BTreeSet<_> =
        page.all("[role=alert] .title").iter().map(HtmlElement::inner_text).collect();
    assert_eq!(titles.len(), 9);
    assert!(
        page.text("[role=alert]").contains("dialout")
            && page.text("button").contains("Choose a USB device")
    );
}

async fn settings_of(reading: Arc<Reading>) -> Mounted {
    let build = move || {
        use_dialogues().on_screen.set(Some(OnScreen {
            has_all_settings: true,
            ..OnScreen::of(reading, Plan::default())
        }));
        view! { <SettingsPage /> }
    };
    Mounted::new("en", build).await
}

#[wasm_bindgen_test]
async fn a_change_is_checked_then_shown_as_old_and_new_and_nothing_is_sent() {
    let page = settings_of(dry_sharky()).await;
    let enter = |text: &str| {
        let field = &page.all("input[inputmode]")[2];
        field.unchecked_ref::<HtmlInputElement>().set_value(text);
        field.dispatch_event(&bubbling("input")).unwrap();
    };
    enter("1.2345");
    page.press("Set counter 1").await;
    assert_eq!(
        (page.text("[role=alert]"), page.all("dialog").len()),
        ("This counter counts in steps of 0.001. Enter fewer decimal places.".into(), 0)
    );
    enter("12,345");
    page.press("Set counter 1").await;
    assert_eq!(page.text("dialog dd"), "SHARKY 775 · 12345678 | 0.048 m³ | 12.345 m³");
    page.press("Cancel").await;
    page.press("Clear operating time").await;
    assert_eq!(page.text("dialog .notice"), "This cannot be undone.");
    page.press("Cancel").await;
    assert!(
        page.all("dialog").is_empty()
            && page.owner.with(use_dialogues).trace.get_untracked().is_none()
    );
}

#[wasm_bindgen_test]
async fn an_unsure_model_offers_no_confirm_for_its_own_commands() {
    let page = settings_of(reading("24 23 28", "0B 26 53 65 08")).await;
    page.press("Clear operating time").await;
    assert_eq!(page.text("dialog button"), "Cancel");
}

#[wasm_bindgen_test]
async fn an_axis_has_no_places_that_the_values_lack() {
    let column = |kwh| Column {
        x: 0.0,
        values: vec![Some(Decimal::new(kwh, 0))],
        label: String::new(),
        caption: String::new(),
    };
    let columns = vec![column(22_282), column(22_283)];
    let page = Mounted::new("en", || view! { <LineChart title="" columns /> }).await;
    let labels: Vec<_> =
        page.all(".beside").iter().filter_map(|label| label.text_content()).collect();
    assert_eq!(labels, ["22,282", "22,283"]);
}

#[wasm_bindgen_test]
fn the_published_routes_stay() {
    let routes = [
        ("#/", Route::Read),
        ("#/history", Route::History),
        ("#/configure", Route::Configure),
        ("#/archive", Route::Archive),
        ("#/decode", Route::Decode),
        ("#/live", Route::Live),
        ("#/scan", Route::Scan),
        ("#/diagnosis", Route::Diagnosis),
        ("#/round", Route::Round),
        ("#/report", Route::Report),
        ("#/bill", Route::Bill),
        ("#/type", Route::Type),
        ("#/tools", Route::Tools),
        ("#/memory", Route::Memory),
    ];
    for (hash, route) in routes {
        assert_eq!((Route::parse(hash), route.href().as_str()), (route, hash));
    }
    assert_eq!(
        [Route::parse("#/nowhere"), Route::parse("#/history?demo")],
        [Route::Read, Route::History]
    );
}

#[wasm_bindgen_test]
fn a_lasting_signal_tells_its_readers_of_changes_until_their_page_is_gone() {
    let app = Owner::new();
    let count = app.with(|| LastingSignal::new(1));
    let page = app.child();
    let doubled = page.with(|| ArcMemo::new(move |_| count.get() * 2));
    for new in [2, 3] {
        count.set(new);
        assert_eq!(doubled.get_untracked(), new * 2);
    }
    page.cleanup();
    count.set(4);
    assert_eq!(doubled.get_untracked(), 6);
}
