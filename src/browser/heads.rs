//! Finds the optical head, through Web Serial or WebUSB.

use std::cell::RefCell;

use master::{Port, WakeUp};
use usb::Chip;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Serial, SerialPort, Usb, UsbDevice, UsbDeviceRequestOptions};

use super::js::{error_name, items, navigator, property, settle, window};
use super::web_serial::WebSerialPort;
use super::web_usb::WebUsbPort;
use super::{preferences, web_serial, web_usb};

const LAST_HEAD: &str = "head";

thread_local! {
    /// The head that the user picked since the page was loaded. Unlike the stored id, it tells two
    /// heads of the same make apart.
    static CHOSEN: RefCell<Option<Head>> = const { RefCell::new(None) };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    Serial,
    Usb,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Head {
    Serial(SerialPort),
    Usb(UsbDevice),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HeadError {
    /// The page is not served securely, so the browser hides both APIs.
    InsecurePage,
    /// The device is an iPad or iPhone, on which no browser has either API.
    AppleTablet,
    UnsupportedBrowser,
    /// The user closed the chooser without picking a head.
    NonePicked(Api),
    /// Access is forbidden by a policy, or because the page is embedded in another.
    Blocked,
    /// There is no WebUSB driver for the chip in the head with this id.
    UnknownChip(String),
}

fn serial() -> Option<Serial> {
    property(&navigator(), "serial")
}

fn usb() -> Option<Usb> {
    property(&navigator(), "usb")
}

impl Api {
    /// Returns the API whose chooser opens first. On Android that is WebUSB, because
    /// `navigator.serial` exists there even where it reaches no USB adapter. An Android tablet
    /// poses as Linux with a touch screen.
    pub fn preferred() -> Result<Self, HeadError> {
        let (agent, has_touch) =
            (navigator().user_agent().unwrap_or_default(), navigator().max_touch_points() > 1);
        let is_arm_linux = navigator().platform().is_ok_and(|name| name.starts_with("Linux a"));
        let is_android =
            agent.contains("Android") || is_arm_linux && has_touch && !agent.contains("CrOS");
        let is_apple_tablet = agent.contains("iPad")
            || agent.contains("iPhone")
            || agent.contains("Macintosh") && has_touch;
        match (serial(), usb()) {
            (_, Some(_)) if is_android => Ok(Self::Usb),
            (Some(_), _) => Ok(Self::Serial),
            (None, Some(_)) => Ok(Self::Usb),
            _ if is_apple_tablet => Err(HeadError::AppleTablet),
            _ if !window().is_secure_context() => Err(HeadError::InsecurePage),
            _ => Err(HeadError::UnsupportedBrowser),
        }
    }

    /// Returns the other API, if this browser has it.
    pub fn fallback(self) -> Option<Self> {
        match self {
            Self::Serial => usb().map(|_| Self::Usb),
            Self::Usb => serial().map(|_| Self::Serial),
        }
    }
}

async fn items_of<T: JsCast>(promise: Option<impl Into<JsValue>>) -> Vec<T> {
    let Some(promise) = promise else { return Vec::new() };
    settle(promise).await.map(items).unwrap_or_default()
}

impl Head {
    /// Lists the heads that the page may use. Each dialogue asks anew, because the browser's object
    /// for a head stops working once that is unplugged.
    async fn granted() -> Vec<Self> {
        let ports = items_of(serial().map(|serial| serial.get_ports())).await.into_iter();
        let devices = items_of(usb().map(|usb| usb.get_devices())).await.into_iter();
        let ports = ports.filter(web_serial::may_be_connected).map(Self::Serial);
        ports.chain(devices.map(Self::Usb)).collect()
    }

    /// Lists the devices ahead of the first read, because the browser is slow the first time.
    pub fn prepare() {
        wasm_bindgen_futures::spawn_local(async { drop(Self::granted().await) });
    }

    /// Returns the head last used or the only granted one, or else lets the user pick one.
    pub async fn find() -> Result<Self, HeadError> {
        let api = Api::preferred()?;
        let mut granted = Self::granted().await;
        if let Some(chosen) =
            CHOSEN.with_borrow(Clone::clone).filter(|chosen| granted.contains(chosen))
        {
            return Ok(chosen);
        }
        if granted.len() > 1 {
            granted.retain(|head| Some(head.id()) == preferences::get(LAST_HEAD));
        }
        match <[Self; 1]>::try_from(granted) {
            Ok([only]) => Ok(only),
            Err(_) => Self::choose(api).await,
        }
    }

    /// Opens the browser's chooser, which is allowed only just after a click. The chooser has no
    /// filter, since the makers of heads use their own USB ids.
    pub async fn choose(api: Api) -> Result<Self, HeadError> {
        let picked = match (api, serial(), usb()) {
            (Api::Serial, Some(serial), _) => {
                settle(serial.request_port()).await.map(|port| Self::Serial(port.unchecked_into()))
            }
            (Api::Usb, _, Some(usb)) => {
                let request = usb.request_device(&UsbDeviceRequestOptions::new(&[]));
                settle(request).await.map(|device| Self::Usb(device.unchecked_into()))
            }
            _ => return Err(HeadError::UnsupportedBrowser),
        };
        let head = picked.map_err(|error| match error_name(&error).as_str() {
            "SecurityError" => HeadError::Blocked,
            _ => HeadError::NonePicked(api),
        })?;
        preferences::set(LAST_HEAD, &head.id());
        CHOSEN.set(Some(head.clone()));
        Ok(head)
    }

    /// Returns a name made of the API and the USB ids, which is the same for all heads of one make.
    pub fn id(&self) -> String {
        let (api, ids) = match self {
            Self::Serial(port) if web_serial::is_bluetooth(port) => ("Bluetooth", None),
            Self::Serial(port) => ("Serial", web_serial::usb_ids(port)),
            Self::Usb(device) => ("USB", Some((device.vendor_id(), device.product_id()))),
        };
        ids.map_or(api.to_owned(), |(vendor, product)| format!("{api} {vendor:04X}:{product:04X}"))
    }

    pub fn port(&self) -> Result<Box<dyn Port>, HeadError> {
        Ok(match self {
            Self::Serial(port) => Box::new(WebSerialPort::new(port.clone())),
            Self::Usb(device) => {
                let chip = chosen_chip(&self.id()).or_else(|| Chip::of(&web_usb::describe(device)));
                let chip = chip.ok_or(HeadError::UnknownChip(self.id()))?;
                Box::new(WebUsbPort::new(device.clone(), chip))
            }
        })
    }

    /// Returns the wake-up that was remembered for this make of head.
    pub fn known_wake_up(&self) -> Option<WakeUp> {
        makes::wake_up(&preferences::get(&format!("wake-up {}", self.id()))?)
    }

    pub fn remember_wake_up(&self, wake_up: WakeUp) {
        preferences::set(&format!("wake-up {}", self.id()), wake_up.key);
    }
}

pub fn last_head_id() -> Option<String> {
    preferences::get(LAST_HEAD)
}

/// Returns the USB chip that the user has chosen for a make of head.
pub fn chosen_chip(head_id: &str) -> Option<&'static Chip> {
    Chip::by_name(&preferences::get(&format!("chip {head_id}"))?)
}

/// Stores the user's choice of USB chip. With an empty name, the chip is recognised by its ids
/// again.
pub fn choose_chip(head_id: &str, chip: &str) {
    preferences::set(&format!("chip {head_id}"), chip);
}
