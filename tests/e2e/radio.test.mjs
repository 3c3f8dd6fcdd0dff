// Walk-by reading with the demo's stick and through a fake USB chip, and what becomes of keys.
import assert from "node:assert/strict";
import { createCipheriv } from "node:crypto";
import { test } from "node:test";
import XLSX from "@e965/xlsx";
import { installFakeUsb } from "./fake-usb.mjs";
import { alerts, button, download, open, shows, upload, visit } from "./harness.mjs";
import { assertTrueReadings, backup, farStick, listen, startRound } from "./radio.mjs";
import { PHONE, cellsOf, partsOf, workbook } from "./rounds.mjs";

const rowsOf = (list) => list.trimEnd().split("\n").map((row) => row.split(";"));
const keysOf = (list) => rowsOf(list).slice(1).filter((row) => row[7]).map((row) => [row[3], row[7]]);
const withoutKeys = (list) => rowsOf(list).map((row) => row.slice(0, 7).join(";")).join("\n");

/** A tablet without Web Serial, with a stick behind a fake chip, in a house of 12 listed meters and 3 others. */
async function start(t, key = "iu891a", device = { chip: "CDC-ACM", ids: [0x04b4, 0x0003] }) {
  let page;
  const stick = farStick("pipe", (line) => page.evaluate((text) => window.arrive(text), line).catch(() => {}));
  const opened = await open(t, PHONE);
  t.after(stick.stop);
  page = opened.page;
  page.on("dialog", (dialog) => dialog.accept());
  await stick.tell(`stick ${key} 12 3`);
  await page.exposeFunction("wire", (command) => void stick.tell(command));
  await page.addInitScript(installFakeUsb, device);
  await page.goto(`${opened.site.url}#/radio`);
  return { page, stick, list: await stick.list() };
}

/** Everything that the browser has stored for the site, as one text. */
const stored = (page) => page.evaluate(async () => {
  const opening = indexedDB.open("meterlens");
  await new Promise((done) => (opening.onsuccess = done));
  const reading = opening.result.transaction("items").objectStore("items").getAll();
  await new Promise((done) => (reading.onsuccess = done));
  opening.result.close();
  return JSON.stringify([reading.result, localStorage, sessionStorage]);
});

function kem(keys, password) {
  const meters = keys.map(([number, key]) => `<Meter><SerialNo>${number}</SerialNo><EncKeys><DEK>${key}</DEK></EncKeys></Meter>`);
  const key = Buffer.alloc(16);
  key.write(password);
  const cipher = createCipheriv("aes-128-cbc", key, key);
  const secret = Buffer.concat([cipher.update(`<MetersInOrder>${meters.join("")}</MetersInOrder>`), cipher.final()]);
  const xml = `<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"><CipherData><CipherValue>${secret.toString("base64")}</CipherValue></CipherData></EncryptedData>`;
  const zip = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(zip, "order.kem", Buffer.from(xml));
  return XLSX.CFB.write(zip, { fileType: "zip", type: "buffer", compression: true });
}

for (const [key, name, device] of [
  ["iu891a", undefined, { chip: "CDC-ACM", ids: [0x04b4, 0x0003] }],
  ["im871a", "IMST iM871A", { chip: "CP210x" }],
  ["amber", "Würth/Amber Metis (AMB8465)", { chip: "FTDI" }],
  ["cul", "CUL / nanoCUL", { chip: "CH340" }],
]) {
  test(`${key} reads a round over WebUSB, and is left as it was`, async (t) => {
    const { page, stick, list } = await start(t, key, device);
    await startRound(page, "house.csv", list);
    await listen(page, name);
    await stick.tell("radio send 45 30");
    await page.getByText("No meter is missing").waitFor();
    await shows(page.locator(".heard-count"), /^Telegrams: 45 · Meters heard: 15$/);
    assert.deepEqual(await stick.figures(), { passedOn: 45, forbidden: 0 });
    await assertTrueReadings(page, stick);
  });
}

test("a workbook's keys are used, but reach no store, no download and no colleague", async (t) => {
  const { page, stick, list } = await start(t);
  const keys = keysOf(list);
  const [inList, onOtherSheet] = [keys.slice(0, 1), keys.slice(1)];
  const rows = rowsOf(list).map((row, index) => (index && row[3] !== inList[0][0] ? row.slice(0, 7) : row));
  await visit(page, "#/round");
  await upload(page, "Import list", "house.xlsx", workbook({ List: rows, Keys: [["Serial", "AES"], ...onOtherSheet] }));
  await page.getByRole("button", { name: /^List/ }).click();
  await page.getByText(`This file holds ${keys.length} radio keys`).waitFor();
  await button(page, "Start round").click();
  await listen(page);
  await stick.tell("radio send 30 30");
  await page.getByText("No meter is missing").waitFor();
  assert.match(await page.locator(".other-meters").innerText(), /No\. 80200001\s+Heat · Diehl Metering\s+\w+, −\d+ dBm\s+heard at/);

  await visit(page, "#/round");
  await page.getByText("The office's file had radio keys").waitFor();
  const returned = await download(page, "Download the list");
  assert.equal(cellsOf(returned.bytes).rows.length, 13);
  const handedOver = await download(page, "Hand over the results");
  const unpacked = (bytes) => Object.values(partsOf(bytes)).join();
  const everything = [
    unpacked(returned.bytes), handedOver.text, unpacked(Buffer.from(handedOver.json().attachments[0], "base64")),
    (await download(page, "Download JSON")).text, (await download(page, "Download CSV")).text, (await backup(page)).text, await stored(page),
  ].join().toUpperCase();
  for (const [, key] of keys) assert.ok(!everything.includes(key), key);
  // A telegram holds its meter's number with the low byte first.
  assert.doesNotMatch(everything, /8020000[1-3]|0[1-3]002080/);
  assert.match(everything, /01001070/);

  await page.reload();
  await visit(page, "#/radio");
  await page.getByText("No keys are loaded").waitFor();
});

