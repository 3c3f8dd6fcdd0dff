//! Reads, downloads and shares files, all without a server.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Blob;
use web_sys::{File, FilePropertyBag, HtmlAnchorElement, ShareData, Url};

use super::after;
use super::js::{call, error_name, navigator, settle, window};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileError {
    TooLarge,
    Unreadable,
}

fn file(name: &str, content: &[u8]) -> Result<File, JsValue> {
    let options = FilePropertyBag::new();
    options.set_type(match name.rsplit('.').next() {
        Some("csv") => "text/csv",
        Some("xlsx") => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        Some("xlsm") => "application/vnd.ms-excel.sheet.macroEnabled.12",
        Some("zip") => "application/zip",
        _ => "application/json",
    });
    let parts = Array::of1(&Uint8Array::from(content));
    File::new_with_u8_array_sequence_and_options(&parts, name, &options)
}

fn share_data(name: &str, content: &[u8]) -> Result<ShareData, JsValue> {
    let data = ShareData::new();
    data.set_files(&Array::of1(&file(name, content)?.into()));
    Ok(data)
}

/// Tells whether the device has a share sheet that takes a file with this name.
pub fn can_share(name: &str) -> bool {
    let answer =
        share_data(name, &[]).and_then(|data| call(&navigator(), "canShare", &[data.into()]));
    answer.is_ok_and(|answer| answer.is_truthy())
}

/// Opens the share sheet, which the browser allows only just after a click. It is not an error if
/// the user closes the sheet.
pub async fn share(name: &str, content: &[u8]) -> Result<(), JsValue> {
    match settle(navigator().share_with_data(&share_data(name, content)?)).await {
        Err(error) if error_name(&error) != "AbortError" => Err(error),
        _ => Ok(()),
    }
}

pub fn download(name: &str, content: &[u8]) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(&file(name, content)?.into())?;
    let document = window().document().ok_or(JsValue::UNDEFINED)?;
    let link: HtmlAnchorElement = document.create_element("a")?.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    after(60_000, move || drop(Url::revoke_object_url(&url)));
    Ok(())
}

/// Reads a whole file. Its size is checked before any byte is read.
pub async fn read(file: &Blob, max_bytes: usize) -> Result<Vec<u8>, FileError> {
    if file.size() > max_bytes as f64 {
        return Err(FileError::TooLarge);
    }
    let buffer = settle(file.array_buffer()).await.map_err(|_| FileError::Unreadable)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
