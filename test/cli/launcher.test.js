import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { cliPath, makeTree } from "../helpers.js";

test("a run is the same whether compiled code is missing, present or damaged", () => {
  const dist = join(makeTree({ "package.json": { version: "1.2.3" } }), "dist");
  const isCompiled = (name) => name.startsWith("compiled-");
  cpSync(dirname(cliPath), dist, { recursive: true, filter: (path) => !isCompiled(basename(path)) });
  const cwd = makeTree({ "espalier.json": { rules: [{ kind: "no_cycles" }] }, "a.ts": 'import "./a";' });
  const run = () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(dist, "cli.cjs")], {
      cwd,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  };

  const first = run();
  expect(first).toMatchObject({ status: 1, stdout: expect.stringContaining("imports itself"), stderr: "" });
  expect(run()).toEqual(first);

  const compiled = join(dist, readdirSync(dist).find(isCompiled));
  // After an upgrade in place, a fixed name would bring back the old code.
  expect(readdirSync(compiled).filter((name) => !/-[\w-]{8}\.cjs$/.test(name))).toEqual([]);
  for (const name of readdirSync(compiled)) writeFileSync(join(compiled, name), "damaged");
  expect(run()).toEqual(first);
});
