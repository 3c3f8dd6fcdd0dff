// The archive, in a real IndexedDB.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { button, download, hurry, open, shows, skipWaiting, upload, visit } from "./harness.mjs";
import { BACKUP, DATABASE, start } from "./stored.mjs";

test("the version 1 database opens whole, and backup, wipe and restore give the same data", async (t) => {
  const { page, context, site } = await start(t);
  await page.getByText("Meters: 2 · Entries: 4").waitFor();
  await shows(page.locator("a.entry").first(), /12345678 · Boiler 1 · Keller, Haus Süd.*\+[\d,]+\skWh since 15\sJul\s2026/s);
  await page.getByText(/stored only in this browser, which (has agreed not to|may) delete it/).waitFor();
  const before = await download(page, "Download JSON");
  assert.equal((await download(page, "Back up")).text, BACKUP);

  const devtools = await context.newCDPSession(page);
  await devtools.send("Storage.clearDataForOrigin", { origin: new URL(site.url).origin, storageTypes: "indexeddb" });
  await page.reload();
  await page.getByText("Nothing here yet").waitFor();
  await upload(page, "Restore", "bad.json", BACKUP.replace("energy-int6\"}", "energy-int6\""));
  await page.getByRole("alert").getByText("damaged in line").waitFor();
  await page.getByText("Nothing here yet").waitFor();
  for (const result of ["Items added: 10. Already in the archive: 0.", "Items added: 0. Already in the archive: 10."]) {
    await upload(page, "Restore", "backup.json", BACKUP);
    await page.getByText(result).waitFor();
  }
  await page.getByText("Boiler 1").waitFor();
  assert.equal((await download(page, "Download JSON")).text, before.text);
  assert.equal((await download(page, "Back up")).text, BACKUP);
});

test("search, two tabs editing one meter, and undoing a deletion after a reload", async (t) => {
  const { page, context, site } = await start(t);
  await page.getByText("52345678").waitFor();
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
  await page.getByText("Items added: 0").waitFor();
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
  await shows(page.getByRole("alert"), /storage is full/);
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

test("an unsaved round stays out of the demo, and is saved at the next start", async (t) => {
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
  assert.deepEqual(await kinds(), ["round_event"]);
  const { text } = await download(page, "Unsaved as backup");
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await visit(page, "#/round");
  await page.getByText("0 of 1 stops done").waitFor();
  await visit(page, "#/archive");
  await upload(page, "Restore", "unsaved.json", text);
  await page.getByText("Already in the archive: 1.").waitFor();
});

test("after a panic the user is told, and can download what is unsaved", async (t) => {
  const { page, site, problems } = await open(t);
  await page.addInitScript(skipWaiting);
  await page.goto(`${site.url}?demo`);
  await page.evaluate(() => void (IDBObjectStore.prototype.add = () => { throw new DOMException("", "QuotaExceededError"); }));
  await hurry(page, "Read meter");
  await page.getByText("Not saved in the archive: 1").waitFor();
  // Leptos cannot go on where it cannot make an element.
  await page.evaluate(() => {
    Node.prototype.cloneNode = Document.prototype.createElement = () => { throw new Error("broken on purpose"); };
    location.hash = "#/tools";
  });
  await page.waitForFunction(() => !document.getElementById("crash").hidden);
  await shows(page.getByRole("alert"), /went wrong inside Meterlens/);
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Download what is unsaved" }).click()]);
  assert.deepEqual(JSON.parse(fs.readFileSync(await file.path(), "utf8")).items.flatMap(Object.keys), ["reading"]);
  assert.match(problems.splice(0).join(), /panicked at/);
  page.on("dialog", (dialog) => dialog.accept());
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await visit(page, "#/archive");
  await page.getByText("Entries: 1").waitFor();
});
