//! This module builds one reading in advance without showing it, because the browser compiles each
//! function on its first call, which would delay the first real reading by some 50 ms.

use std::sync::Arc;

use leptos::prelude::*;
use protocol::hex;
use reading::{Capture, ModelChoices, Source};

use super::{ReadingDownloads, ReadingView};
use crate::ui::context::today;
use crate::ui::text::format;

const TELEGRAM: &str =
    "68 15 15 68 08 01 72 78 56 34 12 A5 11 40 04 01 00 00 00 0C 06 82 22 02 00 42 16";

pub fn warm_up() {
    format::date(today());
    let telegram = hex::parse(TELEGRAM).unwrap_or_default();
    let capture = Capture { source: Source::Demo, ..Capture::pasted(telegram) };
    if let Ok(reading) = makes::decode(capture, &ModelChoices::new()) {
        let reading = Signal::stored(Arc::new(reading));
        let view = view! {
            <ReadingView reading>
                <ReadingDownloads reading />
            </ReadingView>
        };
        drop(view.build());
    }
}
