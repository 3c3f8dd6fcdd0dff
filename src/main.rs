//! The web app. `scripts/run` builds and serves it.

fn main() {
    #[cfg(target_arch = "wasm32")]
    meterlens::start();
    #[cfg(not(target_arch = "wasm32"))]
    eprintln!("Meterlens runs in a browser. Start it with scripts/run.");
}
