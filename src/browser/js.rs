//! Small helpers for working with JavaScript values.

use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, EventTarget, Navigator, Window};

pub fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub fn navigator() -> Navigator {
    window().navigator()
}

/// Awaits any promise, whatever type web-sys declares for it.
pub async fn settle(promise: impl Into<JsValue>) -> Result<JsValue, JsValue> {
    JsFuture::from(promise.into().unchecked_into::<Promise>()).await
}

/// Reads a property without checking its type. Returns `None` if it is missing or null, as whole
/// APIs are in some browsers.
pub fn property<T: JsCast>(object: &JsValue, name: &str) -> Option<T> {
    let value = Reflect::get(object, &name.into()).ok()?;
    (!value.is_undefined() && !value.is_null()).then(|| value.unchecked_into())
}

/// Calls a method by its name, for the few that web-sys lacks.
pub fn call(object: &JsValue, method: &str, arguments: &[JsValue]) -> Result<JsValue, JsValue> {
    let function: Function = property(object, method).ok_or(JsValue::UNDEFINED)?;
    Reflect::apply(&function, object, &arguments.iter().collect())
}

/// Converts a JavaScript array without checking the type of its items.
pub fn items<T: JsCast>(array: impl Into<JsValue>) -> Vec<T> {
    array.into().unchecked_into::<Array>().iter().map(JsCast::unchecked_into).collect()
}

pub fn error_name(error: &JsValue) -> String {
    #[derive(Default, serde::Deserialize)]
    struct Named {
        name: String,
    }
    serde_wasm_bindgen::from_value::<Named>(error.clone()).unwrap_or_default().name
}

/// Adds an event listener that stays for as long as the page lives.
pub fn listen(target: &EventTarget, event: &str, handler: Box<dyn Fn(Event)>) {
    let handler = Closure::wrap(handler).into_js_value();
    // This fails only for a handler that is not a function.
    let _ = target.add_event_listener_with_callback(event, handler.unchecked_ref());
}
