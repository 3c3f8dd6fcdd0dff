// Serves the whole build from a cache. The build fills in the next two lines.
const VERSION = "unbuilt";
const FILES = /** @type {Record<string, string>} SHA-256 by path */ ({});

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other copies of the app may live on the same origin.
const FAMILY = `meterlens ${worker.registration.scope} `;
const CACHE = FAMILY + VERSION;

/**
 * A host in mid-upload, or a captive portal, answers with other bytes than the build's.
 * @param {[string, string]} file
 * @returns {Promise<[string, Response]>}
 */
async function fetchVerified([path, expected]) {
  const response = await fetch(path, { cache: "no-cache" });
  const body = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  if (Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") !== expected) {
    throw new Error(`${path} is not the file of this build`);
  }
  // A new response, since a redirected one cannot answer a navigation.
  const type = response.headers.get("content-type") ?? "application/octet-stream";
  return [path, new Response(body, { headers: { "content-type": type } })];
}

/** Nothing is stored until all is there, and a failure leaves the old version in charge. */
async function precache() {
  const files = await Promise.all(Object.entries(FILES).map(fetchVerified));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(([path, response]) => cache.put(path, response)));
}

async function takeOver() {
  const old = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(request) {
  const url = new URL(request.url);
  const path = url.origin + url.pathname.replace(/\/$/, "/index.html");
  return (await caches.match(path, { cacheName: CACHE })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(precache()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
// Sent only when the user accepts the update.
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});
