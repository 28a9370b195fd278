import { spawnSync } from "node:child_process";
import { linkSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyOfPackage, makeTree } from "../../helpers.js";

/** Enough files for a thread to be started, and one finding. */
function largeProject(rule, count) {
  const root = makeTree({
    "espalier.json": { rules: [rule] },
    "0.ts": "export {};\n",
    "z.ts": 'import "./z"; \n',
  });
  for (let i = 1; i < count; i++) linkSync(join(root, "0.ts"), join(root, `${i}.ts`));
  return root;
}

test.runIf(availableParallelism() > 1).each([
  ["read-worker", { kind: "no_cycles" }, 8500],
  ["read-worker", { kind: "no_trailing_whitespace" }, 8500],
])("%s runs in silence; broken or missing, it is reported and costs no finding", (name, rule, count) => {
  const [installed, cwd] = [copyOfPackage(), largeProject(rule, count)];
  const args = [join(installed, "dist/cli.cjs"), "--no-cache"];
  const run = () => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  const failedBy = (cause) => expect.stringMatching(`a worker thread of espalier failed: ${cause}`);
  const worker = join(installed, `dist/${name}.cjs`);

  const { status, stdout, stderr } = run();
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: expect.stringContaining("z.ts"),
    stderr: "",
  });
  writeFileSync(worker, 'throw new Error("damaged");');
  expect(run()).toMatchObject({ status, stdout, stderr: failedBy("damaged") });
  rmSync(worker);
  expect(run()).toMatchObject({ status, stdout, stderr: failedBy("Cannot find module") });
});
