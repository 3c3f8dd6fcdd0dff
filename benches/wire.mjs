// From the click to the result on screen, over the time on the wire. Run through tests/e2e/serial/rig.
import { setTimeout as sleep } from "node:timers/promises";
import { farEnd, launch, serve } from "../tests/e2e/harness.mjs";

/** Runs in the page, and stops the clock once the frame that shows `selector` has been drawn. */
async function timeClick(selector) {
  const before = document.querySelector(selector);
  const start = performance.now();
  document.querySelector(".primary").click();
  await new Promise((done) => {
    let wasGone = !before;
    const look = () => {
      const now = document.querySelector(selector);
      wasGone ||= now !== before;
      if (now && wasGone) done();
    };
    new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
  });
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}

const [meter, site, { page, close }] = [farEnd("pty"), await serve(), await launch()];
const WAKE_UP_MS = 2200;
const jobs = [
  // Over one wake-up, one request and its reply.
  { name: "first values", route: "#/", selector: ".counters", runs: 10, wireMs: (figures) => WAKE_UP_MS + figures.firstExchangeMs },
  { name: "history", route: "#/history", selector: "main:not(:has(~ .progress)) .timeline", runs: 3, wireMs: (figures) => figures.busyMs },
];
for (const { name, route, selector, runs, wireMs } of jobs) {
  await page.goto(site.url + route);
  await page.getByText("Works offline").waitFor();
  const results = [];
  for (let run = 0; run < runs; run++) {
    await meter.tell("meter sharky775", "only-8n1", ...(run % 2 ? ["echo"] : []));
    await sleep(1000);
    const took = await page.evaluate(timeClick, selector);
    await page.locator(".progress").waitFor({ state: "detached" });
    const wire = wireMs(await meter.tell("figures"));
    results.push({ took, wire, ratio: took / wire });
  }
  const first = results[0].ratio;
  results.sort((first, second) => first.ratio - second.ratio);
  const { took, wire, ratio } = results[Math.floor(runs / 2)];
  console.log(`${name}: ${took.toFixed(0)} ms for ${wire.toFixed(0)} ms on the wire, ratio ${ratio.toFixed(3)}, first ${first.toFixed(3)}, worst of ${runs} ${results.at(-1).ratio.toFixed(3)} (at most 1.05)`);
}
meter.stop();
site.stop();
await close();
