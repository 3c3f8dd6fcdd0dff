// Starts the app. The files' hashed names come from the script element that Trunk writes.
const { app, wasm } = /** @type {HTMLElement} */ (document.getElementById("boot")).dataset;

try {
  const { default: start } = await import(new URL(String(app), document.baseURI).href);
  await start({ module_or_path: wasm });
} catch (error) {
  const placeholder = document.getElementById("loading");
  placeholder?.setAttribute("role", "alert");
  placeholder?.replaceChildren(
    navigator.language.startsWith("de")
      ? "Meterlens konnte nicht starten. Laden Sie die Seite online in einem aktuellen Chrome oder Edge neu."
      : "Meterlens could not start. Reload the page while online, in a current Chrome or Edge.",
  );
  throw error;
}

export {};
