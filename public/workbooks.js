// This worker runs one job of crates/workbooks, and answers with the bytes of its result. If the job
// fails, it answers with the error as JSON text, or with null if the program has crashed. It answers
// with undefined if the program cannot be loaded.
/** @param {MessageEvent<[string, Uint8Array]>} event */
self.onmessage = async ({ data: [job, file] }) => {
  let program;
  try {
    program = await import(new URL("meterlens-workbooks.js", self.location.href).href);
    await program.default();
  } catch {
    return self.postMessage(undefined);
  }
  try {
    self.postMessage(program.run(job, file));
  } catch (error) {
    self.postMessage(typeof error === "string" ? error : null);
  }
};
