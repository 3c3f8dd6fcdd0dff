//! Reads and writes workbooks by running `crates/workbooks` in a worker. Each job gets a worker of
//! its own, so that its memory is freed afterwards.

use super::BrowserClock;
use export::workbook::{Job, Workbook, WorkbookError};
use futures_lite::future::or;
use gloo_timers::future::TimeoutFuture;
use js_sys::{Array, Promise, Uint8Array};
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, MessageEvent, Worker, WorkerOptions, WorkerType};

use super::js::settle;

/// The time limit for a job, which is far more than a file within the limits takes on a slow
/// tablet.
const TIMEOUT_MS: u32 = 60_000;

/// Runs a job on a file, and returns the file that it makes.
pub async fn run(job: &Job, file: &[u8]) -> Result<Vec<u8>, WorkbookError> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    let worker = Worker::new_with_options("workbooks.js", &options)
        .map_err(|_| WorkbookError::Unavailable)?;
    let answer = Promise::new(&mut |resolve, _| {
        worker.set_onmessage(Some(&resolve));
        worker.set_onerror(Some(&resolve));
    });
    let job = serde_json::to_string(job).unwrap_or_default();
    worker
        .post_message(&Array::of2(&job.into(), &Uint8Array::from(file)))
        .map_err(|_| WorkbookError::Unavailable)?;
    let timeout = async {
        TimeoutFuture::new(TIMEOUT_MS).await;
        Err(JsValue::NULL)
    };
    let event = or(settle(answer), timeout).await;
    worker.terminate();
    let event: Event = event.map_err(|_| WorkbookError::Exhausted)?.unchecked_into();
    event.prevent_default();
    let data = event.dyn_into::<MessageEvent>().map(|message| message.data());
    let data = data.ok().filter(|data| !data.is_undefined()).ok_or(WorkbookError::Unavailable)?;
    data.dyn_into::<Uint8Array>().map(|file| file.to_vec()).map_err(|error| {
        let named = error.as_string().and_then(|error| serde_json::from_str(&error).ok());
        named.unwrap_or(WorkbookError::Exhausted)
    })
}

/// Parses an answer as text, so that the parser is not compiled a second time for bytes.
fn parse<Answer: DeserializeOwned>(json: &[u8]) -> Option<Answer> {
    serde_json::from_str(str::from_utf8(json).ok()?).ok()
}

/// Reads a workbook in any format. For XLS or ODS, it also returns the converted XLSX file.
pub async fn open(file: &[u8]) -> Result<(Workbook, Option<Vec<u8>>), WorkbookError> {
    match read(file).await {
        Err(WorkbookError::NotXlsx) => {
            convert(file).await.map(|(xlsx, workbook)| (workbook, Some(xlsx)))
        }
        read => read.map(|workbook| (workbook, None)),
    }
}

/// Reads an XLSX file.
async fn read(file: &[u8]) -> Result<Workbook, WorkbookError> {
    parse(&run(&Job::Read, file).await?).ok_or(WorkbookError::Damaged)
}

/// Converts an XLS or ODS file. Returns the XLSX file, and what it holds.
async fn convert(file: &[u8]) -> Result<(Vec<u8>, Workbook), WorkbookError> {
    let converted = run(&Job::Convert, file).await?;
    let mut workbook = read(&converted).await?;
    let formulas: Vec<_> = parse(&run(&Job::FindFormulas, file).await?).unwrap_or_default();
    for (sheet, formulas) in workbook.sheets.iter_mut().zip(formulas) {
        sheet.layout.former_formulas = formulas;
    }
    Ok((converted, workbook))
}

/// Packs files, each with its name, into a ZIP archive.
pub async fn zip(files: Vec<(String, Vec<u8>)>) -> Result<Vec<u8>, WorkbookError> {
    let (mut entries, mut bytes) = (Vec::new(), Vec::new());
    for (name, content) in files {
        entries.push((name, content.len()));
        bytes.extend(content);
    }
    let now = BrowserClock::unix_milliseconds() / 1000;
    let time = now + 60 * i64::from(BrowserClock::offset_at(now));
    run(&Job::Zip { entries, time }, &bytes).await
}
