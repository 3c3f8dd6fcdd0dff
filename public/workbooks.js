// This worker runs one job of crates/workbooks. It reads a workbook if it gets bytes, and writes
// one if it gets text. It answers with null if the job fails, and with undefined if the program
// cannot be loaded.
/** @param {MessageEvent<Uint8Array | string>} event */
self.onmessage = async ({ data }) => {
  let program;
  try {
    program = await import(new URL("meterlens-workbooks.js", self.location.href).href);
    await program.default();
  } catch {
    return self.postMessage(undefined);
  }
  try {
    self.postMessage((typeof data === "string" ? program.write(data) : program.read(data)) ?? null);
  } catch {
    self.postMessage(null);
  }
};
