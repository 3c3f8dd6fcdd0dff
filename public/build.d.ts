// crates/post_build writes these constants in front of boot.js and sw.js.

/** The size of the app's WebAssembly module, before any compression by the host. */
declare const APP_BYTES: number;

/** `files` holds each file's SHA-256 by its path. It is empty under `trunk serve`. */
declare const BUILD: { version: string; files: Record<string, string> };
