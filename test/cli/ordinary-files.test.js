import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { cliPath, findings, makeTree, report, runCli, writeTree } from "../helpers.js";

const config = (...rules) => ({ "espalier.json": { version: 1, rules } });
const noTodo = { id: "no-todo", kind: "file_content_forbidden", paths: "src/**", pattern: "TODO" };
const pathsIn = (stdout) =>
  JSON.parse(stdout).results.flatMap(({ violations }) => violations.map(({ path }) => path));

const NAMES = ["my files", "caf\u00e9", "cafe\u0301", "[id]", "(group)", "🌳"];

test.each(NAMES)("a folder called %s is like any other, in the root's path and below it", async (name) => {
  const layers = { kind: "layers", within: "src/*", layers: ["high", "low"] };
  const root = join(makeTree(), name);
  const [high, low] = ["high", "low"].map((layer) => `src/${name}/${layer}/${name}.ts`);
  writeTree(root, { ...config(layers, noTodo), [high]: "// TODO\n", [low]: `import "../high/${name}";\n` });
  expect(pathsIn((await runCli(root, "check", "--format", "json", `src/${name}`)).stdout)).toEqual([
    low,
    high,
  ]);
  await runCli(root, "baseline");
  expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 2 }, notices: [] });
});

test.each(["src\\a", ".\\src\\a\\", "./src/a/", "src/a/x.ts"])(
  "the argument %s names what the user meant",
  async (argument) => {
    const root = makeTree({ ...config(noTodo), "src/a/x.ts": "TODO", "src/b/x.ts": "TODO" });
    expect(pathsIn((await runCli(root, "check", "--format", "json", argument)).stdout)).toEqual([
      "src/a/x.ts",
    ]);
  },
);

test.each([
  [{ kind: "file_absent", paths: "./src/*/x.ts" }, ["src/a/x.ts"]],
  [{ kind: "dir_absent", paths: "./src/a/" }, ["src/a"]],
  [{ kind: "dir_contains", select: "./src/*/", require: "y.ts" }, ["src/a"]],
  [{ kind: "entry_count", select: "./src/a/", min: 2 }, ["src/a"]],
  [{ kind: "tree", root: "./src/a/", entries: { "y.ts": "optional" } }, ["src/a/x.ts"]],
  [{ kind: "names", folders: { "./src/": { ".ts": "y" } } }, ["src/a/x.ts"]],
  [{ kind: "pair", primary: "./src/a/*", partner: "./{dir}/y.ts" }, ["src/a/x.ts"]],
  [
    { kind: "for_each_dir", select: "./src/*/", require: [{ kind: "file_exists", paths: "./{path}/x.ts" }] },
    [],
  ],
])("`./` and a trailing `/` in a glob change nothing: %j", async (rule, expected) => {
  const { results, notices } = await report({ "src/a/x.ts": "" }, rule);
  expect([results[0].violations.map(({ path }) => path), notices]).toEqual([expected, []]);
});

test("a partner is found in either Unicode form", async () => {
  const rule = { kind: "pair", primary: "*.c", partner: "caf\u00e9/{stem}.h" };
  expect(await findings({ "a.c": "", "cafe\u0301/a.h": "" }, rule)).toEqual([]);
});

test.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
])("a baseline and a suppression are read with %s", async (_, save) => {
  const root = makeTree({
    ...config(noTodo),
    "espalier.baseline": save('{"espalier_baseline":1}\n{"path":"src/caf\u00e9","rule":"no-todo"}\n'),
    "src/cafe\u0301": "TODO",
    "src/b": save("# é\n# espalier-ignore-next-line no-todo -- soon\nTODO\n"),
  });
  expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 1 }, notices: [] });
});

// Permissions do not bind root, so as root these run as the user `nobody`.
const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

function runAsUser(cwd, ...argv) {
  const env = { PATH: process.env.PATH, HOME: cwd };
  const {
    status: code,
    stdout,
    stderr,
  } = spawnSync(process.execPath, [cliPath, ...argv], { cwd, env, encoding: "utf8", ...user });
  return { code, stdout, stderr };
}

const canDenyAccess = process.platform !== "win32" && runAsUser("/", "--version").code === 0;

describe.runIf(canDenyAccess)("without permission", () => {
  function readOnlyTree(files) {
    const root = makeTree(files);
    execFileSync("chmod", ["-R", "a=rX", root]);
    onTestFinished(() => void execFileSync("chmod", ["-R", "u+rwX", root]));
    return root;
  }

  test("a read-only tree is checked, and a command that must write says why it cannot", () => {
    const root = readOnlyTree({
      ...config({ kind: "no_cycles" }),
      "a.ts": 'import "./b";',
      "b.ts": 'import "./a";',
    });
    const { code, stdout, stderr } = runAsUser(root, "check", "--format", "json");
    expect([code, pathsIn(stdout), stderr]).toEqual([1, ["a.ts"], ""]);
    expect(runAsUser(root, "baseline")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^error: the project cannot be changed: permission/),
    });
    expect(readdirSync(root).sort()).toEqual(["a.ts", "b.ts", "espalier.json"]);
  });

  test("an unreadable file or folder gives a notice, and the rest is checked", () => {
    const root = readOnlyTree({
      ...config(noTodo, { kind: "no_cycles" }, { kind: "no_empty_folders" }),
      "src/closed/a.ts": "TODO",
      "src/closed.ts": "TODO",
      "src/open.ts": "TODO",
    });
    for (const path of ["src/closed", "src/closed.ts"]) chmodSync(join(root, path), 0);
    const { stdout } = runAsUser(root, "check", "--format", "json");
    expect(pathsIn(stdout)).toEqual(["src/open.ts"]);
    expect(JSON.parse(stdout).notices).toEqual([
      { path: "src/closed", message: expect.stringMatching(/^the folder could not be read: permission/) },
      { path: "src/closed.ts", message: expect.stringMatching(/^the file could not be read: permission/) },
    ]);
  });

  test.each(["espalier.json", "espalier.baseline"])("an unreadable %s stops the check", (file) => {
    const root = readOnlyTree({ ...config(noTodo), "espalier.baseline": '{"espalier_baseline":1}\n' });
    chmodSync(join(root, file), 0);
    expect(runAsUser(root, "check")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(new RegExp(`^error: ${file}: .* could not be read`)),
    });
  });
});
