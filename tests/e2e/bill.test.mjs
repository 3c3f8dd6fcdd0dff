// An owner with a yearly bill, in the demo.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, download, hurry, open, shows, skipWaiting, visit } from "./harness.mjs";

async function start(t, address) {
  const { page, site } = await open(t, { viewport: { width: 360, height: 740 } });
  await page.addInitScript(skipWaiting);
  await page.goto(site.url + address);
  return page;
}

const verdict = (page, text) => page.locator(".verdict", { hasText: text }).waitFor();

test("an owner gets from the first page to a printed verdict, and finds it again after a reload", async (t) => {
  const page = await start(t, "");
  await hurry(page, "Try the demo");
  await hurry(page, "Check my bill");
  const headline = page.locator(".consumption .figure");
  const used = Number((await headline.innerText()).replace(/\D/g, ""));
  await visit(page, "#/archive");
  const { records } = (await download(page, "Download JSON")).json().readings.at(-1);
  const energy = (storage) => Number(records.find((each) => each.quantity === "energy" && each.storage === storage && !each.tariff && !each.subunit).value);
  assert.equal(used, energy(1) - energy(2));

  await visit(page, "#/bill");
  const billed = page.getByLabel("Consumption on the bill");
  await billed.fill(String(used));
  await verdict(page, "The bill agrees with the meter");
  await billed.fill(String(used * 10));
  await verdict(page, "10 times too large");
  await page.getByLabel("Unit", { exact: true }).selectOption("MWh");
  await billed.fill(((used + 500) / 1000).toFixed(3).replace(".", ","));
  await page.getByLabel("Price per unit").fill("120 €");
  await verdict(page, /0\.500\sMWh higher.*60\.00\s€/s);

  await page.reload();
  await verdict(page, /0\.500\sMWh higher/);
  await button(page, "Report").click();
  await page.locator(".report .verdict", { hasText: /0\.500\sMWh higher/ }).waitFor();
  await shows(page.locator(".report"), /12345678.*Start value.*stored on the due date.*No complete event log/s);
});

test("a period from moving in is an estimate, which the history narrows", async (t) => {
  const page = await start(t, "?demo#/bill");
  await hurry(page, "Read meter");
  await page.getByText("Another period", { exact: true }).click();
  const last = await page.getByLabel("Last day").inputValue();
  await page.getByLabel("First day").fill(`${last.slice(0, 4)}-03-17`);
  const width = async () => {
    const proof = await page.getByText("the true consumption is between").innerText();
    const [least, most] = proof.replaceAll(",", "").match(/\d+/g).map(Number);
    return most - least;
  };
  const wide = await width();
  await visit(page, "#/history");
  await hurry(page, "Read history");
  await visit(page, "#/bill");
  assert.ok((await width()) < wide / 4);
});

test("the history is there after a reload, compares equal months, and goes to Home Assistant", async (t) => {
  const page = await start(t, "?demo#/history");
  await hurry(page, "Read history");
  await page.reload();
  await page.getByText(/\d+ months compared with the year before/).waitFor();
  const [head, ...rows] = (await download(page, "For Home Assistant")).text.trimEnd().split("\n");
  assert.equal(head, "statistic_id,start,unit,state,sum");
  assert.ok(rows.length >= 24 && rows[0].endsWith(",0"));
  for (const row of rows) assert.match(row, /^meterlens:demo_heat_12345678,\d\d\.\d\d\.\d{4} \d\d:00,kWh,\d+,\d+$/);
  assert.match((await download(page, "Timeline as CSV")).text, /^\uFEFFmeter_id,source,at,origin,trust,conflict,energy,.*,log,confirmed,false,/s);
});

test("another make's pasted telegram gives its months", async (t) => {
  const page = await start(t, "#/decode");
  const data = "08 01 72 78 56 34 12 2D 2C 01 04 01 00 00 00 0C 06 00 05 00 00 8C 01 06 00 04 00 00 82 01 6C 5C 32 CC 01 06 50 01 00 00 C2 01 6C 5F 31".split(" ");
  const byte = (number) => (number % 256).toString(16).padStart(2, "0");
  const sum = data.reduce((total, each) => total + parseInt(each, 16), 0);
  await page.locator("textarea").fill(["68", byte(data.length), byte(data.length), "68", ...data, byte(sum), "16"].join(" "));
  await button(page, "Decode").click();
  await shows(page.locator(".narrow"), /28\sFeb\s2026\s+250\s+400/);
});

test("a whole year billed for half of it is called too high, and the meter's logs are the next step", async (t) => {
  const page = await start(t, "?demo=multical603#/");
  await hurry(page, "Read meter");
  await hurry(page, "Check my bill");
  const wholeYear = await page.locator(".consumption .figure").innerText();
  await page.getByText("Another period", { exact: true }).click();
  const last = await page.getByLabel("Last day").inputValue();
  await page.getByLabel("First day").fill(`${last.slice(0, 4)}-07-01`);
  await page.getByLabel("Consumption on the bill").fill(wholeYear);
  await verdict(page, "The bill is probably too high");
  await page.getByRole("status").getByRole("button", { name: "Read history" }).click();
  await verdict(page, /The bill is [\d.,]+\s\w+ higher than what the meter counted/);
  // The demo's faults are dated from today, so only a period of all its years is sure to have them.
  await page.getByLabel("First day").fill(`${last.slice(0, 4) - 4}-01-01`);
  await button(page, "Report").click();
  await shows(page.locator(".report"), /What these faults mean for the bill.*Air in the measuring path.*counts too little/s);
});

test("the archive draws the monthly values, and never counts from today", async (t) => {
  const page = await start(t, "?demo#/");
  await hurry(page, "Read meter");
  await visit(page, "#/history");
  await hurry(page, "Read history");
  await visit(page, "#/archive");
  await shows(page.locator(".entries"), /\+[\d,]+\skWh since/);
  const today = await page.evaluate(() => new Date().toLocaleDateString("en-GB", { dateStyle: "medium" }));
  assert.ok(!(await page.locator(".entries").innerText()).replace(/\s/g, " ").includes(`since ${today}`));
  await page.locator(".entry").first().click();
  await page.locator(".chart").waitFor();
  assert.ok((await page.locator(".chart [aria-label]").count()) > 24);
});
