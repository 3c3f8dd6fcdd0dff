//! The screen, the speaker and the other tabs. All of it is a courtesy: where the browser refuses,
//! the app goes on without.

use std::cell::OnceCell;

use js_sys::Array;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::{AudioContext, BroadcastChannel};

use super::js::{call, listen, navigator, property, settle};

thread_local! {
    static AUDIO: OnceCell<Option<AudioContext>> = const { OnceCell::new() };
    static TABS: Option<BroadcastChannel> = BroadcastChannel::new("meterlens archive").ok();
}

/// Keeps the screen on until dropped.
pub struct ScreenLock(Option<JsValue>);

impl ScreenLock {
    /// Does not wait for the browser's answer, so it costs a read no time.
    pub fn request() -> Self {
        let lock = property::<JsValue>(&navigator(), "wakeLock")
            .and_then(|api| call(&api, "request", &["screen".into()]).ok());
        if let Some(promise) = lock.clone() {
            // A refusal, as in a hidden tab, must not count as an unhandled error.
            spawn_local(async move { drop(settle(promise).await) });
        }
        Self(lock)
    }
}

impl Drop for ScreenLock {
    fn drop(&mut self) {
        let Some(promise) = self.0.take() else { return };
        spawn_local(async move {
            drop(settle(promise).await.and_then(|lock| call(&lock, "release", &[])))
        });
    }
}

/// One high tone and a short buzz for success, two low and long ones for failure.
pub fn signal_end(succeeded: bool) {
    let (pattern, pitch, starts): (&[u32], f32, &[f64]) =
        if succeeded { (&[120], 1320.0, &[0.0]) } else { (&[250, 120, 250], 330.0, &[0.0, 0.25]) };
    let _ = call(
        &navigator(),
        "vibrate",
        &[pattern.iter().copied().map(JsValue::from).collect::<Array>().into()],
    );
    AUDIO.with(|audio| {
        if let Some(audio) = audio.get_or_init(|| AudioContext::new().ok()) {
            let _ = starts.iter().try_for_each(|start| tone(audio, pitch, *start));
        }
    });
}

fn tone(audio: &AudioContext, pitch: f32, delay: f64) -> Result<(), JsValue> {
    let (oscillator, gain, start) =
        (audio.create_oscillator()?, audio.create_gain()?, audio.current_time() + delay);
    oscillator.frequency().set_value(pitch);
    gain.gain().set_value(0.15);
    oscillator.connect_with_audio_node(&gain)?.connect_with_audio_node(&audio.destination())?;
    oscillator.start_with_when(start)?;
    oscillator.stop_with_when(start + 0.15)
}

pub fn tell_other_tabs() {
    TABS.with(|tabs| drop(tabs.as_ref().map(|tabs| tabs.post_message(&JsValue::NULL))));
}

pub fn on_change_in_other_tab(handler: impl Fn() + 'static) {
    if let Some(tabs) = TABS.with(Clone::clone) {
        listen(&tabs, "message", Box::new(move |_| handler()));
    }
}
