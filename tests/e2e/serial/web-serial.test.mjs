// The built site, Chromium's own Web Serial, a pseudo-terminal, and the strict simulator. Run through ./rig.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { FLAGS, alerts, button, converse, download, farEnd, open, scratch, serve, shows, visit } from "../harness.mjs";

const meter = farEnd("pty");
after(meter.stop);

async function start(t, route, ...commands) {
  await meter.tell("meter sharky775", ...commands);
  const { page, site } = await open(t);
  await page.goto(site.url + route);
  // The first visit's caching would compete with the wake-up's timing.
  await page.getByText("Works offline").waitFor();
  return page;
}

/** Cancels the search. A pseudo-terminal cannot discard what was written, so the line starts afresh. */
async function cancelSearch(page, ...commands) {
  await button(page, "Cancel").click();
  await page.locator(".progress").waitFor({ state: "detached" });
  await sleep(500);
  await meter.tell("meter sharky775", "absent", ...commands);
}

async function trace(page) {
  await visit(page, "#/diagnosis");
  return (await download(page, "Download trace")).json();
}

for (const commands of [[], ["echo"]]) {
  test(`from click to downloaded file, ${commands.length ? "with" : "without"} echo`, async (t) => {
    const page = await start(t, "", "only-8n1", ...commands);
    await converse(page, "Read meter");
    assert.equal(await alerts(page), "");
    const file = await download(page, "Download JSON");
    const [reading] = file.json().readings;
    assert.match(file.name, /^meterlens-12345678-\d{4}-\d\d-\d\d\.json$/);
    assert.deepEqual([reading.source, reading.meter.model, reading.records.length], ["meter", "SHARKY 775", 16]);
    const energy = reading.records[0].value;
    assert.match((await page.locator(".counters").innerText()).replaceAll(",", ""), new RegExp(`${energy} kWh`));
    assert.match((await download(page, "Download CSV")).text, new RegExp(`^\uFEFFmeter_id,.*,energy,.*,${energy},kWh`, "s"));
    const { writes, resets } = await meter.tell("figures");
    assert.deepEqual([writes, resets], [0, 0]);
  });
}

// In this order each search but the first begins with another make, the one last read.
test("each other make is read with no option set, and none is changed", async (t) => {
  const page = await start(t, "");
  for (const [key, number] of [
    ["multical603", "63345678"], ["uh50", "62345678"], ["qalcosonic", "65345678"], ["ultramaxx", "66345678"],
    ["sensostar", "67345678"], ["pollucom", "68345678"], ["t230", "61345678"], ["multical602", "64345678"],
    ["multical401", "59345678"],
  ]) {
    await meter.tell(`meter ${key}`, "echo");
    await converse(page, "Read meter");
    assert.equal(await alerts(page), "", key);
    assert.equal((await download(page, "Download JSON")).json().readings[0].meter.id, number);
    assert.equal((await meter.tell("figures")).writes, 0, key);
  }
});

test("a second T230 is read at once when the user says that it is another", async (t) => {
  const page = await start(t, "", "meter t230");
  await converse(page, "Read meter");
  await meter.tell("meter t230");
  await button(page, "Read meter").click();
  await button(page, "This is another meter").click();
  await page.locator(".counters").waitFor({ timeout: 30_000 });
});

test("a meter on a short telegram gives all values and is put back, twice in a row", async (t) => {
  const page = await start(t, "", "subcode 50");
  for (let run = 0; run < 2; run++) {
    await converse(page, "Read meter");
    assert.equal(await alerts(page), "");
    assert.equal((await download(page, "Download JSON")).json().readings[0].records.length, 25);
    assert.equal((await meter.tell("figures")).subcode, "50");
  }
});

test("a page that is closed in memory mode says so at its next start, and puts the meter back", async (t) => {
  const page = await start(t, "#/history");
  await button(page, "Read history").click();
  while ((await meter.tell("figures")).subcode !== "C0") await sleep(200);
  await page.reload();
  await page.getByRole("alert").getByText("may still be set to send different values").waitFor();
  await sleep(4000);
  await visit(page, "#/");
  await converse(page, "Read meter");
  assert.deepEqual([await alerts(page), (await meter.tell("figures")).subcode], ["", "customer"]);
});

test("an empty reply is not saved as a reading, even when its fault code is not E-5", async (t) => {
  const page = await start(t, "", "status B0", "blocked");
  await converse(page, "Read meter");
  await shows(page.getByRole("alert"), /answered without values/);
  await visit(page, "#/archive");
  await page.getByText("Nothing here yet").waitFor();
});

test("a dry meter shows E-7 in words, and no flow", async (t) => {
  const page = await start(t, "", "status 70");
  await converse(page, "Read meter");
  await shows(page.locator("main"), /Air in the measuring path \(E-7\).*Flow rate\s+No value/s);
});

test("the clock is set after Confirm, and not before", async (t) => {
  const page = await start(t, "#/configure", "drowsy");
  await converse(page, "Set clock");
  await button(page, "Confirm").waitFor();
  assert.equal((await meter.tell("figures")).writes, 0);
  await converse(page, "Confirm");
  assert.equal((await meter.tell("figures")).writes, 1);
  const [change] = (await download(page, "Download JSON")).json().changes;
  assert.deepEqual([change.setting, change.outcome], ["clock", "confirmed"]);
  assert.ok(Math.abs(Date.parse(`${change.read_back}Z`) - Date.now()) < 120_000);
});

