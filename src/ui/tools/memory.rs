//! The page `#/memory` reads a meter's raw memory, and never writes to it.

use export::json;
use leptos::prelude::*;
use master::mbus;
use master::mbus::MemoryArea;
use protocol::hex;
use serde::Serialize;

use crate::ui::components::{Button, Choice, DialogueButton, Only, Page, TextField, use_files};
use crate::ui::context::{
    AppError, LastingSignal, use_demo, use_dialogues, use_draft, use_errors, use_page_state,
};
use crate::ui::reading::ConnectionOptions;

/// The choice that stands for whatever address the user types.
const FROM_ADDRESS: MemoryArea = MemoryArea::At(0);

#[derive(Serialize)]
struct Dump<'a> {
    format: &'static str,
    demo: bool,
    pages: &'a [mbus::MemoryPage],
}

#[derive(Clone, Copy, Default)]
struct LastRead(LastingSignal<Vec<mbus::MemoryPage>>);

fn listing(page: &mbus::MemoryPage) -> String {
    let line = |(bytes, offset): (&[u8], u16)| match page.address {
        Some(address) => format!("{:04X}  {}\n", address.wrapping_add(offset), hex::spaced(bytes)),
        None => format!("+{offset:03X}  {}\n", hex::spaced(bytes)),
    };
    page.data.0.chunks(16).zip((0..).step_by(16)).map(line).collect()
}

#[component]
pub fn MemoryPage() -> impl IntoView {
    let (dialogues, errors, files) = (use_dialogues(), use_errors(), use_files());
    let demo = use_demo().is_on();
    let LastRead(last) = use_page_state();
    let (area, count) = (RwSignal::new(FROM_ADDRESS), RwSignal::new(2));
    let start = use_draft("memory address", "1780");
    let read = move || {
        let address = u16::from_str_radix(start.read().trim().trim_start_matches("0x"), 16);
        let area = match (area.get(), address) {
            (FROM_ADDRESS, Ok(address)) => MemoryArea::At(address),
            (FROM_ADDRESS, Err(_)) => return errors.report(AppError::MemoryAddress),
            (area, _) => area,
        };
        let count = count.get();
        dialogues.run(async move |session, _| {
            let mut pages = Vec::new();
            let result = master::read_memory(session, area, count, &mut pages).await;
            last.set(pages);
            result
        });
    };
    let download = move || {
        let dump = Dump { format: "meterlens-memory/1", demo, pages: &last.read() };
        files.save("memory.json", json::pretty(&dump));
    };
    let areas = vec![
        (FROM_ADDRESS, tr!("memory-from-address")),
        (MemoryArea::LoadManagement, tr!("memory-load-management")),
        (MemoryArea::Manufacturing, tr!("memory-manufacturing")),
    ];
    let counts = [1, 2, 4, 8, 16, 32].map(|count: u16| (count, count.to_string())).into();
    let text = move || last.read().iter().map(listing).collect::<Vec<_>>().join("\n");
    view! {
        <Page title=tr!("memory-viewer")>
            <div class="card">
                <p class="hint">{tr!("memory-hint")}</p>
                <div class="fields">
                    <Choice label=tr!("memory-area") options=areas value=area />
                    <Only when=move || area.get() == FROM_ADDRESS>
                        <TextField label=tr!("start-address") value=start />
                    </Only>
                    <Choice label=tr!("blocks") options=counts value=count />
                </div>
                <div class="row">
                    <DialogueButton label=tr!("read-memory") look="primary" on_press=read />
                </div>
                <Only when=move || !last.read().is_empty()>
                    <pre class="scroll" tabindex="0">
                        {text}
                    </pre>
                    <div class="row">
                        <Button label=tr!("download-memory") on_press=download />
                    </div>
                </Only>
            </div>
            <ConnectionOptions />
        </Page>
    }
}
