//! One file a page.

mod archive;
mod configure;
mod confirm;
mod decode;
mod diagnosis;
mod history;
mod live;
mod memory;
mod meter;
mod read;
pub mod report;
mod round;
mod round_import;
pub mod safekeeping;
mod scan;

use super::app::App;
use super::route::Route;
use super::widgets::AnyView;

pub fn page_at(app: App, route: Route) -> AnyView {
    match route {
        Route::Read => read::page_view(app),
        Route::Live => live::page_view(app),
        Route::Scan => scan::page_view(app),
        Route::Diagnosis => diagnosis::page_view(app),
        Route::History => history::page_view(app),
        Route::Configure => configure::page_view(app),
        Route::Archive => archive::page_view(app),
        Route::Meter(meter) => meter::page_view(app, meter),
        Route::Entry(key) => meter::entry_view(app, key),
        Route::Round => round::page_view(app),
        Route::Report => report::page_view(app),
        Route::Decode => decode::page_view(app),
    }
}
