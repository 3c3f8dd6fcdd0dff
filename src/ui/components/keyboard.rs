//! This module lets the keyboard move within a group of elements.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

/// Moves the focus among sibling elements with the arrow keys, Home and End, so that the whole
/// group is a single stop for the Tab key.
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
        // The cast is safe for SVG elements too, since they have the same `focus` method.
        let moved = from.set_attribute("tabindex", "-1").and(to.set_attribute("tabindex", "0"));
        let _ = moved.and_then(|()| to.unchecked_into::<HtmlElement>().focus());
    }
}

/// Focuses the first element that matches a selector, once the page has been drawn anew. That also
/// scrolls it into view, and makes a screen reader announce it.
pub fn focus_soon(selector: &'static str) {
    leptos::prelude::request_animation_frame(move || {
        if let Ok(Some(element)) = leptos::prelude::document().query_selector(selector) {
            let _ = element.unchecked_into::<HtmlElement>().focus();
        }
    });
}
