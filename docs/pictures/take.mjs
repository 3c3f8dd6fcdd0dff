// The manual's pictures. Run through scripts/pictures.
import path from "node:path";
import { button, hurry, launch, serve, skipWaiting, upload, visit } from "../../tests/e2e/harness.mjs";

const LIST = "Meter number;Place\n12345678;Mill Lane 2, ground floor\n22345678;Mill Lane 2, first floor\n32345678;Mill Lane 4, cellar\n";

const site = await serve();
const { page, close } = await launch({ viewport: { width: 1000, height: 720 } });

/**
 * @param {string} name
 * @param {string} ready A selector
 */
async function take(name, ready) {
  await page.locator(ready).first().waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: path.join(import.meta.dirname, `${name}.png`) });
}

await page.addInitScript(skipWaiting);
await page.goto(`${site.url}?demo`);
await hurry(page, "Read meter");
await take("read", ".counters");

await visit(page, "#/history");
await hurry(page, "Read history");
await take("history", ".chart");

await visit(page, "#/configure");
await hurry(page, "Read meter");
await button(page, "Set clock").click();
await take("settings", "dialog[open]");
await button(page, "Cancel").click();

await visit(page, "#/round");
await upload(page, "Import list", "Mill Lane.csv", LIST);
await button(page, "Start round").click();
await visit(page, "#/");
await hurry(page, "Read meter");
await visit(page, "#/round");
await take("round", ".entries .good");

site.stop();
await close();
