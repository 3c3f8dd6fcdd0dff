//! The implementation of [`Port`] over Web Serial.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint8Array;
use master::{Capabilities, LineSettings, Port, PortError, Received, Task};
use serde::Deserialize;
use usb::Chip;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::{
    ParityType, ReadableStream, ReadableStreamDefaultReader, SerialOptions, SerialOutputSignals,
    SerialPort, WritableStream, WritableStreamDefaultWriter,
};

use super::inbox::Inbox;
use super::js::{error_name, property, settle};

/// The size of the port's buffers. The default of 255 bytes is less than the longest telegram.
const BUFFER_SIZE: u32 = 4096;
/// The errors that end only the current stream, after which the port offers a new one.
const LINE_ERRORS: [&str; 4] = ["ParityError", "FramingError", "BreakError", "BufferOverrunError"];

pub struct WebSerialPort {
    port: SerialPort,
    opened: Option<Rc<OpenState>>,
    writer: Option<WritableStreamDefaultWriter>,
}

#[derive(Default)]
struct OpenState {
    inbox: Inbox,
    reader: RefCell<Option<ReadableStreamDefaultReader>>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct PortInfo {
    usb_vendor_id: Option<u16>,
    usb_product_id: Option<u16>,
    bluetooth_service_class_id: Option<String>,
}

#[derive(Deserialize)]
struct Chunk {
    /// The bytes, or `undefined` at the end of the stream.
    #[serde(default, with = "serde_wasm_bindgen::preserve")]
    value: JsValue,
}

fn info(port: &SerialPort) -> PortInfo {
    serde_wasm_bindgen::from_value(port.get_info().into()).unwrap_or_default()
}

fn bytes_of(result: JsValue) -> Option<Uint8Array> {
    serde_wasm_bindgen::from_value::<Chunk>(result).ok()?.value.dyn_into().ok()
}

pub fn usb_ids(port: &SerialPort) -> Option<(u16, u16)> {
    let info = info(port);
    info.usb_vendor_id.zip(info.usb_product_id)
}

pub fn is_bluetooth(port: &SerialPort) -> bool {
    info(port).bluetooth_service_class_id.is_some()
}

/// Tells whether a port is worth opening. A Bluetooth head counts as disconnected whenever it is
/// closed, so only opening it tells.
pub fn may_be_connected(port: &SerialPort) -> bool {
    is_bluetooth(port) || property::<JsValue>(port, "connected").is_none_or(|is| is.is_truthy())
}

fn open_error(port: &SerialPort, error: &JsValue) -> PortError {
    let is_open_here = error_name(error) == "InvalidStateError";
    if is_bluetooth(port) && !is_open_here {
        PortError::OutOfReach
    } else if may_be_connected(port) {
        PortError::Busy
    } else {
        PortError::Unplugged
    }
}

fn stream_error(error: &JsValue) -> PortError {
    if error_name(error) == "NetworkError" { PortError::Unplugged } else { PortError::Faulty }
}

async fn read_loop(port: SerialPort, opened: Rc<OpenState>) {
    let inbox = &opened.inbox;
    while !inbox.is_closing.get() {
        let stream = property::<ReadableStream>(&port, "readable");
        let Some(reader) = stream.and_then(|stream| ReadableStreamDefaultReader::new(&stream).ok())
        else {
            return inbox.fail(PortError::Unplugged);
        };
        opened.reader.replace(Some(reader.clone()));
        let error = loop {
            match settle(reader.read()).await.map(bytes_of) {
                Ok(Some(chunk)) => inbox.push(Received::Bytes(chunk.to_vec())),
                Ok(None) => return inbox.fail(PortError::Unplugged),
                Err(error) => break error,
            }
        };
        reader.release_lock();
        if !LINE_ERRORS.contains(&error_name(&error).as_str()) {
            return inbox.fail(stream_error(&error));
        }
        inbox.push(Received::LineError);
    }
}

impl WebSerialPort {
    pub fn new(port: SerialPort) -> Self {
        Self { port, opened: None, writer: None }
    }

    fn writer(&mut self) -> Result<WritableStreamDefaultWriter, PortError> {
        if self.writer.is_none() {
            let stream = property::<WritableStream>(&self.port, "writable");
            self.writer = stream.and_then(|stream| stream.get_writer().ok());
        }
        self.writer.clone().ok_or(PortError::Unplugged)
    }
}

impl Port for WebSerialPort {
    fn capabilities(&self) -> Capabilities {
        let chip = usb_ids(&self.port).and_then(|(vendor, product)| Chip::by_ids(vendor, product));
        Capabilities {
            reports_parity: chip.is_some_and(|chip| chip.system_reports_parity),
            changes_line: !is_bluetooth(&self.port),
        }
    }

    /// Closes and reopens the port, since Web Serial has no other way to change the line settings.
    fn open(&mut self, line: LineSettings) -> Task<'_, Result<(), PortError>> {
        Box::pin(async move {
            self.close().await;
            let options = SerialOptions::new(line.baud);
            options.set_stop_bits(1 + u8::from(line.two_stop_bits));
            options.set_parity(if line.even_parity { ParityType::Even } else { ParityType::None });
            options.set_buffer_size(BUFFER_SIZE);
            let refusal = |error| open_error(&self.port, &error);
            settle(self.port.open(&options)).await.map_err(refusal)?;
            spawn_local(read_loop(self.port.clone(), self.opened.insert(Rc::default()).clone()));
            // DTR and RTS power some heads. A port without these lines refuses, which does no harm.
            let signals = SerialOutputSignals::new();
            signals.set_data_terminal_ready(true);
            signals.set_request_to_send(true);
            let _ = settle(self.port.set_signals_with_signals(&signals)).await;
            Ok(())
        })
    }

    fn write<'a>(&'a mut self, bytes: &'a [u8]) -> Task<'a, Result<(), PortError>> {
        Box::pin(async move {
            let written = self.writer()?.write_with_chunk(&Uint8Array::from(bytes));
            settle(written).await.map(drop).map_err(|error| stream_error(&error))
        })
    }

    fn drain(&mut self) -> Task<'_, ()> {
        Box::pin(async move {
            if let Some(writer) = self.writer.take() {
                let drained = writer.close();
                writer.release_lock();
                // An error is ignored here, because a port that is gone fails at the next step.
                let _ = settle(drained).await;
            }
        })
    }

    fn read(&mut self) -> Task<'_, Result<Received, PortError>> {
        Box::pin(async move { self.opened.as_ref().ok_or(PortError::Faulty)?.inbox.next().await })
    }

    /// Closes the port. Errors are ignored, since they mean that it is unplugged and already
    /// closed.
    fn close(&mut self) -> Task<'_, ()> {
        Box::pin(async move {
            let Some(opened) = self.opened.take() else { return };
            opened.inbox.is_closing.set(true);
            if let Some(reader) = opened.reader.take() {
                let _ = settle(reader.cancel()).await;
                reader.release_lock();
            }
            if let Some(writer) = self.writer.take() {
                writer.release_lock();
            }
            let _ = settle(self.port.close()).await;
        })
    }
}
