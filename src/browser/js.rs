//! Small helpers over JavaScript values.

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

/// Any promise, whatever web-sys says it holds.
pub async fn settle(promise: impl Into<JsValue>) -> Result<JsValue, JsValue> {
    JsFuture::from(promise.into().unchecked_into::<Promise>()).await
}

/// None if the property is missing, as whole APIs are in some browsers.
pub fn property<T: JsCast>(object: &JsValue, name: &str) -> Option<T> {
    let value = Reflect::get(object, &name.into()).ok()?;
    (!value.is_undefined() && !value.is_null()).then(|| value.unchecked_into())
}

/// For the few methods that web-sys lacks.
pub fn call(object: &JsValue, method: &str, arguments: &[JsValue]) -> Result<JsValue, JsValue> {
    let function: Function = property(object, method).ok_or(JsValue::UNDEFINED)?;
    Reflect::apply(&function, object, &arguments.iter().collect())
}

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

/// For as long as the page lives.
pub fn listen(target: &EventTarget, event: &str, handler: Box<dyn Fn(Event)>) {
    let handler = Closure::wrap(handler).into_js_value();
    // This fails only for a handler that is no function.
    let _ = target.add_event_listener_with_callback(event, handler.unchecked_ref());
}
