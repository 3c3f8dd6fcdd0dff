// A round as a technician walks it.
import assert from "node:assert/strict";
import { test } from "node:test";
import XLSX from "@e965/xlsx";
import { button, download, hurry, shows, upload, visit } from "./harness.mjs";
import { begin, cellsOf, start, workbook } from "./rounds.mjs";
import { start as startWithVersion1 } from "./stored.mjs";

const HEAD = ["Straße", "Hausnr.", "PLZ", "Ort", "Etage", "Mieter", "Einzug", "Zählernummer", "Vorjahresstand kWh", "Bemerkung"];
const ADDED = ["Outcome", "Meter read", "Energy", "Energy unit", "Volume (m³)", "Due date", "Energy on due date", "Volume on due date (m³)", "Consumption", "Old meter's final value (typed)", "Time", "Needs attention", "Typed or read", "Note from the site"];
const padded = (number, format) => ({ t: "n", v: number, z: format, w: XLSX.SSF.format(format, number) });

/** Reads one of the demo's meters, and gives the verdict with the length of its buzz. */
async function read(page, model, number) {
  await page.getByLabel("Simulated meter").selectOption(model);
  await page.evaluate(() => (window.buzzes = 0));
  await hurry(page, "Read meter");
  const verdict = page.locator(".verdict", { hasText: number }).first();
  await page.waitForFunction(() => window.buzzes);
  return `${await verdict.innerText()}\nbuzzes: ${await page.evaluate(() => window.buzzes)}`;
}

const tap = (page, tenant) => page.locator("button.entry", { hasText: new RegExp(`${tenant}(?!\\d{1,7}\\b)`) }).click();

async function type(page, label, value) {
  await page.getByRole("dialog").getByLabel(label).fill(value);
  await button(page, "Save").click();
}

