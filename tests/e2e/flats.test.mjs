// Rounds with every meter of a flat: typing, photos, exchanges, the office's workbook, and colleagues.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import XLSX from "@e965/xlsx";
import { alerts, button, download, fixture, hurry, shows, upload, visit } from "./harness.mjs";
import { PHONE, begin, cellsOf, columnsOf, keyIn, partsOf, start } from "./rounds.mjs";

const FLATS = `Street;Flat;Tenant;Room;Kind;Meter number;Previous reading;Unit;New reading
Mill Lane 2;Ground floor;Tenant A;Hall;Heat;12345678;30000;kWh;
;;;Bath;Cold water;71000001;118,402;m³;
;;;Bath;Warm water;72000001;43,117;m³;
;;;Lounge;Allocator;81000001;1240;units;
;;;Bedroom;Allocator;81000002;0;units;
Mill Lane 2;First floor;Tenant B;Hall;Heat;61000002;18200;kWh;
;;;Bath;Cold water;71000002;9,870;m³;
`;

const returned = async (page, ...names) => columnsOf((await download(page, "Download the list")).text, names);

/** A picture as large as a camera's. */
const picture = async (page) => Buffer.from(await page.evaluate(async () => {
  const canvas = new OffscreenCanvas(4000, 3000);
  canvas.getContext("2d").fillRect(0, 0, 500, 500);
  return [...new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())];
}));

