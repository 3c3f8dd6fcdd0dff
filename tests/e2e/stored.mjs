// What release 1 left in a browser.
import fs from "node:fs";
import { fixture, open } from "./harness.mjs";

export const BACKUP = fs.readFileSync(fixture("backup-v1.json"), "utf8");
export const DATABASE = JSON.parse(fs.readFileSync(fixture("database-v1.json"), "utf8"));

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

/** Opens the archive page over `database`. */
export async function start(t, database = DATABASE) {
  const opened = await open(t);
  await opened.page.goto(`${opened.site.url}icons/icon.svg`);
  await opened.page.evaluate(layDown, database);
  await opened.page.goto(`${opened.site.url}#/archive`);
  return opened;
}