test("a 40-stop workbook is walked with every outcome, and comes back cell by cell", async (t) => {
  const { page } = await start(t);
  const numbers = { 0: 12_345_678, 1: 22_345_678, 8: null };
  const previous = { 0: 30_000, 1: 99_000_000 };
  const office = Array.from({ length: 40 }, (_, stop) => [
    "Am Hang", 2 + 2 * Math.floor(stop / 10), padded(4711, "00000"), "Aheim", `${stop % 10}. OG`, `Mieter ${stop}`,
    { t: "n", v: 45_000 + stop, z: "dd.mm.yyyy" }, stop in numbers ? numbers[stop] : padded(700 + stop, "00000000"),
    previous[stop] ?? 6000, stop === 2 ? "=1+1" : null,
  ]);
  const given = [["Ablesung 2026"], [], HEAD, ...office];
  await upload(page, "Import list", "Tour Süd.xlsx", workbook({ Hinweise: [["Bitte klingeln"]], Nord: [HEAD, office[5]], Süd: given }));
  await button(page, "Süd (40 rows)").click();
  await button(page, "Start round").click();
  await page.getByText("0 of 40 stops done").waitFor();
  await shows(page.locator(".stop"), /Am Hang 2 · 0\. OG · Mieter 0.*PLZ\s+04711.*Einzug\s+15\sMar\s2023/s);

  assert.match(await read(page, "sharky775", "12345678"), /^Fine.*Mieter 0.*kWh used.*buzzes: 1$/s);
  await page.getByLabel("Note on the stop just done").fill("Valve leaks");
  assert.match(await read(page, "scylar-int8", "22345678"), /^Needs attention.*lower than the previous one.*buzzes: 5$/s);
  for (const [stop, reason] of [[2, "Nobody home"], [3, "No access"], [4, "Meter defective"], [5, "Meter missing"]]) {
    await page.locator(".stop h2", { hasText: `Mieter ${stop}` }).waitFor();
    await button(page, reason).click();
  }
  await page.getByText("Connection and options").click();
  await page.getByLabel("Address", { exact: true }).fill("99");
  await hurry(page, "Read meter");
  await page.getByText("The meter could not be read").waitFor();
  await page.getByLabel("Address", { exact: true }).fill("");
  await button(page, "Type the display's value").click();
  await type(page, "Energy on the display", "7000 kWh");
  await shows(page.getByRole("alert"), /without a unit/);
  await type(page, "Energy on the display", "7,000");
  await shows(page.getByRole("alert"), /a thousands separator or a decimal point/);
  await type(page, "Energy on the display", "7000,5");
  await page.locator(".last").getByText("Typed by hand").waitFor();

  assert.match(await read(page, "scylar-int8-early", "32345678"), /not on the round's list/);
  await page.getByRole("button", { name: "Assign meter 32345678" }).click();
  await page.getByLabel("Old meter's final value").fill("6500");
  await page.getByLabel("New meter's first value").fill("0");
  await button(page, "Save").click();
  assert.match(await read(page, "scylar-int7", "42345678"), /not on the round's list/);
  await tap(page, "Mieter 8");
  await page.getByRole("button", { name: "Assign meter 42345678" }).click();
  await read(page, "energy-int6", "52345678");

  await page.getByLabel("Search the stops").fill("hang 4");
  await page.getByLabel("Open only").check();
  await page.getByLabel("Search the stops").fill("mieter 21");
  await page.locator("button.entry", { hasText: "Mieter 21" }).click();
  await page.locator(".stop h2:focus").waitFor();
  await page.getByLabel("Note from the site").pressSequentially("=Back on Monday");
  await page.reload();
  await page.getByText("9 of 40 stops done").waitFor();

  await button(page, "Finish round").click();
  await shows(page.getByRole("dialog"), /Still open: 31.*Mieter 9.*1 not on the list/s);
  await button(page, "Finish").click();
  await button(page, "Reopen round").click();
  await button(page, "Read meter").waitFor();

  const json = (await download(page, "Download JSON")).json();
  const file = await download(page, "Download the list");
  assert.match(file.name, /^meterlens-demo-[\d-]+-Tour-Süd-Süd\.xlsx$/);
  const { names, rows } = cellsOf(file.bytes, "Süd");
  assert.deepEqual([names, rows.length], [["Hinweise", "Nord", "Süd"], 44]);
  given.forEach((cells, row) => cells.forEach((cell, column) => {
    const { v, z, f } = rows[row][column] ?? { v: null };
    assert.deepEqual({ v, z: cell?.z && z, f }, { v: cell?.v ?? cell, z: cell?.z, f: undefined }, `row ${row}, column ${column}`);
  }));
  assert.deepEqual(rows[2].slice(HEAD.length, HEAD.length + ADDED.length).map((cell) => cell.v), ADDED);

  const reading = (number) => json.readings.find((each) => each.meter.id === number);
  const ofMeter = (number) => {
    const record = (quantity, storage) => reading(number).records.find((each) => each.quantity === quantity && each.storage === storage && !each.tariff && !each.subunit);
    const value = (quantity, storage) => record(quantity, storage) && Number(record(quantity, storage).value);
    const due = record("date", 1) && Date.parse(record("date", 1).value) / 86_400_000 + 25_569;
    return { "Meter read": number, Energy: value("energy", 0), "Energy unit": record("energy", 0).unit, "Volume (m³)": value("volume", 0), "Due date": due, "Energy on due date": value("energy", 1), "Volume on due date (m³)": value("volume", 1), "Typed or read": "read (demo)" };
  };
  const inUnitOf = (number, kwh) => kwh * { kWh: 1, MWh: 0.001, GJ: 0.0036 }[ofMeter(number)["Energy unit"]];
  const first = { Outcome: "Read", ...ofMeter("12345678"), Consumption: ofMeter("12345678").Energy - 30_000, "Note from the site": "Valve leaks" };
  const expected = {
    0: first,
    1: { Outcome: "Read", ...ofMeter("22345678"), "Needs attention": "The meter reading is lower than the previous one (99,000,000 kWh according to the list)" },
    2: { Outcome: "Nobody home" },
    3: { Outcome: "No access" },
    4: { Outcome: "Meter defective" },
    5: { Outcome: "Meter missing" },
    6: { Outcome: "Typed", "Meter read": "00000706", Energy: 7000.5, "Energy unit": "kWh", Consumption: 1000.5, "Typed or read": "typed" },
    7: { Outcome: "Replaced", ...ofMeter("32345678"), Consumption: ofMeter("32345678").Energy + inUnitOf("32345678", 500), "Old meter's final value (typed)": inUnitOf("32345678", 6500), "Needs attention": /^Implausibly high/ },
    8: { Outcome: "Read", ...ofMeter("42345678"), Consumption: ofMeter("42345678").Energy - inUnitOf("42345678", 6000), "Needs attention": /^Implausibly high/ },
    21: { Outcome: "Open", "Note from the site": "=Back on Monday" },
    40: { Outcome: "Not on the list", ...ofMeter("52345678") },
  };
  rows.slice(3).forEach((cells, stop) => ADDED.forEach((name, index) => {
    const [cell, own] = [cells[HEAD.length + index], expected[stop] ?? { Outcome: "Open" }];
    const where = `stop ${stop}, ${name}: ${cell?.v}`;
    assert.equal(cell?.f, undefined, where);
    if (name === "Time" && own.Outcome !== "Open") assert.ok(Math.abs(cell.v - 25_569 - Date.now() / 86_400_000) < 0.1 && XLSX.SSF.is_date(cell.z), where);
    else if (typeof own[name] === "number") assert.ok(cell.t === "n" && Math.abs(cell.v - own[name]) < 1e-6, `${where}, not ${own[name]}`);
    else if (own[name] instanceof RegExp) assert.match(cell.v, own[name], where);
    else assert.equal(cell?.v, own[name], where);
  }));
  assert.deepEqual(json.round.stops.slice(5, 10).map((stop) => [stop.outcome, stop.typed]), [["meter_missing", false], ["typed", true], ["read", false], ["read", false], ["open", false]]);
});

test("XLS and ODS keep their leading zeros, and workbooks work offline", async (t) => {
  const { page, site } = await start(t);
  await page.getByText("Works offline").waitFor();
  site.stop();
  for (const kind of ["xls", "ods"]) {
    await begin(page, `list.${kind}`, workbook({ Liste: [["PLZ", "Zählernummer", "Lage"], [padded(4711, "00000"), padded(815, "00000000"), kind]] }, kind));
    await page.locator(".stop h2", { hasText: kind }).waitFor();
    const { rows } = cellsOf((await download(page, "Download the list")).bytes);
    assert.deepEqual(rows[1].slice(0, 4).map((cell) => cell.w), ["04711", "00000815", kind, "Open"]);
  }
});

test("a converted workbook gets our consumption in place of its formula's old result", async (t) => {
  const { page } = await start(t);
  const formula = (f, v) => ({ t: "n", f, v });
  const rows = [["Meter", "Old reading kWh", "New reading", "Consumption", "Cost"], [61_000_001, 100, null, formula("C2-B2", -100), formula("D2*2", -200)]];
  await upload(page, "Import list", "list.ods", workbook({ List: rows, Notes: [["Keys"]] }, "ods"));
  await page.getByText("will come back as an XLSX file").waitFor();
  await button(page, "Start round").click();
  await button(page, "Type the display's value").click();
  await type(page, "Energy on the display", "150");
  const { names, rows: [, cells] } = cellsOf((await download(page, "Download the list")).bytes);
  assert.deepEqual([names, [2, 3, 4].map((column) => cells[column]?.v)], [["List", "Notes"], [150, 50, undefined]]);
});

test("an Excel 95 file's code page is decoded", async (t) => {
  const { page } = await start(t);
  const file = Buffer.from(workbook({ Liste: [["Nummer", "Lage"], ["12345678", "K_che 5 _"]] }, "biff5"));
  // The library writes only ASCII in this format.
  file.write("K\xFCche 5 \x80", file.indexOf("K_che"), "latin1");
  await begin(page, "old.xls", file);
  await page.locator(".stop h2", { hasText: "Küche 5 €" }).waitFor();
});

test("a file past a limit, or no list, is refused with its reason", async (t) => {
  const { page } = await start(t);
  const bomb = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(bomb, "xl/workbook.xml", Buffer.alloc(51_000_000));
  const corner = { SheetNames: ["A"], Sheets: { A: { A1: { t: "n", v: 1 }, CZ1: { t: "n", v: 1 }, "!ref": "A1:CZ1" } } };
  for (const [content, reason] of [
    [Buffer.alloc(5_000_001, "1"), "larger than 5 MB"],
    [XLSX.CFB.write(bomb, { type: "buffer", fileType: "zip", compression: true }), "50 MB when unpacked"],
    [XLSX.write(corner, { type: "buffer", bookType: "xlsx" }), "Cell CZ1 on the sheet “A” is beyond that"],
    [workbook({ A: [["Meter"], [1]] }).subarray(0, 900), "cannot be read as a workbook"],
    [workbook({ A: [["Hello"]] }), "No meter numbers"],
    ["", "The file is empty"],
    [workbook({ A: [["Meter"], [1]] }, "xlml"), "XML Spreadsheet 2003"],
  ]) {
    await upload(page, "Import list", "list.xlsx", content);
    await page.getByRole("alert").getByText(reason).waitFor();
  }
});

test("a CSV list asks for its number column, is corrected while it runs, and comes back as CSV to share", async (t) => {
  const { page } = await start(t, { viewport: { width: 360, height: 740 } });
  await page.evaluate(() => Object.assign(navigator, { canShare: () => true, share: async ({ files }) => (window.shared = await files[0].text()) }));
  await upload(page, "Import list", "list.csv", Buffer.from("Wohnung;Zähler alt;Zähler neu\r\nKüche;1111;12345678\r\nDach;2222;00004711\r\n", "latin1"));
  await page.getByText("Which column holds").waitFor();
  assert.equal(await button(page, "Start round").count(), 0);
  await page.getByRole("button", { name: "Zähler neu" }).click();
  await button(page, "Start round").click();
  await hurry(page, "Read meter");
  await page.locator(".stop h2", { hasText: "Dach" }).waitFor();
  await button(page, "No access").click();
  await upload(page, "Import list", "again.csv", "Wohnung;Zählernummer\nKeller;00000001\nDach;00004712\nKüche;12345678\n");
  await button(page, "Correct “list”").click();
  await page.getByText("2 of 3 stops done").waitFor();
  const { text } = await download(page, "Download the list");
  assert.deepEqual(text.split("\r\n").slice(1, -1).map((row) => row.split(";", 3).join()), ["Keller,00000001,Open", "Dach,00004712,No access", "Küche,12345678,Read"]);
  assert.match(text, /;kWh;\d+,\d{3};/);
  await page.getByRole("button", { name: /^Share / }).click();
  assert.equal(await (await page.waitForFunction(() => window.shared)).jsonValue(), text.slice(1));
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

/** Runs in the page: all that the origin has stored. */
async function everythingStored() {
  const database = await new Promise((done) => (indexedDB.open("meterlens-demo").onsuccess = (event) => done(event.target.result)));
  const all = (store) => new Promise((done) => (database.transaction(store).objectStore(store).getAll().onsuccess = (event) => done(event.target.result)));
  return JSON.stringify([await all("items"), await all("deleted"), { ...localStorage }, { ...sessionStorage }]);
}

test("a deleted round can be brought back, and once removed leaves no name behind", async (t) => {
  const { page } = await start(t);
  await begin(page, "secret list.csv", "Meter;Tenant;Place\n12345678;secret tenant;secret place\n4711;secret too;");
  await hurry(page, "Read meter");
  await page.getByLabel("Note on the stop just done").fill("secret note");
  await button(page, "Delete this round").click();
  await button(page, "Undo").click();
  await page.getByText("secret note").waitFor();
  await page.getByLabel("Search the stops").fill("secret");
  await button(page, "Delete this round").click();
  await visit(page, "#/archive/12345678A5114004");
  await page.getByLabel("Name").fill("secret name");
  await button(page, "Delete this meter").click();
  await page.getByText("12345678 · 1 entry").waitFor();
  await page.getByText("Remove deleted entries for good").click();
  await button(page, "Remove now").click();
  await page.getByText("Deleted", { exact: true }).waitFor({ state: "detached" });
  assert.doesNotMatch(await page.evaluate(everythingStored), /secret/);
  assert.deepEqual((await download(page, "Back up")).json().items, []);
});

test("a version 1 round opens whole, and the archive's tables come as a workbook", async (t) => {
  const { page } = await startWithVersion1(t);
  const { names, rows } = cellsOf((await download(page, "Download XLSX")).bytes);
  assert.deepEqual(names, ["values", "readings", "months", "events", "changes"]);
  const cell = (name) => rows[1][rows[0].findIndex((head) => head.v === name)];
  assert.deepEqual([cell("meter_id").t, cell("value").t, XLSX.SSF.is_date(cell("read_at").z)], ["s", "n", true]);
  await visit(page, "#/round");
  await page.getByText("1 of 2 stops done").waitFor();
  const lines = (await download(page, "Download CSV")).text.split("\r\n").slice(1, -1);
  assert.deepEqual(lines.map((line) => line.split(",", 3).join()), ["read,12345678,12345678", "missing,00004711,", "unlisted,,52345678"]);
});
