// The archive and the offline app, in a real IndexedDB and service worker.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT, alerts, button, converse, download, fixture, hurry, open, scratch, skipWaiting, upload, visit } from "./harness.mjs";

const BACKUP = fs.readFileSync(fixture("backup-v1.json"), "utf8");
const DATABASE = JSON.parse(fs.readFileSync(fixture("database-v1.json"), "utf8"));

/** Runs in the page: writes a database as an earlier release left it. */
function layDown({ name, version, stores }) {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    for (const [store, rows] of Object.entries(stores)) {
      const created = request.result.createObjectStore(store);
      for (const { key, text } of rows) created.add(text, key);
    }
  };
  return new Promise((done) => (request.onsuccess = () => done(request.result.close())));
}

async function start(t, database = DATABASE) {
  const opened = await open(t);
  await opened.page.goto(`${opened.site.url}icons/icon.svg`);
  await opened.page.evaluate(layDown, database);
  await opened.page.goto(`${opened.site.url}#/archive`);
  return opened;
}

test("the version 1 database opens whole, and backup, wipe and restore give the same data", async (t) => {
  const { page, context, site } = await start(t);
  await page.getByText("Meters: 2 · Entries: 4").waitFor();
  assert.match(await page.locator("a.entry").first().innerText(), /12345678 · Boiler 1 · Keller, Haus Süd.*\+\d+\skWh since 15\sJul\s2026/s);
  await page.getByText(/Persistent storage is (not )?granted/).waitFor();
  const before = await download(page, "Download JSON");
  assert.equal((await download(page, "Back up")).text, BACKUP);

  const devtools = await context.newCDPSession(page);
  await devtools.send("Storage.clearDataForOrigin", { origin: new URL(site.url).origin, storageTypes: "indexeddb" });
  await page.reload();
  await page.getByText("Nothing here yet").waitFor();
  await upload(page, "Restore", "bad.json", BACKUP.replace("energy-int6\"}", "energy-int6\""));
  await page.getByRole("alert").getByText("damaged in line").waitFor();
  await page.getByText("Nothing here yet").waitFor();
  for (const result of ["New items: 10. Already here: 0.", "New items: 0. Already here: 10."]) {
    await upload(page, "Restore", "backup.json", BACKUP);
    await page.getByText(result).waitFor();
  }
  await page.getByText("Boiler 1").waitFor();
  assert.equal((await download(page, "Download JSON")).text, before.text);
  assert.equal((await download(page, "Back up")).text, BACKUP);
});

