//! Reads and writes workbooks by running `crates/workbooks` in a worker. Each job gets a worker of
//! its own, so that its memory is freed afterwards.

use export::cells::{WorkbookError, Worksheet};
use futures_lite::future::or;
use gloo_timers::future::TimeoutFuture;
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, MessageEvent, Worker, WorkerOptions, WorkerType};

use super::js::settle;

/// The time limit for a job, which is far more than a file within the limits takes on a slow
/// tablet.
const TIMEOUT_MS: u32 = 60_000;

async fn run_job(job: &JsValue) -> Result<JsValue, WorkbookError> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    let worker = Worker::new_with_options("workbooks.js", &options)
        .map_err(|_| WorkbookError::Unavailable)?;
    let answer = Promise::new(&mut |resolve, _| {
        worker.set_onmessage(Some(&resolve));
        worker.set_onerror(Some(&resolve));
    });
    worker.post_message(job).map_err(|_| WorkbookError::Unavailable)?;
    let timeout = async {
        TimeoutFuture::new(TIMEOUT_MS).await;
        Err(JsValue::NULL)
    };
    let event = or(settle(answer), timeout).await;
    worker.terminate();
    let event: Event = event.map_err(|_| WorkbookError::TooManyCells)?.unchecked_into();
    event.prevent_default();
    let data = event.dyn_into::<MessageEvent>().map(|message| message.data());
    data.ok().filter(|data| !data.is_undefined()).ok_or(WorkbookError::Unavailable)
}

pub async fn read(file: &[u8]) -> Result<Vec<Worksheet>, WorkbookError> {
    let json = run_job(&Uint8Array::from(file)).await?.as_string().unwrap_or_default();
    serde_json::from_str(&json).unwrap_or(Err(WorkbookError::Damaged))
}

/// Writes the sheets as an XLSX file.
pub async fn write(sheets: &[Worksheet]) -> Result<Vec<u8>, WorkbookError> {
    let file = run_job(&serde_json::to_string(sheets).unwrap_or_default().into()).await?;
    file.dyn_into::<Uint8Array>().map(|file| file.to_vec()).map_err(|_| WorkbookError::TooManyCells)
}
