// The set-up scripts, on a made-up machine: an empty cache, and stand-ins for the programs on PATH.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT, scratch, serve } from "./harness.mjs";

const BASICS = ["sh", "dirname", "sed", "grep", "sort", "head", "ls", "id", "env", "rm", "mkdir", "mktemp", "find", "cp", "tar", "gzip", "curl"];
const RUST = { rustc: "echo host: x86_64-unknown-linux-gnu", cargo: 'echo "cargo $* $CFLAGS"', cc: "" };

function program(folder, name, script) {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}

/** Runs one step of the set-up, and gives all that it printed. */
function run(step, programs, releases) {
  const [bin, cache] = [scratch(), scratch()];
  for (const name of BASICS) fs.symlinkSync(execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim(), path.join(bin, name));
  for (const [name, script] of Object.entries(programs)) program(bin, name, script);
  fs.writeFileSync(path.join(cache, "os-release"), "ID=ubuntu\nID_LIKE=debian\n");
  const env = { PATH: bin, METERLENS_CACHE: cache, METERLENS_RELEASES: releases, METERLENS_OS_RELEASE: path.join(cache, "os-release") };
  const script = ["-euc", `. "${ROOT}/scripts/lib/setup.sh"; ${step}`, path.join(ROOT, "scripts/build")];
  return new Promise((done) => execFile(path.join(bin, "sh"), script, { env }, (_, out, errors) => done(errors + out)));
}

/** Serves one release of Trunk, which does what `script` says. */
async function releaseOfTrunk(t, script) {
  const [site, content] = [await serve(scratch()), scratch()];
  t.after(site.stop);
  const folder = path.join(site.folder, "trunk-rs/trunk/releases/download/v0.21.14");
  fs.mkdirSync(folder, { recursive: true });
  program(content, "trunk", script);
  execFileSync("tar", ["-czf", path.join(folder, "trunk-x86_64-unknown-linux-gnu.tar.gz"), "-C", content, "trunk"]);
  return site.url.slice(0, -1);
}

test("a suitable tool on PATH is used, then a prebuilt one, and compiling comes last", async (t) => {
  const [working, broken] = [await releaseOfTrunk(t, "echo trunk 0.21.14"), await releaseOfTrunk(t, "exit 127")];
  const old = { ...RUST, trunk: "echo trunk 0.21.9" };
  assert.equal(await run("need_trunk", { ...RUST, trunk: "echo trunk 0.22.0" }, broken), "");
  assert.match(await run("need_trunk; hash -r; trunk", old, working), /^==> Looking for a prebuilt trunk 0.21.14\ntrunk 0.21.14\n$/);
  assert.match(await run("need_trunk", old, broken), /cargo install trunk .*DOES_NOT_SUPPORT_VPCLMULQDQ/);
});

test("what the user must install is named at once, and Debian's packages are offered only on Debian", async (t) => {
  const releases = await releaseOfTrunk(t, "");
  const apt = { "apt-get": "echo apt-get was called" };
  assert.match(await run("need_build_tools", { rustc: RUST.rustc, cargo: RUST.cargo, ...apt }, releases), /^error: a C compiler.* is missing[^\n]*\n$/);
  assert.match(await run("need_end_to_end", { ...RUST, npm: "", node: "echo v18.19.0" }, releases), /^error: Node.js 18.19.0 is too old[^\n]*\n$/);
  assert.match(await run("need_build_tools", { ...RUST, ...apt, "wasm-opt": "echo wasm-opt version 123" }, releases), /^error: Rust has no wasm32[^\n]*\n$/);
});
