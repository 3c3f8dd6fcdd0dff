// What the end-to-end tests and the benchmarks share: a plain static server, Chromium, and the far end.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const FLAGS = [
  "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
  "--disable-component-update", "--disable-sync",
];
const TYPES = {
  ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm",
  ".svg": "image/svg+xml", ".png": "image/png", ".webmanifest": "application/manifest+json",
};
const SUB_PATH = "/some/sub-path/";

/** @param {string} name */
export const fixture = (name) => path.join(ROOT, "tests/fixtures", name);

const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), "meterlens-"));
process.on("exit", () => fs.rmSync(SCRATCH, { recursive: true, force: true, maxRetries: 3 }));

/** A new folder that is removed when the process ends. */
export const scratch = () => fs.mkdtempSync(path.join(SCRATCH, "folder-"));

/** Serves `site.folder` under a sub-path, through `site.alter`. A test may change both. */
export async function serve(folder = path.join(ROOT, "dist")) {
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const file = path.join(site.folder, pathname.slice(SUB_PATH.length) || "index.html");
    const body = pathname.startsWith(SUB_PATH) && fs.existsSync(file) && site.alter(path.basename(file), fs.readFileSync(file));
    if (!body) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[path.extname(file)] ?? "application/octet-stream" }).end(body);
  });
  await once(server.listen(Number(process.env.METERLENS_PORT ?? 0), "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  const site = { folder, stop, alter: (_name, body) => body, url: `http://localhost:${server.address().port}${SUB_PATH}` };
  return site;
}

/**
 * A browser with a new profile. Closing it fails if the page panicked or threw, broke its content
 * security policy, or asked another origin for anything. A test removes from `problems` what it expects.
 * @param {import("playwright-core").BrowserContextOptions & { args?: string[] }} options
 */
export async function launch({ args = [], ...options } = {}) {
  const context = await chromium.launchPersistentContext(scratch(), {
    executablePath: process.env.CHROMIUM, args: [...FLAGS, ...args], locale: "en-GB", timezoneId: "UTC", ...options,
  });
  context.setDefaultTimeout(60_000);
  const problems = [];
  context.on("weberror", (error) => problems.push(String(error.error())));
  context.on("console", (message) => /Content Security Policy|panicked at/.test(message.text()) && problems.push(message.text()));
  context.on("request", (request) => /^(blob:)?http:\/\/(localhost|insecure\.test):/.test(request.url()) || problems.push(request.url()));
  const close = async () => {
    await context.close();
    assert.deepEqual(problems, []);
  };
  return { context, page: context.pages()[0], problems, close };
}

/** A server and a browser for the length of one test. */
export async function open(test, options) {
  const [site, browser] = [await serve(), await launch(options)];
  test.after(() => site.stop());
  test.after(browser.close);
  return { site, ...browser };
}

/**
 * @param {import("playwright-core").Page} page
 * @param {string} name
 */
export const button = (page, name) => page.getByRole("button", { name, exact: true }).first();

/** Presses a button that starts a dialogue, and waits for its end. */
export async function converse(page, name) {
  await button(page, name).click();
  await page.locator(".progress").waitFor();
  await page.locator(".progress").waitFor({ state: "detached", timeout: 120_000 });
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  const bytes = fs.readFileSync(await file.path());
  const text = bytes.toString("utf8");
  return { name: file.suggestedFilename(), bytes, text, json: () => JSON.parse(text) };
}

export const alerts = async (page) => (await page.getByRole("alert").allInnerTexts()).join("\n");

/**
 * Waits for the text, since a page draws what it has loaded some time after the click.
 * @param {import("playwright-core").Locator} locator
 * @param {RegExp} pattern
 */
export async function shows(locator, pattern) {
  const text = async () => (await locator.allInnerTexts()).join("\n");
  const deadline = Date.now() + 30_000;
  while (!pattern.test(await text()) && Date.now() < deadline) await sleep(50);
  assert.match(await text(), pattern);
}

/** Follows a route without loading the page again. */
export async function visit(page, route) {
  await page.evaluate(async (hash) => {
    if (location.hash === hash) return;
    location.hash = hash;
    await new Promise((done) => addEventListener("hashchange", done, { once: true }));
  }, route);
}

export async function upload(page, label, name, content) {
  await page.getByLabel(label, { exact: true }).setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/**
 * The simulator as a process; see far_end/main.rs for its commands.
 * @param {"pty" | "pipe"} mode
 * @param {(line: string) => void} onReceived
 */
export function farEnd(mode, onReceived = () => {}) {
  const child = spawn(process.env.METERLENS_FAR_END, [mode], { stdio: ["pipe", "pipe", "inherit"] });
  // It judges pauses of milliseconds, and must not wait for Chromium to give up a core.
  if (process.getuid?.() === 0 && !process.env.METERLENS_RIG_USER) os.setPriority(child.pid, -15);
  const waiting = [];
  readline.createInterface({ input: child.stdout }).on("line", (line) => {
    const [word, busy, writes, resets, subcode, firstExchange] = line.split(" ");
    if (word === "ok") waiting.shift()({ busyMs: busy / 1000, writes: Number(writes), resets: Number(resets), subcode, firstExchangeMs: firstExchange / 1000 });
    else onReceived(line);
  });
  /** Answers with the figures after the last command. */
  const tell = async (...commands) => {
    child.stdin.write(commands.map((command) => `${command}\n`).join(""));
    return (await Promise.all(commands.map(() => new Promise((done) => waiting.push(done))))).at(-1);
  };
  return { tell, stop: () => child.kill() };
}

/** Runs in the page: time jumps to the next timer, so a dialogue with the demo takes no real time. */
export function skipWaiting() {
  const [timers, channel] = [new Map(), new MessageChannel()];
  let [now, lastId] = [0, 0];
  performance.now = () => now;
  const [RealDate, start] = [Date, Date.now()];
  window.Date = class extends RealDate {
    constructor(...parts) { super(...(parts.length ? parts : [start + now])); }
    static now() { return start + now; }
  };
  // The timer worker keeps real time.
  window.Worker = class extends Worker {
    constructor(script, options) {
      if (script === "timer.js") throw new Error("refused");
      super(script, options);
    }
  };
  window.clearTimeout = (id) => timers.delete(id);
  const realTimeout = setTimeout;
  window.setTimeout = (action, delay = 0) => {
    // Only a download's clean-up and the patience with a workbook wait this long, and must not end early.
    if (delay === 60_000) return realTimeout(action, delay) && 0;
    timers.set(++lastId, { at: now + delay, action });
    channel.port2.postMessage(null);
    return lastId;
  };
  channel.port1.onmessage = () => {
    const [id, timer] = [...timers].sort(([, first], [, second]) => first.at - second.at)[0] ?? [];
    if (!timer) return;
    timers.delete(id);
    now = Math.max(now, timer.at);
    timer.action();
  };
}

/** Like `converse`, for a page in which `skipWaiting` runs. */
export async function hurry(page, name) {
  await button(page, name).click();
  await page.locator(".progress").waitFor({ state: "detached", timeout: 120_000 });
}
