// Runs one job of src/workbooks: bytes are read, and text is written. A crash answers with null.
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
