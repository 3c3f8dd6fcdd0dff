// `cargo run --example read` over a pseudo-terminal, with the simulator at its far end.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { farEnd } from "./harness.mjs";

function run(...args) {
  const child = spawn(process.env.METERLENS_READ, args);
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { child, ended: ended.then(([json, advice, [code]]) => ({ reading: json && JSON.parse(json).readings[0], advice, code })) };
}

async function meter(t, ...commands) {
  let port;
  const far = farEnd("pty", (line) => (port = line.replace("path ", "")));
  t.after(far.stop);
  for (const command of [...commands, "path"]) await far.tell(command);
  return { far, port };
}

describe("a program reads a meter", { concurrency: 3, skip: process.platform !== "linux" }, () => {
  for (const [key, id, model] of [["sharky775", "12345678", "SHARKY 775"], ["uh50", "62345678", "Ultraheat UH50 / T550"], ["multical603", "63345678", "MULTICAL 603"]]) {
    test(`it finds a ${model}, and changes nothing`, async (t) => {
      const { far, port } = await meter(t, `meter ${key}`, "echo");
      const { reading, advice, code } = await run(port).ended;
      assert.deepEqual([code, advice, reading.meter.id, reading.meter.model, reading.source], [0, "", id, model, "meter"]);
      assert.ok(Number(reading.records.find((record) => record.quantity === "energy").value) > 0);
      assert.equal((await far.tell("figures")).writes, 0);
    });
  }

  test("the history has 24 months, and the meter is left on its telegram", async (t) => {
    const { far, port } = await meter(t, "meter sharky775");
    const { reading, code } = await run("--history", port).ended;
    assert.deepEqual([code, reading.months.length, reading.history.trust], [0, 24, "confirmed"]);
    assert.equal((await far.tell("figures")).subcode, "customer");
  });

  test("a model in doubt must be named for its history, and Ctrl-C puts the meter back", async (t) => {
    const { far, port } = await meter(t, "meter energy-int6");
    const unsure = await run("--history", port).ended;
    assert.deepEqual([unsure.code, unsure.reading.months], [3, undefined]);
    assert.match(unsure.advice, /--model/);
    const { child, ended } = run("--history", "--model", "energy-int6", port);
    while (child.exitCode === null && (await far.tell("figures")).subcode !== "C0") await sleep(200);
    child.kill("SIGINT");
    assert.deepEqual(await ended.then(({ code, advice }) => [code, advice]), [3, "Cancelled\n"]);
    assert.equal((await far.tell("figures")).subcode, "customer");
  });

  test("without an answer it fails with the page's advice", async (t) => {
    const { port } = await meter(t, "meter sharky775", "absent");
    const { reading, advice, code } = await run(port).ended;
    assert.deepEqual([code, reading], [1, ""]);
    assert.match(advice, /^The meter does not answer.*\nCentre the head/);
  });

  test("a port that does not exist is named", async () => {
    const { advice, code } = await run("/dev/no-such-head").ended;
    assert.equal(code, 1);
    assert.match(advice, /no-such-head cannot be opened/);
  });
});
