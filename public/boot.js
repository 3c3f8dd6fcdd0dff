// Starts the app, and tells the user of an error that it did not catch.
// The files' hashed names come from the script element that Trunk writes.
const { app, wasm } = /** @type {HTMLElement} */ (document.getElementById("boot")).dataset;

const isGerman = navigator.language.startsWith("de");

/**
 * Moves the progress bar as the bytes of the app arrive.
 * @param {Response} response
 */
async function showProgress(response) {
  const bar = document.querySelector("progress");
  const reader = response.body?.getReader();
  if (!bar || !reader) return;
  bar.before(isGerman ? "wird geladen …" : "is loading …");
  bar.max = APP_BYTES;
  for (let part = await reader.read(); !part.done; part = await reader.read()) bar.value += part.value.length;
}

async function fetchApp() {
  const response = await fetch(String(wasm));
  // A failed download is ignored here, because `start` reads the same bytes and reports it.
  if (!navigator.serviceWorker?.controller) showProgress(response.clone()).catch(() => {});
  return response;
}

/**
 * Reports a failed start. The text is here because the app, which has all others, is not
 * running.
 */
function showFailureToStart() {
  const message = document.getElementById("loading") ?? document.body.appendChild(document.createElement("p"));
  message.id = "loading";
  message.setAttribute("role", "alert");
  message.replaceChildren(
    isGerman
      ? "Meterlens konnte nicht starten. Laden Sie die Seite online in einem aktuellen Chrome oder Edge neu."
      : "Meterlens could not start. Reload the page while online, in a current Chrome or Edge.",
  );
}

/** Shows the crash banner. The app prepares it, as its code cannot be relied on after a panic. */
function showCrash() {
  const banner = document.getElementById("crash");
  if (!banner) return showFailureToStart();
  const rescue = /** @type {HTMLAnchorElement} */ (document.getElementById("rescue"));
  const { unsaved } = banner.dataset;
  rescue.hidden = !unsaved;
  if (unsaved) rescue.href = URL.createObjectURL(new Blob([unsaved], { type: "application/json" }));
  /** @type {HTMLElement} */ (document.getElementById("reload")).onclick = () => location.reload();
  banner.setAttribute("role", "alert");
  banner.hidden = false;
  banner.scrollIntoView(false);
}

addEventListener("error", showCrash);
addEventListener("unhandledrejection", showCrash);

const { default: start } = await import(new URL(String(app), document.baseURI).href).catch((error) => {
  showFailureToStart();
  throw error;
});
await start({ module_or_path: fetchApp() });

export {};
