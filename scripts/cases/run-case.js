// A case is a tree of `files` and a list of `steps`, each a command line with what must hold after it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";

/** Every case below a folder, as `[name, case]`. */
export function readCases(folder) {
  return filesIn(folder)
    .filter((path) => path.endsWith(".yml"))
    .map((path) => [path.slice(0, -".yml".length), parse(fs.readFileSync(join(folder, path), "utf8"))]);
}

const NOT_ON_WINDOWS = /[<>:"|?*\\\x00-\x1f]|[^./][. ](?:\/|$)/;

/** Windows refuses some names, and symlinks to most users. A disk that ignores case cannot hold `a` and `A`. */
export function fitsDisk(files, { isWindows, ignoresCase }) {
  const isRefused = ([path, content]) => NOT_ON_WINDOWS.test(path) || content?.symlink;
  if (isWindows && Object.entries(files).some(isRefused)) return false;
  if (!ignoresCase) return true;
  const paths = Object.keys(files).map((path) => path.split("/"));
  const entries = new Set(paths.flatMap((names) => names.map((_, end) => names.slice(0, end + 1).join("/"))));
  return new Set([...entries].map((path) => path.toLowerCase())).size === entries.size;
}

/** `espalier(folder, args)` gives `{ exit, stdout, stderr }`. Throws at the first expectation that fails. */
export async function runCase({ files, steps }, folder, espalier) {
  writeFiles(folder, files);
  for (const step of steps) {
    if (step.write) writeFiles(folder, step.write);
    for (const program of Object.keys(PROGRAMS)) if (program in step) runProgram(program, step, folder);
    if (step.run === undefined) continue;
    const run = await espalier(folder, [...step.run.split(" "), "--format", "json"]);
    try {
      checkOutput(step, run);
      checkFiles(step, folder);
    } catch (error) {
      throw new Error(`${step.run}: ${error.message}`, { cause: error });
    }
  }
}

const PROGRAMS = {
  git: ["git", "-c", "user.name=Test", "-c", "user.email=test@example.test", "-c", "commit.gpgsign=false"],
  node: [process.execPath],
  tsc: [process.execPath, fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url))],
};

function runProgram(program, step, cwd) {
  const [command, ...args] = [...PROGRAMS[program], ...step[program].split(" ")];
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, `${program} ${step[program]} failed:\n${stdout}${stderr}`);
  if (step.prints !== undefined) assert.equal(stdout.trim(), String(step.prints).trim());
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(folder, path);
    fs.mkdirSync(path.endsWith("/") ? file : dirname(file), { recursive: true });
    if (content?.remove) fs.rmSync(file, { recursive: true });
    else if (content?.symlink) fs.symlinkSync(content.symlink, file);
    else if (content?.base64 !== undefined) fs.writeFileSync(file, Buffer.from(content.base64, "base64"));
    else if (!path.endsWith("/")) fs.writeFileSync(file, content ?? "");
  }
}

function checkOutput({ exit, findings, mentions = [], omits = [] }, run) {
  const codes = exit === undefined ? [0, 1] : [exit];
  assert.ok(
    codes.includes(run.exit),
    `exit ${run.exit}, not ${codes.join(" or ")}\n${run.stderr.slice(0, 400)}`,
  );
  const output = run.stdout + run.stderr;
  for (const text of mentions) assert.ok(output.includes(text), `the output lacks ${text}`);
  for (const text of omits) assert.ok(!output.includes(text), `the output has ${text}`);
  if (!findings) return;
  const expected = findings.map(String);
  const violations = JSON.parse(run.stdout).results.flatMap((result) => result.violations);
  // A place that is expected without a line may have any.
  const places = violations.map(({ path = ".", line }) => {
    const exact = line === undefined ? path : `${path}:${line}`;
    return expected.includes(exact) || !expected.includes(path) ? exact : path;
  });
  assertSameSet(places, expected);
}

function checkFiles({ paths, contains = {}, lacks = {} }, folder) {
  if (paths) assertSameSet(filesIn(folder), paths);
  const has = (path, text) => fs.readFileSync(join(folder, path), "utf8").includes(text);
  for (const [path, texts] of Object.entries(contains)) {
    for (const text of texts) assert.ok(has(path, text), `${path} lacks ${text}`);
  }
  for (const [path, texts] of Object.entries(lacks)) {
    for (const text of texts) assert.ok(!has(path, text), `${path} still has ${text}`);
  }
}

function assertSameSet(actual, expected) {
  assert.deepEqual([...new Set(actual)].sort(), [...new Set(expected)].sort());
}

/** With `/`, and without `.git` and `.espalier`. */
function filesIn(folder) {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== ".git" && name !== ".espalier")
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
        : entry.name,
    );
}
