// What the tests of rounds share. SheetJS writes the office's workbooks and reads ours.
import XLSX from "@e965/xlsx";
import { button, open, skipWaiting, upload } from "./harness.mjs";

const TABLET = { viewport: { width: 800, height: 1180 }, hasTouch: true };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

export function workbook(sheets, bookType = "xlsx") {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(structuredClone(rows)), name);
  return XLSX.write(book, { type: "buffer", bookType, compression: true });
}

export function cellsOf(bytes, sheet) {
  const book = XLSX.read(bytes, { dense: true, cellNF: true });
  return { names: book.SheetNames, rows: book.Sheets[sheet ?? book.SheetNames[0]]["!data"] };
}

export async function start(t, options = TABLET) {
  const opened = await open(t, options);
  await opened.page.addInitScript(skipWaiting);
  await opened.page.addInitScript(() => (navigator.vibrate = (pattern) => (window.buzzes = pattern.length)));
  await opened.page.goto(`${opened.site.url}?demo#/round`);
  return opened;
}

export async function begin(page, name, content) {
  await upload(page, "Import list", name, content);
  await button(page, "Start round").click();
  await page.locator(".stop").waitFor();
}

/** The parts of a ZIP file, by their paths. */
export function partsOf(bytes) {
  const { FileIndex, FullPaths } = XLSX.CFB.read(bytes, { type: "buffer" });
  const files = FileIndex.map(({ type, content }, index) => type === 2 && [FullPaths[index].replace("Root Entry/", ""), Buffer.from(content)]);
  return Object.fromEntries(files.filter((file) => file && !file[0].includes("Sh33tJ5")));
}

/** Picks some columns of a CSV list by their headings. */
export function columnsOf(text, names) {
  const [head, ...rows] = text.replace("\uFEFF", "").trimEnd().split("\r\n").map((row) => row.split(";"));
  return rows.map((row) => names.map((name) => row[head.indexOf(name)]).join(";"));
}

/** Types values on the number pad, each followed by Enter, into the fields that have the focus. */
export async function keyIn(page, ...values) {
  for (const value of values) {
    await page.waitForFunction(() => document.activeElement.matches("dialog input") && document.activeElement !== window.lastField);
    await page.evaluate(() => (window.lastField = document.activeElement));
    await page.keyboard.type(value);
    await page.keyboard.press("Enter");
  }
}
