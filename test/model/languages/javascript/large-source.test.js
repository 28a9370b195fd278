import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { LIMITS } from "../../../../src/support/limits.ts";
import { UNRESOLVED, withRules } from "../../../cli/reported.js";
import { cliPath, makeTree } from "../../../helpers.js";

const MINIFIED = 'function f(a,b){return a&&b?/x"y/.test(a)?{k:a/2}:[a,b]:g("z")}';

test("a bundle past the limit gets a notice and has its imports read, in little memory", () => {
  const bundle = `import"./gone";${MINIFIED.repeat((5 * LIMITS.parsedCharacters) / MINIFIED.length)}export default 1`;
  const cwd = makeTree({ ...withRules({ kind: "no_default_exports" }, UNRESOLVED), "app.js": bundle });
  const args = ["--max-old-space-size=256", cliPath, "check", "--compact"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect([status, stdout, stderr]).toEqual([
    1,
    expect.stringMatching(/^app\.js:1:7: error: no_unresolved_imports/),
    "notice: app.js:1: the file could not be parsed: it is longer than the limit of 4,000,000 characters\n",
  ]);
});