test("a meter says whether its key is missing or wrong, and a KEM file reads it without a second walk", async (t) => {
  const { page, stick, list } = await start(t);
  const keys = keysOf(list);
  await startRound(page, "house.csv", withoutKeys(list));
  await listen(page);
  await upload(page, "Open a key file", "keys.txt", `${keys[0][0]} ${"AB".repeat(16)}\n${keys[1][0]} ${"AB".repeat(15)}A`);
  await page.getByText("A key cannot be used. It is in row 2.").waitFor();
  await stick.tell("radio send 15 30");
  await shows(page.locator(".standing").first(), new RegExp(`^${12 - keys.length} of 12`));
  const missing = await page.locator(".missing-stops").innerText();
  assert.match(missing, new RegExp(`Building 1\\s+${keys.length} missing\\s+Ground floor\\s+Flat 1 · Heat\\s+No\\. ${keys[0][0]}[^]*?Wrong key`));
  assert.match(missing, new RegExp(`No\\. ${keys[1][0]}[^]*?No key`));
  await button(page, "Stop listening").click();

  await upload(page, "Open a key file", "order.zip", kem(keys, "1234567"));
  await page.getByLabel("Password of the KEM file").fill("7654321");
  await button(page, "Open with password").click();
  await shows(page.getByRole("alert"), /The password is wrong/);
  await page.getByLabel("Password of the KEM file").fill("1234567");
  await button(page, "Open with password").click();
  await page.getByText("No meter is missing").waitFor();
  await assertTrueReadings(page, stick);
});

test("keys are kept only on request, stay out of the backup, and can be deleted", async (t) => {
  const { page, list } = await start(t);
  const keys = keysOf(list);
  await upload(page, "Open a key file", "keys.xls", workbook({ Keys: [["Meter no.", "Key"], ...keys] }, "xls"));
  await page.getByLabel("Keep the keys on this device").check();
  await page.getByText(`Keys for ${keys.length} meters`).waitFor();
  await page.reload();
  await page.getByText(`Keys for ${keys.length} meters`).waitFor();
  await startRound(page, "house.csv", withoutKeys(list));
  assert.ok(!(await backup(page)).text.includes(keys[0][1]));
  await visit(page, "#/radio");
  await button(page, "Delete all keys").click();
  await page.getByText("No keys are loaded").waitFor();
  assert.ok(!(await stored(page)).includes(keys[0][1]));
});

test("an owner picks a meter, types its key and goes on to the bill, and has one reading of it", async (t) => {
  const { page, stick, list } = await start(t);
  const [[number, key]] = keysOf(list);
  await listen(page);
  await stick.tell("radio send 15 30");
  await page.getByLabel("Search for a number").fill(number.slice(-4));
  await button(page, `Read: No. ${number}`).click();
  await page.getByText("Next telegram awaited").waitFor();
  await stick.tell("radio send 45 30");
  const card = page.locator(".own-meters");
  await card.getByLabel("Key (32 hex digits)").fill(key.toLowerCase());
  await card.getByRole("button", { name: "Use this key" }).click();
  const total = (await stick.counters())[0].toLocaleString("en-GB");
  await shows(card, new RegExp(`Energy\\s+${total} kWh`));
  await button(page, "Check my bill").click();
  await shows(page.locator("main"), new RegExp(`The radio stick is listening[^]*No\\. ${number}[^]*What does your bill say`));
  await shows(page.locator(".listening"), /Stop listening/);
  assert.equal((await backup(page)).json().items.filter((item) => item.reading).length, 1);
  assert.equal(await alerts(page), "");
});

test("the demo shows a walk-by with its obstacles, and a tap leads to the stop", async (t) => {
  const { page, site } = await open(t, PHONE);
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto(`${site.url}?demo#/radio`);
  await button(page, "Start a round of this house").click();
  await page.getByText("21 of 24 stops done").waitFor();
  await shows(page.locator(".missing-stops .entries"), /No key[^]*Wrong key[^]*Not heard/);
  await page.getByRole("button", { name: /Not heard/ }).click();
  await shows(page.locator(".stop"), /70100018/);
  await button(page, "Leave demo").click();
  await page.locator(".listening").waitFor({ state: "detached" });
  await visit(page, "#/radio");
  await page.getByText("No keys are loaded").waitFor();
});