test("the whole history is read and confirmed", async (t) => {
  const page = await start(t, "#/history", "echo");
  await converse(page, "Read history");
  await page.getByText("The history has been checked and confirmed").waitFor();
  const [reading] = (await download(page, "Download JSON")).json().readings;
  assert.deepEqual([reading.months.length, reading.history.missing_blocks, reading.events[0].codes], [24, [], ["E-7"]]);
  assert.equal((await meter.tell("figures")).subcode, "customer");
  assert.match((await download(page, "Table of events")).text, /,E-7,confirmed,false\r\n/);
  assert.match((await download(page, "Download CSV")).text, /,cross_checked_fields\r\n.*,energy [a-z_0-9 ]*volume/);
});

test("after a parity error the telegram is read again, twice", async (t) => {
  const page = await start(t, "", "damage 0");
  await converse(page, "Read meter");
  await page.locator(".counters").waitFor();
  const happenings = (await trace(page)).events.map((event) => event.what);
  assert.ok(happenings.includes("line_error"));
  assert.ok(happenings.filter((what) => what.sent === "107BFE7916").length >= 3);
});

test("unplugging is named, and after replugging the next read works", async (t) => {
  const page = await start(t, "");
  await button(page, "Read meter").click();
  await page.getByText("Waking the meter").waitFor();
  await sleep(500);
  await meter.tell("unplug");
  await page.getByRole("alert").getByText("unplugged").waitFor();
  await meter.tell("plug");
  while (!(await page.evaluate(async () => (await navigator.serial.getPorts()).length))) await sleep(50);
  await converse(page, "Read meter");
  await page.locator(".counters").waitFor();
});

test("a cancel and a busy port leave the port ready", async (t) => {
  const page = await start(t, "");
  await button(page, "Read meter").click();
  await page.getByText("Waking the meter").waitFor();
  await button(page, "Cancel").click();
  await page.locator(".progress").waitFor({ state: "detached" });
  assert.equal(await alerts(page), "");

  await page.evaluate(async () => (await navigator.serial.getPorts())[0].open({ baudRate: 9600 }));
  await button(page, "Read meter").click();
  await page.getByRole("alert").getByText("busy").waitFor();
  await page.evaluate(async () => (await navigator.serial.getPorts())[0].close());
  await converse(page, "Read meter");
  await page.locator(".counters").waitFor();
});

test("silence and a bare echo get their own advice, and the head passes its self-test", async (t) => {
  const page = await start(t, "", "absent");
  await button(page, "Read meter").click();
  await page.getByText("No answer yet, still trying").waitFor();
  await page.getByRole("alert").getByText("nothing was received").waitFor();
  await cancelSearch(page, "echo");
  await page.getByText("Connection and options").click();
  await page.getByLabel("Make", { exact: true }).selectOption({ label: "Diehl, Hydrometer" });
  await button(page, "Read meter").click();
  await shows(page.getByRole("alert"), /only receives its own signal/);
  await cancelSearch(page, "echo");
  await visit(page, "#/diagnosis");
  // After a cancelled search, the pseudo-terminal may still hold a piece of its echo.
  const verdict = page.locator(".card [role=status] .notice");
  for (let tries = 0; tries < 3; tries++) {
    await converse(page, "Test the head");
    if (/exactly what it sent/.test(await verdict.innerText())) break;
  }
  await shows(verdict, /It received exactly what it sent/);
});

test("a user who follows the advice is answered without pressing again", async (t) => {
  const page = await start(t, "", "absent");
  await button(page, "Read meter").click();
  await shows(page.getByRole("alert"), /nothing was received.*goes on for up to 2 minutes/s);
  await meter.tell("meter multical603");
  await page.locator(".meter-title", { hasText: "63345678" }).waitFor({ timeout: 40_000 });
  assert.equal(await alerts(page), "");
});

// Over the bare DevTools protocol, since Playwright turns the throttling of hidden tabs off.
test("a read finishes in a hidden tab", { timeout: 120_000 }, async (t) => {
  await meter.tell("meter sharky775", "only-8n1");
  const site = await serve();
  const flags = [...FLAGS, "--headless", "--remote-debugging-pipe", `--user-data-dir=${scratch()}`];
  if (process.getuid() === 0) flags.push("--no-sandbox");
  const browser = spawn(process.env.CHROMIUM, [...flags, "about:blank"], { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });
  const replies = [];
  let unread = "";
  browser.stdio[4].on("data", (chunk) => {
    const messages = (unread + chunk).split("\0");
    unread = messages.pop();
    for (const message of messages.map((text) => JSON.parse(text))) replies[message.id]?.(message.result);
  });
  const send = (method, params, sessionId) =>
    new Promise((done) => browser.stdio[3].write(`${JSON.stringify({ id: replies.push(done) - 1, method, params, sessionId })}\0`));
  t.after(async () => {
    site.stop();
    await send("Browser.close");
  });
  const { targetId } = await send("Target.createTarget", { url: site.url });
  const { sessionId } = await send("Target.attachToTarget", { targetId, flatten: true });
  const evaluate = async (expression) =>
    (await send("Runtime.evaluate", { expression, awaitPromise: true, returnByValue: true }, sessionId))?.result.value;
  const timerMs = "new Promise(done => { const start = Date.now(); setTimeout(() => done(Date.now() - start), 50); })";

  while (!(await evaluate("!!document.querySelector('.primary')"))) await sleep(100);
  await send("Target.createTarget", { url: "about:blank" });
  while ((await evaluate(timerMs)) < 500) await sleep(100);
  assert.equal(await evaluate("document.visibilityState"), "hidden");
  await evaluate("document.querySelector('.primary').click()");
  while (!(await evaluate("!!document.querySelector('.counters, [role=alert]')"))) await sleep(100);
  assert.match(await evaluate("document.querySelector('main').innerText"), /SHARKY 775/);
});
