import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { commitAll, git } from "../git.js";
import { cliPath, makeTree, runCli, writeTree } from "../helpers.js";
import { expectEventually } from "../integrations/eventually.js";

const CONFIG =
  "version: 1\nrules:\n  - { id: todo, kind: file_content_forbidden, paths: '**/*.ts', pattern: TODO }\n";

function startWatching(root, ...args) {
  const child = spawn(process.execPath, [cliPath, "check", "--watch", "--format", "json", ...args], {
    cwd: root,
  });
  // Output can still arrive after `exit`, when the test's folder is gone.
  const exited = once(child, "close");
  onTestFinished(() => (child.kill(), exited));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (chunk) => (output[name] += chunk));
  const reports = () => (output.stdout.match(/^\{$[^]*?^\}$/gm) ?? []).map((text) => JSON.parse(text));
  const paths = () =>
    reports()
      .at(-1)
      ?.results.flatMap(({ violations }) => violations.map(({ path }) => path));
  return { child, exited, output, reports, paths };
}

test("it reports after each change what `check` would, and ends cleanly", async () => {
  const root = makeTree({ "espalier.yml": CONFIG, "a.ts": "" });
  const { child, exited, reports, paths } = startWatching(root);
  await expectEventually(paths).toEqual([]);
  writeTree(root, { "a.ts": "// TODO\n", "new/b.ts": "// TODO\n" });
  await expectEventually(paths).toEqual(["a.ts", "new/b.ts"]);
  expect(reports().at(-1)).toEqual(JSON.parse((await runCli(root, "check", "--format", "json")).stdout));

  child.kill("SIGINT");
  expect(await exited).toEqual(process.platform === "win32" ? [null, "SIGINT"] : [0, null]);
});

test("a broken config is shown, at the start or later, and mending it is enough", async () => {
  const root = makeTree({ "espalier.yml": "rules: [", "a.ts": "// TODO\n" });
  const { output, paths } = startWatching(root);
  await expectEventually(() => output.stderr).toMatch(/error: espalier\.yml:\d/);
  writeTree(root, { "espalier.yml": CONFIG });
  await expectEventually(paths).toEqual(["a.ts"]);
  writeTree(root, { "espalier.yml": CONFIG.replace("pattern", "patern") });
  await expectEventually(() => output.stderr).toContain("patern");
  // A config that is caught half written also gives no findings, so the last one must give its own.
  writeTree(root, { "b.ts": "// FIXME\n", "espalier.yml": CONFIG.replace("TODO", "FIXME") });
  await expectEventually(paths).toEqual(["b.ts"]);
});

test("a change that alters nothing is not reported again", async () => {
  const root = makeTree({ "espalier.yml": CONFIG, "a.ts": "", "watch.log": "" });
  const { child, reports, paths } = startWatching(root);
  child.stdout.on("data", (chunk) => appendFileSync(join(root, "watch.log"), chunk));
  await expectEventually(paths).toEqual([]);
  writeTree(root, { "a.ts": "// TODO\n" });
  await expectEventually(paths).toEqual(["a.ts"]);
  writeTree(root, { "b.ts": "// TODO\n" });
  await expectEventually(paths).toEqual(["a.ts", "b.ts"]);
  expect(new Set(reports().map((report) => JSON.stringify(report))).size).toBe(reports().length);
});

test("paths and --changed limit each report, and git's index is followed", async () => {
  const config = CONFIG.replace("TODO", "TODO, git_tracked_only: true");
  const root = makeTree({ "espalier.yml": config, "src/old.ts": "// TODO\n", "src/a.ts": "", "b.ts": "" });
  commitAll(root);
  const { paths } = startWatching(root, "--changed", "src");
  await expectEventually(paths).toEqual([]);
  writeTree(root, { "src/a.ts": "// TODO\n", "src/new.ts": "// TODO\n", "b.ts": "// TODO\n" });
  await expectEventually(paths).toEqual(["src/a.ts"]);
  git(root, "add", "src/new.ts");
  await expectEventually(paths).toEqual(["src/a.ts", "src/new.ts"]);
});

test("a change to what git ignores is followed, also from a folder below the top", async () => {
  const files = { "app/espalier.yml": CONFIG, "app/gen/a.ts": "// TODO\n", "app/b.ts": "// TODO\n" };
  const top = commitAll(makeTree({ ...files, ".gitignore": "gen\nb.ts\n" }));
  const { paths } = startWatching(join(top, "app"));
  await expectEventually(paths).toEqual([]);
  git(top, "add", "-f", "app/gen");
  await expectEventually(paths).toEqual(["gen/a.ts"]);
  writeTree(top, { ".gitignore": "" });
  await expectEventually(paths).toEqual(["b.ts", "gen/a.ts"]);
  writeTree(top, { ".git/info/exclude": "b.ts\n" });
  await expectEventually(paths).toEqual(["gen/a.ts"]);
});

test("a command rule is not run", async () => {
  const command = [process.execPath, "-e", "require('fs').writeFileSync('ran', '')"];
  const root = makeTree({
    "espalier.json": { version: 1, rules: [{ kind: "command", paths: "*.json", command }] },
  });
  const { reports } = startWatching(root);
  await expectEventually(() => reports()[0]?.notices).toEqual([
    { message: "rules that start programs are skipped here, and run only in `espalier check`: `command`" },
  ]);
  expect(existsSync(join(root, "ran"))).toBe(false);
});

test("a mistake in the command line ends it", async () => {
  const { code, stderr } = await runCli(makeTree({ "espalier.yml": CONFIG }), "check", "--watch", "nowhere");
  expect({ code, stderr }).toEqual({ code: 2, stderr: "error: nowhere does not exist\n" });
});
