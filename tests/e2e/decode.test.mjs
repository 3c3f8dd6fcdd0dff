// An owner without a head: radio telegrams, keys, doubtful values, and the way to the bill.
import assert from "node:assert/strict";
import { createCipheriv } from "node:crypto";
import { test } from "node:test";
import { button, download, open, shows, upload, visit } from "./harness.mjs";

const KEY = "6D657465726C656E7320746573742031";
const SENDER = "A511785634124004";
const bytes = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");

/** A SHARKY's radio telegram in mode 5. Energies are eight BCD digits, low byte first. */
function sealed(now, atDueDate, dueDate) {
  const clear = Buffer.alloc(32, 0x2f);
  bytes(`2F2F 0C06 ${now} 4C06 ${atDueDate} 426C ${dueDate}`).copy(clear);
  const cipher = createCipheriv("aes-128-cbc", bytes(KEY), bytes(SENDER + "0B".repeat(8))).setAutoPadding(false);
  return Buffer.concat([bytes(`2E44 ${SENDER} 7A 0B002005`), cipher.update(clear)]).toString("hex");
}

function wired(records) {
  const body = bytes(`08 01 72 78563412 A511 40 04 01 00 0000 ${records}`);
  return Buffer.from([0x68, body.length, body.length, 0x68, ...body, body.reduce((sum, byte) => sum + byte), 0x16]);
}

async function start(t) {
  const { page, site } = await open(t, { viewport: { width: 360, height: 740 } });
  await page.goto(`${site.url}#/decode`);
  return page;
}

async function decode(page, text) {
  await page.locator("textarea").fill(text);
  await button(page, "Decode").click();
}

async function decrypt(page, key) {
  await page.getByLabel("Key (").fill(key);
  await button(page, "Decrypt").click();
}

async function save(page, time) {
  await page.getByLabel("When the meter sent it").fill(time);
  await button(page, "Save with this time").click();
}

test("two encrypted radio telegrams become a bill check, and the key is kept nowhere", async (t) => {
  const page = await start(t);
  await decode(page, `telegram=|${sealed("00100200", "00890100", "1F3C")}|+47`);
  await decrypt(page, "1234");
  await page.getByRole("alert").getByText("This is not a valid key").waitFor();
  await decrypt(page, KEY.replace("31", "32"));
  await page.getByRole("alert").getByText("The key is wrong").waitFor();
  assert.equal(await page.locator(".counters").count(), 0);
  await decrypt(page, KEY.toLowerCase());
  await shows(page.locator(".counters"), /21,000\skWh/);
  const exported = (await download(page, "Download JSON")).text;
  await page.getByText("Save to the archive").click();
  await save(page, "2024-06-01T12:00");
  await page.getByRole("alert").getByText("it cannot have been sent before then").waitFor();
  await save(page, "2025-02-01T12:00");
  await button(page, "Check my bill").click();
  await page.getByText("Only one due date is known").waitFor();

  await visit(page, "#/decode");
  await decode(page, sealed("00500300", "46260300", "3F3C"));
  await decrypt(page, KEY);
  await page.getByText("Save to the archive").click();
  await save(page, "2026-02-01T12:00");
  await button(page, "Check my bill").click();
  await page.getByLabel("Consumption on the bill").fill("13746");
  await page.locator(".verdict", { hasText: "The bill agrees with the meter" }).waitFor();
  await shows(page.locator(".consumption"), /13,746\skWh.*from a pasted telegram, without a checksum/s);

  await visit(page, "#/archive");
  await page.reload();
  const backup = (await download(page, "Back up")).text;
  assert.equal(backup.match(/"source":"pasted"/g).length, 2);
  const stored = await page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }, location.href]));
  for (const text of [exported, backup, stored]) assert.ok(!text.toUpperCase().includes(KEY));
});

test("an unencrypted telegram needs no key, and doubtful values are not shown as figures", async (t) => {
  const page = await start(t);
  await decode(page, wired("0C06 82220200").toString("base64"));
  await shows(page.locator(".counters"), /22,282\skWh/);
  assert.equal(await page.getByLabel("Key (").count(), 0);

  await decode(page, `[${[...wired("0C06 82220200 7F7F")].join(", ")}]`);
  await page.getByText("do not use these values for billing").waitFor();
  assert.equal(await page.locator(".figure").count(), 0);
  assert.equal(await page.getByText("Save to the archive").count(), 0);

  await decode(page, `1E 0407 E91C0500 325A 5904 0779 78563412A5114004`);
  await page.getByText("this data has no checksum").waitFor();
  await shows(page.locator(".headline"), /3,350\.81\sMWh\s+Flow temperature\s+No valid value/);

  await decode(page, sealed("00100200", "00890100", "1F3C").slice(0, -32));
  await page.getByRole("alert").waitFor();
  await shows(page.getByRole("alert"), /radio telegram from meter 12345678 is 16 bytes too short/);
});

test("the page keeps drawing while it decodes megabytes", async (t) => {
  const page = await start(t);
  const line = (index) => `RX ${wired(`0406 ${index.toString(16).padStart(8, "0")} ${"0C13 68173500".repeat(8)}`).toString("hex")}\n`;
  await page.locator("textarea").waitFor();
  await page.evaluate(() => {
    window.framesWhileBusy = 0;
    const count = () => {
      window.framesWhileBusy += document.querySelector("main").textContent.includes("Decoding…");
      requestAnimationFrame(count);
    };
    count();
  });
  await upload(page, "Open files", "long.log", Array.from({ length: 20_000 }, (_, index) => line(index)).join(""));
  await page.getByText("Telegram (20000 found)").waitFor();
  assert.ok((await page.evaluate(() => window.framesWhileBusy)) > 3);
});

test("a fault in a record is named on the page, in the archive and in the report", async (t) => {
  const page = await start(t);
  const multical603 = "24 44 2D2C 78563412 35 04 78 0406 00140000 0414 C8320000 0259 4448 04FF22 08000000";
  const frame = bytes(multical603);
  frame[0] = frame.length - 1;
  await decode(page, frame.toString("hex"));
  const fault = /flow temperature sensor reads too high.*01000000|01000000.*flow temperature sensor reads too high/s;
  await shows(page.locator("main"), fault);
  const text = await page.locator("main").innerText();
  assert.match(text, /the meter sent a substitute/);
  assert.doesNotMatch(text, /reports no fault|185\.00/);
  await page.getByText("Save to the archive").click();
  await button(page, "Save with this time").click();
  await button(page, "Check my bill").waitFor();
  await visit(page, "#/archive");
  await shows(page.locator("a.entry"), /01000000|Fault/);
  await page.locator("a.entry").click();
  await button(page, "Report").click();
  await shows(page.locator("main"), fault);
});
