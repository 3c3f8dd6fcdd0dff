//! Which page a route shows. All but the first are in a module of their own, which is fetched while
//! the user looks at the first.

use leptos::either::Either;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::wasm_split::{SplitLoaderError, wasm_split};
use leptos_fluent::tr;

use crate::ui::components::Alert;
use crate::ui::route::Route;
use crate::ui::{archive, bill, history, read, report, round, settings, tools};

type PageOf = fn(Route) -> AnyView;

fn page_of(route: Route) -> AnyView {
    match route {
        Route::Read => view! { <read::ReadPage /> }.into_any(),
        Route::History => view! { <history::HistoryPage /> }.into_any(),
        Route::Bill => view! { <bill::BillPage /> }.into_any(),
        Route::Round => view! { <round::RoundPage /> }.into_any(),
        Route::Archive => view! { <archive::ArchivePage /> }.into_any(),
        Route::Meter(meter) => view! { <archive::MeterPage meter /> }.into_any(),
        Route::Entry(key) => view! { <archive::EntryPage key /> }.into_any(),
        Route::Report => view! { <report::ReportPage /> }.into_any(),
        Route::Configure => view! { <settings::SettingsPage /> }.into_any(),
        Route::Tools => view! { <tools::ToolsPage /> }.into_any(),
        Route::Decode => view! { <tools::DecodePage /> }.into_any(),
        Route::Live => view! { <tools::LivePage /> }.into_any(),
        Route::Scan => view! { <tools::ScanPage /> }.into_any(),
        Route::Diagnosis => view! { <tools::DiagnosisPage /> }.into_any(),
        Route::Memory => view! { <tools::MemoryPage /> }.into_any(),
    }
}

/// The build moves all code that is reached only from here into `split_pages.wasm`.
#[wasm_split(pages, wasm_split_path = ::leptos::wasm_split, fallible)]
fn fetch_pages() -> Result<PageOf, SplitLoaderError> {
    Ok(page_of)
}

#[derive(Clone, Copy, Default)]
pub struct LaterPages(RwSignal<Option<Result<PageOf, ()>>>);

impl LaterPages {
    /// At once, not on demand: after an update in another tab this version's files are gone.
    pub fn load() -> Self {
        let pages = Self::default();
        spawn_local(async move { pages.0.set(Some(fetch_pages().await.map_err(drop))) });
        pages
    }
}

#[component]
pub fn PageAt(route: Route, later: LaterPages) -> impl IntoView {
    if route == Route::Read {
        return Either::Left(view! { <read::ReadPage /> });
    }
    Either::Right(move || {
        later.0.get().map(|loaded| match loaded {
            Ok(page_of) => page_of(route.clone()),
            Err(()) => view! { <Alert text=tr!("page-not-loaded") /> }.into_any(),
        })
    })
}
