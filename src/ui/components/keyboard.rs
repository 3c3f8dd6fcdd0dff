use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

/// One stop for the Tab key; the arrow keys move among siblings.
pub fn move_focus(event: KeyboardEvent) {
    let from: Element = leptos::prelude::event_target(&event);
    let to = match event.key().as_str() {
        "ArrowRight" | "ArrowDown" => from.next_element_sibling(),
        "ArrowLeft" | "ArrowUp" => from.previous_element_sibling(),
        "Home" => from.parent_element().and_then(|parent| parent.first_element_child()),
        "End" => from.parent_element().and_then(|parent| parent.last_element_child()),
        _ => return,
    };
    event.prevent_default();
    if let Some(to) = to {
        // SVG elements have the same `focus`.
        let moved = from.set_attribute("tabindex", "-1").and(to.set_attribute("tabindex", "0"));
        let _ = moved.and_then(|()| to.unchecked_into::<HtmlElement>().focus());
    }
}
