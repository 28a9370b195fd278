import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageRoot } from "../../src/support/package-root.ts";
import { commitAll, git } from "../git.js";
import { makeTree, readTree, runCli } from "../helpers.js";

const read = (name) => parse(readFileSync(join(packageRoot, name), "utf8"));
const action = read("action.yml");
const [step] = action.runs.steps;

/** Runs the step as GitHub's runner does. */
function runAction(cwd, inputs = {}, runner = {}) {
  const fill = (template) =>
    template.replace(
      /\$\{\{ inputs\.(\S+) \}\}/,
      (_, name) => inputs[name] ?? action.inputs[name].default ?? "",
    );
  const own = Object.entries(step.env).map(([name, template]) => [name, fill(template)]);
  const env = {
    ...process.env,
    GITHUB_BASE_REF: "",
    ...Object.fromEntries(own),
    ...runner,
    GITHUB_ACTION_PATH: packageRoot,
  };
  const { status, stdout } = spawnSync("bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run], {
    cwd,
    env,
    encoding: "utf8",
  });
  return { status, annotations: stdout.match(/^::\w+[^:]*/gm) ?? [] };
}

const project = (level) => ({
  "espalier.json": { version: 1, rules: [{ id: "empty", kind: "no_empty_files", paths: "**", level }] },
  "my app/a.ts": "",
  "--help/b.ts": "",
  "$HOME/c.ts": "",
});

describe.skipIf(process.platform === "win32")("the GitHub action", () => {
  test("annotates, writes SARIF and fails", () => {
    const root = makeTree(project("error"));
    expect(runAction(root, { paths: "my app", "sarif-file": "out/findings.sarif" })).toEqual({
      status: 1,
      annotations: ["::error title=empty,file=my app/a.ts"],
    });
    expect(JSON.parse(readTree(root)["out/findings.sarif"]).runs[0].results).toHaveLength(1);
  });

  test("with `format: sarif`, names the file in its output, also when it fails", () => {
    const temp = makeTree();
    const runner = { RUNNER_TEMP: temp, GITHUB_OUTPUT: join(temp, "output") };
    const inputs = { format: "sarif", path: ".", config: "espalier.json\n", args: "--no-cache\n -i my*" };
    expect(runAction(makeTree(project("error")), inputs, runner)).toEqual({ status: 1, annotations: [] });
    const [, file] = /^sarif-file=(.+)$/m.exec(readTree(temp).output);
    expect(JSON.parse(readFileSync(file, "utf8")).runs[0].results).toHaveLength(2);
  });

  test("takes each line of `paths` as it is written", () => {
    expect(step.run).not.toContain("${{");
    expect(runAction(makeTree(project("warning")), { paths: "--help\n$HOME\n" })).toEqual({
      status: 0,
      annotations: ["::warning title=empty,file=$HOME/c.ts", "::warning title=empty,file=--help/b.ts"],
    });
  });

  test("fails on warnings when asked, and refuses a switch that is neither on nor off", () => {
    const root = makeTree(project("warning"));
    expect(runAction(root, { "fail-on-warning": "true" }).status).toBe(1);
    expect(runAction(root, { "fail-on-warning": "yes" })).toEqual({ status: 2, annotations: ["::error"] });
  });

  test("on a pull request, writes the summary, and with `no-growth` refuses a larger baseline", async () => {
    const root = commitAll(makeTree(project("error")));
    git(root, "update-ref", "refs/remotes/origin/main", "HEAD");
    await runCli(root, "baseline");
    const temp = makeTree();
    const runner = { GITHUB_BASE_REF: "main", GITHUB_STEP_SUMMARY: join(temp, "summary") };
    expect(runAction(root, { "no-growth": "true" }, runner).status).toBe(1);
    expect(readTree(temp).summary).toContain("### Baseline entries (3 added, 0 removed)");
    expect(runAction(root, {}, { ...runner, GITHUB_BASE_REF: "not-fetched" }).status).toBe(0);
  });

  test("prefers the project's own espalier, unless the checkout is untrusted", () => {
    const root = makeTree({
      ...project("warning"),
      "node_modules/espalier/dist/cli.cjs": "process.exitCode = 7;",
    });
    expect(runAction(root).status).toBe(7);
    expect(runAction(root, { untrusted: "true" }).status).toBe(0);
  });
});

test.each(read(".pre-commit-hooks.yaml"))(
  "the pre-commit hook $id passes on a clean project",
  async ({ entry }) => {
    const root = makeTree({ "espalier.json": project("error")["espalier.json"] });
    expect((await runCli(root, ...entry.split(" ").slice(1))).code).toBe(0);
  },
);
