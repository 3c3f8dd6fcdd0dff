// A tenant with a phone, a bill and the meter's display.
import assert from "node:assert/strict";
import { test } from "node:test";
import { alerts, button, download, hurry, open, shows, skipWaiting, upload, visit } from "./harness.mjs";

const YEAR = new Date().getUTCFullYear() - 1;
const field = (page, label) => page.getByLabel(label, { exact: true });
const verdict = (page, pattern) => shows(page.locator(".verdict"), pattern);

async function start(t, address = "") {
  const { page, site } = await open(t, { viewport: { width: 360, height: 740 } });
  await page.addInitScript(() => delete Navigator.prototype.serial && delete Navigator.prototype.usb);
  await page.addInitScript(skipWaiting);
  await page.goto(site.url + address);
  return page;
}

async function fill(page, fields) {
  for (const [label, text] of Object.entries(fields)) await field(page, label).fill(text);
}

async function typeIn(page, fields, choices = {}) {
  await button(page, "Type in a reading").click();
  for (const [name, label] of Object.entries(choices)) await field(page, name).selectOption({ label });
  await fill(page, fields);
  await button(page, "Save and check the bill").click();
  await page.getByText("What does your bill say?").waitFor();
}

const DISPLAY = {
  "Meter number": "4711",
  "Meter reading on that day": "45000",
  "Reading on the last due date": "32338",
  "Reading on the due date before": "18.900",
};

async function choosePeriod(page, first, last) {
  if (!(await field(page, "First day").isVisible())) await page.getByText("Another period", { exact: true }).click();
  await fill(page, { "First day": first, "Last day": last });
}

