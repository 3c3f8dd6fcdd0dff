// A house of 500 meters that sends 50 telegrams a second, through Chromium's own Web Serial.
// Run through tests/e2e/serial/rig. METERLENS_MINUTES shortens the hour.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { launch, serve, shows } from "../tests/e2e/harness.mjs";
import { assertTrueReadings, farStick, listen, startRound } from "../tests/e2e/radio.mjs";
import { keepWasm, memoryOf } from "./memory.mjs";

const [METERS, NEIGHBOURS, PER_SECOND] = [500, 100, 50];
const minutes = Number(process.env.METERLENS_MINUTES ?? 60);
const total = minutes * 60 * PER_SECOND;

/** Runs in the page. It keeps the time from each real tap to the frame after it, with the wait before it. */
function timeTaps() {
  window.taps = [];
  addEventListener("click", ({ timeStamp }) => {
    const drawn = () => requestAnimationFrame(() => setTimeout(() => window.taps.push(performance.now() - timeStamp)));
    // A link has its effect only in the event that follows it.
    if (document.activeElement.matches("a, .entry")) addEventListener("hashchange", drawn, { once: true });
    else drawn();
  });
}

const [stick, site] = [farStick("pty"), await serve()];
const { page, close } = await launch({ viewport: { width: 800, height: 1180 } });
const devtools = await page.context().newCDPSession(page);
await keepWasm(page);
await page.addInitScript(timeTaps);
await stick.tell(`stick iu891a ${METERS} ${NEIGHBOURS}`);
await page.goto(site.url);
await page.getByText("Works offline").waitFor();
await startRound(page, "house.csv", await stick.list());
await listen(page, "IMST iU891A-XL");
await page.evaluate(() => (window.taps = []));

/** Taps at a place, because finding an element by its role would itself keep the page busy. */
async function tap(selector) {
  const place = await page.evaluate((selector) => {
    const element = document.querySelector(selector);
    element.scrollIntoView({ block: "center" });
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }, selector);
  await page.mouse.click(...place);
  await sleep(1100);
}

await stick.tell(`radio send ${total} ${PER_SECOND}`);
const start = Date.now();
const elapsed = () => (Date.now() - start) / 60_000;
for (let nextSample = minutes / 6; elapsed() < minutes; ) {
  // The first taps fall into the seconds in which all 500 readings are saved.
  for (let count = 0; count < (elapsed() < 0.3 ? 6 : 2); count++) await tap("main > details > summary");
  await tap(".done-stops .entry");
  await tap(".listening a");
  if (elapsed() >= nextSample) {
    const worst = await page.evaluate(() => Math.max(...window.taps));
    console.log(`after ${elapsed().toFixed(0)} min: worst tap ${worst.toFixed(0)} ms, ${await memoryOf(page, devtools)}`);
    nextSample += minutes / 6;
  }
  if (elapsed() > 0.3) await sleep(10_000);
}
await sleep(2000);
console.log(`memory at the end: ${await memoryOf(page, devtools)}`);
const taps = (await page.evaluate(() => window.taps)).toSorted((first, second) => first - second);
const at = (share) => taps[Math.floor((taps.length - 1) * share)].toFixed(0);
console.log(`taps: ${at(0.5)} ms, 99 in 100 within ${at(0.99)}, worst of ${taps.length} ${at(1)} (at most 100)`);
console.log(`sent ${total} in ${minutes} min; the page says: ${await page.locator(".heard-count").innerText()}`);
await shows(page.locator(".heard-count"), new RegExp(`^Telegrams: ${total.toLocaleString("en-GB")} · Meters heard: ${METERS + NEIGHBOURS}$`));
assert.deepEqual(await stick.figures(), { passedOn: total, forbidden: 0 });
await assertTrueReadings(page, stick);
console.log(`all ${METERS} meters have one reading, with the counter that was sent`);
stick.stop();
site.stop();
await close();
