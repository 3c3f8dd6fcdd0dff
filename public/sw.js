// Serves the whole build from a cache.
const { version: VERSION, files: FILES } = BUILD;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other copies of the app may live on the same origin.
const FAMILY = `meterlens ${worker.registration.scope} `;
const CACHE = FAMILY + VERSION;

/** The app runs without these, and some hosts will not serve them, or recompress them. */
const DISPENSABLE = /^(manifest\.webmanifest|icons\/)/;
/** Trunk puts a hash into the names of the files that the page links. */
const HASHED = /^[^/]*-[0-9a-f]{8,}[^/]*$/;

/**
 * A host in mid-upload, or a captive portal, answers with other bytes than the build's.
 * @param {string} path
 * @param {ArrayBuffer} body
 * @returns {Promise<boolean>}
 */
async function isOfThisBuild(path, body) {
  if (path === "index.html") {
    // Hosts add scripts to a page, so it is known by the files that it names.
    const page = new TextDecoder().decode(body);
    return Object.keys(FILES).every((name) => !HASHED.test(name) || page.includes(name));
  }
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") === FILES[path];
}

/**
 * @param {string} path
 * @returns {Promise<Response>}
 */
async function fetchVerified(path) {
  const response = await fetch(path, { cache: "no-cache" });
  const body = await response.arrayBuffer();
  if (!(await isOfThisBuild(path, body))) throw new Error(`${path} is not the file of this build`);
  // A new response, since a redirected one cannot answer a navigation.
  const type = response.headers.get("content-type") ?? "application/octet-stream";
  return new Response(body, { headers: { "content-type": type } });
}

/** Nothing is stored until all that is needed is there, so a failure leaves the old version in charge. */
async function precache() {
  const paths = Object.keys(FILES);
  // A development build caches nothing, and must not wait behind a release on the same address.
  if (paths.length === 0) return worker.skipWaiting();
  const responses = await Promise.all(
    paths.map((path) => (DISPENSABLE.test(path) ? fetchVerified(path).catch(() => null) : fetchVerified(path))),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(responses.map((response, index) => response && cache.put(paths[index], response)));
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
