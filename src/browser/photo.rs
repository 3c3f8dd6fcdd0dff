//! Scales a camera's picture down to a size that a round can hold by the hundred.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{
    Blob, ImageBitmap, ImageEncodeOptions, OffscreenCanvas, OffscreenCanvasRenderingContext2d,
};

use super::files;
use super::js::{settle, window};

/// The length in pixels of a photo's longer side, at which a meter's number is still legible.
const LONGER_SIDE: f64 = 1600.0;
const JPEG_QUALITY: f64 = 0.75;

/// Returns the picture as an upright JPEG. Drawing it anew also drops the place and the device that a
/// camera notes in the file. It fails if the browser cannot decode the picture.
pub async fn scaled_down(picture: &Blob) -> Result<Vec<u8>, JsValue> {
    let bitmap: ImageBitmap =
        settle(window().create_image_bitmap_with_blob(picture)?).await?.unchecked_into();
    let scale = (LONGER_SIDE / f64::from(bitmap.width().max(bitmap.height()))).min(1.0);
    let [width, height] =
        [bitmap.width(), bitmap.height()].map(|side| (f64::from(side) * scale).round().max(1.0));
    let canvas = OffscreenCanvas::new(width as u32, height as u32)?;
    let context: OffscreenCanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    // A JPEG has no transparency, and would show it as black.
    context.set_fill_style_str("white");
    context.fill_rect(0.0, 0.0, width, height);
    context.draw_image_with_image_bitmap_and_dw_and_dh(&bitmap, 0.0, 0.0, width, height)?;
    bitmap.close();
    let options = ImageEncodeOptions::new();
    options.set_type("image/jpeg");
    options.set_quality(JPEG_QUALITY);
    let jpeg: Blob = settle(canvas.convert_to_blob_with_options(&options)?).await?.unchecked_into();
    files::read(&jpeg, usize::MAX).await.map_err(|_| JsValue::NULL)
}
