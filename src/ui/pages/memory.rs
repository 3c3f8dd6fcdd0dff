//! The read-only memory viewer on the history page.

use leptos::prelude::*;
use serde::Serialize;

use crate::master::mbus::{self, MemoryArea, MemoryPage};

use crate::protocol::hex;
use crate::reading::json;
use crate::ui::app::App;
use crate::ui::downloads::{file_name, save_file};
use crate::ui::trouble::Trouble;
use crate::ui::widgets::*;
use crate::ui::{dialogue, words};

#[derive(Serialize)]
struct Dump<'a> {
    format: &'static str,
    demo: bool,
    pages: &'a [MemoryPage],
}

fn dump(page: &MemoryPage) -> String {
    let line = |(bytes, offset): (&[u8], u16)| {
        let place = page.address.map_or_else(
            || format!("+{offset:03X}"),
            |address| format!("{:04X}", address.wrapping_add(offset)),
        );
        format!("{place}  {}\n", hex::spaced(bytes))
    };
    page.data.0.chunks(16).zip((0..).step_by(16)).map(line).collect()
}

pub fn viewer(app: App) -> AnyView {
    let (area, start, count) =
        (RwSignal::new(MemoryArea::At(0)), RwSignal::new("1780".to_owned()), RwSignal::new(2));
    let read = move || {
        let address =
            u16::from_str_radix(start.get_untracked().trim().trim_start_matches("0x"), 16);
        let (area, count) = match (area.get_untracked(), address) {
            (MemoryArea::At(_), Ok(address)) => (MemoryArea::At(address), count.get_untracked()),
            (MemoryArea::At(_), Err(_)) => return app.complain(Trouble::MemoryAddress),
            (area, _) => (area, count.get_untracked()),
        };
        dialogue::run(app, async move |session, _| {
            let mut pages = Vec::new();
            let result = mbus::read_memory(session, area, count, &mut pages).await;
            app.memory.set(pages);
            result
        });
    };
    let download = move || {
        let text = json::pretty(&Dump {
            format: "meterlens-memory/1",
            demo: app.is_demo(),
            pages: &app.memory.read_untracked(),
        });
        save_file(app, &file_name(app, "memory.json"), &text);
    };
    let areas = [MemoryArea::At(0), MemoryArea::LoadManagement, MemoryArea::Manufacturing]
        .into_iter()
        .zip(words::memory_areas().split('|'));
    let fields = vec![
        choice(
            words::memory_area(),
            areas.map(|(area, name)| (area, name.to_owned())).collect(),
            MemoryArea::At(0),
            move |chosen| area.set(chosen),
        ),
        reactive(move || {
            if area.get() == MemoryArea::At(0) {
                input(words::start_address(), "text", start, None)
            } else {
                nothing()
            }
        }),
        choice(
            words::blocks(),
            [1, 2, 4, 8, 16, 32].map(|count: u16| (count, count.to_string())).into(),
            2,
            move |chosen| count.set(chosen),
        ),
    ];
    let result =
        reactive(move || match app.memory.read().iter().map(dump).collect::<Vec<_>>().join("\n") {
            text if text.is_empty() => nothing(),
            text => stack(vec![
                view! { <pre class="scroll" tabindex="0">{text}</pre> }.into_any(),
                row(vec![button(words::download_memory(), "", download)]),
            ]),
        });
    stack(vec![
        hint(words::memory_hint()),
        group("fields", fields),
        row(vec![busy_button(app, words::read_memory(), "", read)]),
        result,
    ])
}