test("a flat's five displays are typed with the number pad and Enter, and one tap leaves the next flat", async (t) => {
  const { page } = await start(t, PHONE);
  await begin(page, "flats.csv", FLATS);
  await button(page, "Type the display's value").click();
  await keyIn(page, "38000", "1402,50");
  await shows(page.getByRole("dialog"), /Implausibly high.*Meter 3 of 5.*Warm water · Bath · No\. 72000001.*43\.117/s);
  await button(page, "Type it again").click();
  await keyIn(page, "140,250", "50.117", "980", "0");
  await page.locator(".stop h2", { hasText: "Tenant B" }).waitFor();
  await button(page, "Nobody home").click();
  await page.getByText("7 of 7 stops done").waitFor();

  await page.getByLabel("To visit again").check();
  await shows(page.locator(".all-stops .entries"), /^Mill Lane 2\s+0 open\s+First floor · Tenant B(?!.*Tenant A)/s);
  const top = async (locator) => (await locator.boundingBox()).y;
  assert.ok(await top(page.locator(".all-stops")) < await top(button(page, "Download the list")));
  assert.deepEqual(await returned(page, "New reading", "Consumption", "Unit of consumption", "Needs attention"), [
    "38000;8000;kWh;", "140,250;21,848;m³;", "50,117;7,000;m³;", "980;980;units;", "0;0;units;", ";;kWh;", ";;m³;",
  ]);
  await button(page, "Open again").click();
  await page.getByText("5 of 7 stops done").waitFor();
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test("an unclear figure is asked about, a due-date value is typed, and a change of tenant is divided", async (t) => {
  const { page } = await start(t);
  await upload(page, "Import list", "water.csv", "Meter number\tPrevious reading\n71000001\t118,402\n");
  await page.getByText("Cell B2 can be read in two ways").waitFor();
  assert.equal(await button(page, "Start round").count(), 0);
  await button(page, "118.402 (with decimals)").click();
  await shows(page.getByRole("group", { name: "Preview" }), /118\.402/);

  const dueDate = new Date(Date.now() - 60 * 86_400_000).toISOString().slice(0, 10);
  await begin(page, "tenants.csv", `Flat;Tenant;Meter number;Due date;Previous kWh\n1;Former;61000001;${dueDate};40000\n1;Present;61000001;${dueDate};\n`);
  await button(page, "Type the display's value").click();
  await keyIn(page, "49000", "48000");
  await shows(page.locator(".last"), /the reading at the change of tenant is missing/);
  
  await page.getByLabel("when “Former” moved out").fill("43000");
  await button(page, "Apply").click();
  await shows(page.locator(".last"), /Former · 3,000\skWh used.*Present · 5,000\skWh used up to/s);
  assert.deepEqual(await returned(page, "Consumption", "Counted to date", "Needs attention"), ["3000;;", `5000;${dueDate};`]);
});

test("an XLSX comes back with its empty columns filled and every other part unchanged, and starts next year's round", async (t) => {
  const { page } = await start(t);
  const sheet = XLSX.utils.aoa_to_sheet([
    ["Street", "Meter number", "Old reading", "New reading", "Reading date", "Used"], [null, null, "MWh", "MWh"],
    ["Mill Lane 2", { t: "n", v: 12_345_678, z: "dd.mm.yyyy" }, 30.5, null, null, { t: "n", f: "D3-C3", v: 0 }],
    [null, 61_000_002, 1, 2], ["Hidden Lane", 61_000_003, 1], ["Total", null, { t: "n", f: "SUM(C3:C5)", v: 32.5 }],
  ]);
  Object.assign(sheet, { "!merges": [XLSX.utils.decode_range("A3:A4")], "!rows": [{}, {}, {}, {}, { hidden: true }] });
  const given = XLSX.write({ SheetNames: ["List", "Notes"], Sheets: { List: sheet, Notes: XLSX.utils.aoa_to_sheet([["Keys"]]) } }, { type: "buffer", bookType: "xlsx" });
  await upload(page, "Import list", "list.xlsx", given);
  await shows(page.locator("main"), /Stops on the list: 2.*Column D, “New reading \(MWh\)”: New reading · Cells that are not empty.*: 1, beginning with D4.*Rows that are left out: 3/s);
  await page.getByLabel("Row 5 (hidden or filtered)").check();
  await page.getByText("Stops on the list: 3").waitFor();
  await button(page, "Start round").click();
  await hurry(page, "Read meter");
  await page.locator(".stop h2", { hasText: "Mill Lane 2" }).waitFor();
  await button(page, "Type the display's value").click();
  await keyIn(page, "3.5");
  await page.reload();

  const { bytes } = await download(page, "Download the list");
  const [before, after] = [partsOf(given), partsOf(bytes)];
  assert.deepEqual(Object.keys(after).sort(), Object.keys(before).sort());
  assert.deepEqual(Object.keys(before).filter((name) => !before[name].equals(after[name])).sort(), ["xl/styles.xml", "xl/workbook.xml", "xl/worksheets/sheet1.xml"]);
  const { rows } = cellsOf(bytes);
  const energy = rows[2][rows[0].findIndex((cell) => cell.v === "Energy")].v;
  assert.deepEqual([rows[2][1].v, rows[2][3].v, XLSX.SSF.is_date(rows[2][4].z), rows[3][3].v], [12_345_678, energy / 1000, true, 2]);
  assert.match(after["xl/worksheets/sheet1.xml"].toString(), /<f>D3-C3<\/f><\/c>.*<f>SUM\(C3:C5\)<\/f><v>32.5</s);

  await upload(page, "Import list", "next year.xlsx", bytes);
  await page.getByText("This list has the results of an earlier round").waitFor();
  await shows(page.getByRole("group", { name: "Preview" }), new RegExp(`${energy.toLocaleString("en-GB")}\\skWh.*3\\.5\\sMWh`, "s"));
  await button(page, "Start round").click();
  await page.getByText("of 2 stops done").waitFor();
  assert.equal(cellsOf((await download(page, "Download the list")).bytes).rows[0].length, rows[0].length);
});

test("a meter is exchanged in one step, and its record fits one page", async (t) => {
  const { page } = await start(t);
  await begin(page, "flats.csv", FLATS);
  await button(page, "Exchange the meter").click();
  await button(page, "Save").click();
  await shows(page.getByRole("alert"), /needs a number of its own/);
  await hurry(page, "Read the old meter");
  await page.waitForFunction(() => document.querySelector(".exchange input").value);
  await page.getByLabel("Simulated meter").selectOption("scylar-int8");
  await hurry(page, "Read the new meter");
  await button(page, "Use this as its first value").click();
  const [oldFinal, number, first] = await Promise.all(["Old meter's final value", "New meter's number", "New meter's first value"].map((label) => page.getByLabel(label).inputValue()));
  assert.equal(number, "22345678");
  await page.getByLabel("Calibration year").fill("M25");
  await page.getByLabel("Seal number").fill("=P 17");
  await button(page, "Save").click();
  await shows(page.locator(".last"), /^Fine/);

  await button(page, "Exchange the meter").click();
  for (const [label, text] of [["Old meter's final value", "130,5"], ["New meter's number", "W-26/001"], ["New meter's first value", "0,012"]]) await page.getByLabel(label).fill(text);
  await button(page, "Save").click();
  const [heat, water] = await returned(page, "Outcome", "Meter read", "Replaced meter", "New meter's calibration year", "New meter's seal", "Consumption", "New meter's first value");
  assert.equal(heat, `Replaced;22345678;12345678;2025;'=P 17;${oldFinal - 30_000};${first}`);
  assert.equal(water, "Replaced;W-26/001;71000001;;;12,098;0,012");

  await page.locator(".stop button.entry", { hasText: "22345678" }).click();
  await page.locator(".stop").getByRole("link", { name: "Record of the exchange" }).click();
  await shows(page.locator(".record"), /Mill Lane 2.*12345678.*22345678.*=P 17.*no fault.*Power.*Flow rate.*Flow temperature.*Return temperature.*Tenant's signature/s);
  assert.equal((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length, 1);
});

test("photos are scaled down, go back in one ZIP, and are deleted with the round", async (t) => {
  const { page } = await start(t);
  await begin(page, "flats.csv", FLATS);
  await upload(page, "Take a photo", "notes.jpg", "no picture");
  await shows(page.getByRole("alert"), /cannot be opened as a picture/);
  await upload(page, "Take a photo", "meter.png", await picture(page));
  await page.waitForFunction(() => document.querySelector(".photos img")?.naturalWidth === 1600);
  await page.reload();
  const parts = partsOf((await download(page, "List and photos as ZIP")).bytes);
  const [list, photo] = Object.keys(parts).sort();
  assert.deepEqual([photo, parts[photo].subarray(0, 2).toString("hex")], ["photos/2-12345678-1.jpg", "ffd8"]);
  assert.equal(columnsOf(parts[list].toString(), ["Photos from the site"])[0], "2-12345678-1.jpg");

  const attachments = async () => {
    await visit(page, "#/archive");
    return (await download(page, "Back up")).json().items.filter((item) => item.attachment).length;
  };
  await button(page, "Delete this round").click();
  await button(page, "Undo").click();
  await page.locator(".photos img").waitFor();
  assert.equal(await attachments(), 1);
  await visit(page, "#/round");
  await button(page, "Delete this round").click();
  await button(page, "Undo").waitFor();
  assert.equal(await attachments(), 0);
});

test("two technicians' results are merged by one of them or by the office", async (t) => {
  const [first, second, office] = [(await start(t)).page, (await start(t)).page, (await start(t)).page];
  const files = [];
  for (const [page, name, values] of [[first, "North", ["38000", "140,250"]], [second, "South", ["", "141,250", "50,117"]]]) {
    await begin(page, "flats.csv", FLATS);
    await upload(page, "Take a photo", "meter.png", await picture(page));
    await page.locator(".photos img").waitFor();
    await button(page, "Type the display's value").click();
    await keyIn(page, ...values);
    await button(page, "Cancel").click();
    await page.getByLabel("Your name").fill(name);
    files.push(await download(page, "Hand over the results"));
  }
  await upload(first, "Merge a colleague's results", files[1].name, files[1].bytes);
  await first.getByRole("button", { name: "Merge into flats" }).click();
  await first.getByText("3 of 7 stops done · 1 needs attention").waitFor();
  await first.locator(".stop button.entry", { hasText: "71000001" }).click();
  await first.getByText(/South: Typed · 141\.250\sm³/).waitFor();
  await first.locator(".part .row", { hasText: /North: Typed · 140\.250\sm³/ }).getByRole("button").click();
  await first.getByText("3 of 7 stops done", { exact: true }).waitFor();
  assert.deepEqual((await returned(first, "New reading", "Done by")).slice(0, 3), ["38000;North", "140,250;North", "50,117;South"]);
  await upload(first, "Import list", files[1].name, files[1].bytes);
  await first.getByText("already has these results").waitFor();

  await upload(office, "Import list", files[0].name, files[0].bytes);
  await button(office, "Start round").click();
  await office.getByText("2 of 7 stops done").waitFor();
  await upload(office, "Import list", files[1].name, files[1].bytes);
  await office.getByRole("button", { name: "Merge into flats" }).click();
  await office.getByText("3 of 7 stops done").waitFor();
  assert.equal(await office.getByLabel("Round", { exact: true }).count(), 0);
  assert.ok("photos/2-12345678-1.jpg" in partsOf((await download(office, "List and photos as ZIP")).bytes));
  assert.equal(await alerts(office), "");
});

test("a stored round of flats gives back its workbook and its photo", async (t) => {
  const { page } = await start(t);
  await upload(page, "Import list", "results.json", fs.readFileSync(fixture("round-v1.json")));
  await button(page, "Start round").click();
  const parts = partsOf((await download(page, "List and photos as ZIP")).bytes);
  const [list, photo] = Object.keys(parts).sort();
  const { names, rows } = cellsOf(parts[list]);
  assert.deepEqual([names, photo], [["List", "Notes"], "photos/3-71000001-1.jpg"]);
  assert.deepEqual(rows.slice(2, 4).map((cells) => cells[8].v), [141.25, 980]);
});
