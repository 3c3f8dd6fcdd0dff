// From the click to the result on screen, over the time on the wire. Run through tests/e2e/serial/rig.
import { setTimeout as sleep } from "node:timers/promises";
import { farEnd, launch, serve } from "../tests/e2e/harness.mjs";

/** Runs in the page, and stops the clock once the frame that shows `selector` has been drawn. */
async function timeClick(selector) {
  const before = document.querySelector(selector);
  const start = performance.now();
  document.querySelector(".primary").click();
  await new Promise((done) => {
    const look = () => ![null, before].includes(document.querySelector(selector)) && done();
    new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
  });
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}

const [meter, site, { page, close }] = [farEnd("pty"), await serve(), await launch()];
// A history is on screen just before the closing reset, so it is timed to the dialogue's end.
for (const [name, route, selector, runs] of [["read", "#/", ".counters", 10], ["history", "#/history", "main:not(:has(~ .progress)) .timeline", 3]]) {
  await page.goto(site.url + route);
  await page.getByText("Works offline").waitFor();
  const results = [];
  for (let run = 0; run < runs; run++) {
    await meter.tell("meter sharky775", "only-8n1", ...(run % 2 ? ["echo"] : []));
    await sleep(1000);
    const took = await page.evaluate(timeClick, selector);
    await page.locator(".progress").waitFor({ state: "detached" });
    const { busyMs } = await meter.tell("figures");
    results.push({ took, busyMs, ratio: took / busyMs });
  }
  const first = results[0].ratio;
  results.sort((first, second) => first.ratio - second.ratio);
  const { took, busyMs, ratio } = results[Math.floor(runs / 2)];
  console.log(`${name}: ${took.toFixed(0)} ms for ${busyMs.toFixed(0)} ms on the wire, ratio ${ratio.toFixed(3)}, first ${first.toFixed(3)}, worst of ${runs} ${results.at(-1).ratio.toFixed(3)} (at most 1.05)`);
}
meter.stop();
site.stop();
await close();