test("a phone without a head leads from its first page to a letter for the landlord", async (t) => {
  const page = await start(t);
  await page.getByRole("navigation").getByRole("link", { name: "Bill" }).waitFor();
  assert.equal(await alerts(page), "");
  await typeIn(page, DISPLAY);
  await shows(page.locator("main"), /Typed by hand.*13,438\skWh.*typed in as the value of the due date/s);
  await fill(page, { "Consumption on the bill": "14.250", "Price per unit (optional)": "12,5 ct" });
  await shows(page.locator(".noted"), /Understood as 14250\skWh.*Understood as 0\.125\s€ per kWh/s);
  await verdict(page, /^The bill is 812\skWh higher.*difference comes to 101\.50\s€.*in the customer's favour/s);

  await button(page, "Report").click();
  await fill(page, { "Your name": "<b>Tenant</b>", "Your address": "Flat 3" });
  await field(page, "Bill number").pressSequentially("R-17");
  const report = page.locator(".report");
  await shows(report, /^<b>Tenant<\/b>\s+Flat 3.*bill no\. R-17.*Consumption\s+14,250\s+13,438\s+\+812.*Please correct the bill.*marked as typed in/s);
  assert.doesNotMatch(await report.innerText(), /45,000/);
  await page.reload();
  await shows(report, /bill no\. R-17/);
});

test("a slip is named, and a saved value can be corrected", async (t) => {
  const page = await start(t, "#/type");
  await fill(page, { ...DISPLAY, "Meter reading on that day": "4500" });
  await button(page, "Save and check the bill").click();
  await shows(page.getByRole("alert"), /do not fit together/);
  await fill(page, { "Meter reading on that day": "45000" });
  await button(page, "Add a monthly value").click();
  await fill(page, { "Date of monthly value 1": `${YEAR}-06-30`, "Reading of monthly value 1": "27000" });
  await button(page, "Save and check the bill").click();
  await button(page, "Edit").click();
  await fill(page, { "Reading on the last due date": "32900" });
  await button(page, "Save and check the bill").click();
  await shows(page.locator(".consumption .figure"), /14,000/);
  await visit(page, "#/history");
  await shows(page.locator(".narrow"), /27,000\s+typed in/);
  await visit(page, "#/archive");
  await shows(page.locator(".entries"), /1 entry.*45,000\skWh.*Typed by hand/s);
  assert.deepEqual((await download(page, "Download JSON")).json().readings.map(({ source }) => source), ["typed"]);
});

test("a bill's figures can be brought back after the billing year has moved on", async (t) => {
  const page = await start(t);
  await typeIn(page, { "Meter number": "4711", "Last due date": `${YEAR - 1}-12-31`, "Reading on the last due date": "18900", "Reading on the due date before": "6000" });
  await fill(page, { "Consumption on the bill": "12900" });
  await verdict(page, /The bill agrees/);
  await typeIn(page, DISPLAY);
  await shows(page.locator("main"), new RegExp(`You have entered a bill for .*${YEAR - 1}`));
  assert.equal(await field(page, "Consumption on the bill").inputValue(), "");
  await button(page, "Show that bill").click();
  await verdict(page, /The bill agrees/);
  await page.getByText("Another period", { exact: true }).click();
  assert.equal(await field(page, "Last day").inputValue(), `${YEAR - 1}-12-31`);
  await button(page, "Last billing year").click();
  await button(page, "Show that bill").waitFor();
  assert.equal(await field(page, "Consumption on the bill").inputValue(), "");
});

test("a year that is printed with other days is one press from its verdict", async (t) => {
  const page = await start(t);
  await typeIn(page, DISPLAY);
  await fill(page, { "Consumption on the bill": "15000" });
  for (const [first, last, meanwhile] of [
    [`${YEAR - 1}-12-31`, `${YEAR}-12-31`, /cannot be fully checked/],
    [`${YEAR}-01-01`, `${YEAR + 1}-01-01`, /probably too high|higher than/],
  ]) {
    await choosePeriod(page, first, last);
    await verdict(page, meanwhile);
    await page.getByRole("button", { name: /^Check 1\sJan/ }).click();
    await verdict(page, /^The bill is 1,562\skWh higher/);
  }
});

test("a tenant who moved in is led to the handover record, which settles the bill", async (t) => {
  const page = await start(t);
  await typeIn(page, DISPLAY);
  await choosePeriod(page, `${YEAR}-07-01`, `${YEAR}-12-31`);
  await fill(page, { "Consumption on the bill": "13438" });
  await verdict(page, /^The bill is probably too high, by about 7,8\d\d\skWh.*This is an estimate/s);
  await page.getByRole("status").getByRole("button", { name: "Type in a reading" }).click();
  assert.equal(await field(page, "Day of the reading").inputValue(), `${YEAR}-07-01`);
  await fill(page, { "Meter reading on that day": "27000" });
  await button(page, "Save and check the bill").click();
  await verdict(page, /^The bill is 8,100\skWh higher/);
});

test("a bill spans a replaced meter, and an end value alone is answered in the bill's unit", async (t) => {
  const page = await start(t);
  await typeIn(page, { "Meter number": "4711", "Reading on the last due date": "5,200" }, { "Unit on the display": "MWh" });
  await field(page, "Unit").selectOption("GJ");
  await field(page, "The bill gives").selectOption({ label: "start and end values" });
  await fill(page, { "End value": "20,000" });
  await verdict(page, /end value of 20\.000\sGJ is 1\.280\sGJ higher.*copy “Start value” from the bill/s);
  await fill(page, { "Start value": "68" });
  await shows(page.getByRole("alert"), /tick “The meter was replaced/);
  await page.getByLabel("The meter was replaced").check();
  await fill(page, { "Old meter's final value": "97", "New meter's first value": "0" });
  await verdict(page, /^The bill is 1\.280\sGJ higher.*The bill says 49\.000\sGJ/s);
});

test("a water bill is checked in cubic metres", async (t) => {
  const page = await start(t);
  const values = { "Meter number": "4712", "Reading on the last due date": "173,250", "Reading on the due date before": "100,250" };
  await typeIn(page, values, { "Kind of meter": "Cold water" });
  await fill(page, { "Consumption on the bill": "80", "Price per unit (optional)": "£2 per m3" });
  await verdict(page, /^The bill is 7\.000\sm³ higher.*£14\.00/s);
});

test("what was typed before a meter was first read joins its timeline", async (t) => {
  const page = await start(t, "?demo#/");
  await typeIn(page, { "Meter number": "12345678", "Day of the reading": `${YEAR - 5}-03-17`, "Meter reading on that day": "1" });
  await choosePeriod(page, `${YEAR}-01-01`, `${YEAR}-12-31`);
  await fill(page, { "Consumption on the bill": "77" });
  await hurry(page, "Read meter");
  await shows(page.locator("main"), /SHARKY.*stored on the due date.*Typed by hand\s+1\skWh/s);
  assert.equal(await field(page, "Consumption on the bill").inputValue(), "77");
  assert.equal(await field(page, "Meter").count(), 0);
});

test("a Home Assistant file continues an earlier one", async (t) => {
  const page = await start(t);
  await typeIn(page, DISPLAY);
  await visit(page, "#/history");
  await page.getByText("A new file starts its sum at 0").waitFor();
  const earlier = `statistic_id,start,unit,state,sum\nmeterlens:heat_00004711,31.12.${YEAR - 2} 23:00,kWh,6000,500\n`;
  await upload(page, "Continue an earlier file", "other.csv", earlier.replace("4711", "4712"));
  await shows(page.getByRole("alert"), /for another meter/);
  const [file] = await Promise.all([page.waitForEvent("download"), upload(page, "Continue an earlier file", "old.csv", earlier)]);
  const text = Buffer.concat(await (await file.createReadStream()).toArray()).toString();
  assert.ok(text.startsWith(`${earlier}meterlens:heat_00004711,31.12.${YEAR - 1} 23:00,kWh,18900,13400\n`), text);
});