test("search, two tabs editing one meter, and undoing a deletion after a reload", async (t) => {
  const { page, context, site } = await start(t);
  await page.getByLabel("Search").fill("süd");
  await page.getByText("52345678").waitFor({ state: "detached" });
  await page.locator("a.entry").click();
  const other = await context.newPage();
  await other.goto(`${site.url}#/archive/12345678A5114004`);
  await other.waitForFunction(() => document.querySelectorAll("input")[1]?.value === "Keller, Haus Süd");
  for (const [tab, label, text] of [[page, "Name", "<i>East</i>"], [other, "Note", "=1+1"]]) {
    await tab.getByText("3 entries").waitFor();
    await tab.getByLabel(label, { exact: true }).fill(text);
    await tab.keyboard.press("Enter");
  }
  await page.waitForFunction(() => document.querySelectorAll("input")[2].value === "=1+1");
  assert.match((await download(page, "Billing table")).text, /<i>East<\/i>,"Keller, Haus Süd",'=1\+1,/);

  await button(page, "Delete this meter").click();
  await other.getByText("This is not in the archive").waitFor();
  await page.reload();
  await page.getByText("Meters: 1").waitFor();
  await button(page, "Undo").click();
  await page.getByText("Meters: 2 · Entries: 4").waitFor();
});

test("what cannot be read is reported, kept and backed up", async (t) => {
  const damaged = structuredClone(DATABASE);
  damaged.stores.items[3].text = "{ torn";
  const { page } = await start(t, damaged);
  await page.getByText("Unreadable").waitFor();
  await upload(page, "Restore", "backup.json", BACKUP);
  await page.getByText("New items: 0").waitFor();
  assert.deepEqual((await download(page, "Back up")).json().unreadable, [damaged.stores.items[3]]);
  await page.getByRole("alert").getByText("cannot be read: 1").waitFor();
});

test("a database of a later release is left alone", async (t) => {
  const { page } = await start(t, { ...DATABASE, version: 2 });
  await page.getByRole("alert").getByText("newer version").waitFor();
  assert.deepEqual(await page.evaluate(() => indexedDB.databases()), [{ name: "meterlens", version: 2 }]);
});

test("when saving fails it says so, and the reading stays downloadable until it is saved", async (t) => {
  const { page, site } = await open(t);
  await page.addInitScript(skipWaiting);
  await page.goto(`${site.url}?demo`);
  await page.evaluate(() => {
    window.add = IDBObjectStore.prototype.add;
    IDBObjectStore.prototype.add = () => { throw new DOMException("", "QuotaExceededError"); };
  });
  for (const count of [1, 2]) {
    await hurry(page, "Read meter");
    await page.getByText(`Not saved in the archive: ${count}`).waitFor();
  }
  assert.match(await alerts(page), /storage is full/);
  assert.equal((await download(page, "Unsaved as JSON")).json().readings.length, 2);
  await page.evaluate(() => void (IDBObjectStore.prototype.add = window.add));
  await button(page, "Try saving again").click();
  await visit(page, "#/archive");
  await page.getByText("Entries: 2").waitFor();
});

test("a reading is written with strict durability", async (t) => {
  const { page, site } = await open(t);
  await page.addInitScript(skipWaiting);
  await page.goto(`${site.url}?demo`);
  await page.evaluate(() => {
    const add = IDBObjectStore.prototype.add;
    IDBObjectStore.prototype.add = function (...parts) {
      window.durability = this.transaction.durability;
      return add.apply(this, parts);
    };
  });
  await hurry(page, "Read meter");
  assert.equal(await (await page.waitForFunction(() => window.durability)).jsonValue(), "strict");
});

test("an unsaved round can be restored, and stays out of the demo", async (t) => {
  const { page, site } = await open(t);
  await page.addInitScript(skipWaiting);
  await page.goto(`${site.url}#/round`);
  await page.evaluate(() => void (IDBObjectStore.prototype.add = () => { throw new DOMException("", "QuotaExceededError"); }));
  await upload(page, "Import list", "list.csv", "Meter\n4711");
  await button(page, "Start round").click();
  await visit(page, "#/");
  await page.getByText("Not saved in the archive: 1").waitFor();
  await hurry(page, "Try the demo");
  const kinds = async () => (await download(page, "Unsaved as backup")).json().items.flatMap(Object.keys);
  assert.deepEqual(await kinds(), ["reading"]);
  await button(page, "Leave demo").click();
  assert.deepEqual(await kinds(), ["round"]);
  const { text } = await download(page, "Unsaved as backup");
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await visit(page, "#/archive");
  await upload(page, "Restore", "unsaved.json", text);
  await page.getByText("New items: 1.").waitFor();
});

test("a round ticks meters off, flags an unlisted one, and exports read and missing", async (t) => {
  const { page, site } = await open(t);
  await page.addInitScript(skipWaiting);
  await page.goto(`${site.url}?demo#/round`);
  await upload(page, "Import list", "huge.csv", Buffer.alloc(1_000_001, "1"));
  await page.getByRole("alert").getByText("larger than 1 MB").waitFor();
  await upload(page, "Import list", "Süd.csv", Buffer.from("Tour\r\n\r\nZÄHLERNUMMER;Ort\r\n12345678;Küche\r\n4711;Dach\r\n", "latin1"));
  await button(page, "Start round").click();
  await visit(page, "#/");
  await hurry(page, "Read meter");
  await page.getByText("Ticked off · Küche").waitFor();
  await page.getByLabel("Simulated meter").selectOption("scylar-int8");
  await hurry(page, "Read meter");
  await page.getByText("not on the round's list").waitFor();
  await visit(page, "#/round");
  await page.getByText("Not on the list").waitFor();
  const rows = (await download(page, "Download CSV")).text.split("\r\n").slice(1, -1);
  assert.deepEqual(rows.map((row) => row.split(",", 3).join()), ["read,'12345678,12345678", "missing,'00004711,", "unlisted,,22345678"]);
});

test("the site is installable, and reloads and reads with the server stopped", async (t) => {
  const { page, context, site } = await open(t);
  await page.goto(site.url);
  await page.getByText("Works offline").waitFor();
  const devtools = await context.newCDPSession(page);
  assert.deepEqual(await devtools.send("Page.getInstallabilityErrors"), { installabilityErrors: [] });
  site.stop();
  await devtools.send("Network.clearBrowserCache");
  await page.goto(`${site.url}?demo#/`);
  await converse(page, "Read meter");
  await page.locator(".counters").waitFor();
});

/** A copy of the site with another title, as a later release. */
function nextRelease(site) {
  const folder = scratch();
  fs.cpSync(site.folder, folder, { recursive: true });
  const index = path.join(folder, "index.html");
  fs.writeFileSync(index, fs.readFileSync(index, "utf8").replace("<title>Meterlens", "<title>Next"));
  execFileSync(path.join(ROOT, "scripts/lib/precache"), { env: { ...process.env, TRUNK_STAGING_DIR: folder } });
  return folder;
}

/** Runs in the page, and gives the state in which the new service worker ends up. */
async function fetchUpdate() {
  const { installing } = await (await navigator.serviceWorker.ready).update();
  return new Promise((done) => (installing.onstatechange = () => done(installing.state)));
}

test("an update is offered between dialogues, never half done, and keeps the archive", async (t) => {
  const { page, site } = await start(t);
  await page.getByText("Works offline").waitFor();
  const [whole, half] = [nextRelease(site), nextRelease(site)];
  fs.truncateSync(path.join(half, fs.readdirSync(half).find((name) => name.endsWith(".wasm"))), 1000);
  site.folder = half;
  assert.equal(await page.evaluate(fetchUpdate), "redundant");
  await page.goto(`${site.url}?demo#/live`);
  assert.equal(await page.title(), "Meterlens");

  await button(page, "Start").click();
  site.folder = whole;
  await page.waitForFunction(async () => (await navigator.serviceWorker.ready).update().then((known) => known.waiting, () => null));
  await page.locator(".counters").waitFor();
  assert.equal(await button(page, "Update now").count(), 0);
  await button(page, "Cancel").click();
  await button(page, "Update now").waitFor();

  await page.goto(`${site.url}#/archive`);
  assert.equal(await page.title(), "Meterlens");
  await Promise.all([page.waitForEvent("load"), button(page, "Update now").click()]);
  assert.equal(await page.title(), "Next");
  await page.getByText("Meters: 2 · Entries: 4").waitFor();
  assert.equal((await download(page, "Back up")).text, BACKUP);
  assert.equal((await page.evaluate(() => caches.keys())).length, 1);
});
