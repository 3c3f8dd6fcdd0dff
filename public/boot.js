// Starts the app, and tells the user of an error that it did not catch.
// The files' hashed names come from the script element that Trunk writes.
const { app, wasm } = /** @type {HTMLElement} */ (document.getElementById("boot")).dataset;

/** For when the app has not drawn its own wording. */
function showFailureToStart() {
  const message = document.getElementById("loading") ?? document.body.appendChild(document.createElement("p"));
  message.id = "loading";
  message.setAttribute("role", "alert");
  message.replaceChildren(
    navigator.language.startsWith("de")
      ? "Meterlens konnte nicht starten. Laden Sie die Seite online in einem aktuellen Chrome oder Edge neu."
      : "Meterlens could not start. Reload the page while online, in a current Chrome or Edge.",
  );
}

/** The app keeps the banner ready, since none of its code can be relied on after a panic. */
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
await start({ module_or_path: wasm });

export {};
