import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findings, makeTree, report, runCli, writeTree } from "../../helpers.js";

const imports = (...names) => names.map((name) => `import "./${name}";\n`).join("");
const baselineOf = (root) => readFileSync(join(root, "espalier.baseline"), "utf8");
const config = (rule) => ({ "espalier.json": { version: 1, rules: [{ kind: "no_cycles", ...rule }] } });

// Both cycles pass through the import of app.ts by store.ts.
const diamond = {
  ...config(),
  "app.ts": imports("left", "right"),
  "left.ts": imports("store"),
  "right.ts": imports("store"),
  "store.ts": imports("app"),
};

async function baselined(files = diamond) {
  const root = makeTree(files);
  expect((await runCli(root, "baseline")).code).toBe(0);
  return root;
}

test.each([
  ["an import in the group's direction", { "app.ts": imports("left", "right", "store") }, []],
  [
    "an import against the direction",
    { "right.ts": imports("store", "app") },
    ["right.ts:2", "right.ts -> app.ts -> right.ts (inside a known group of cycles)"],
  ],
  [
    "a file that imports itself",
    { "left.ts": imports("store", "left") },
    ["left.ts:2", "left.ts -> left.ts"],
  ],
  [
    "a file that a member imports",
    { "store.ts": imports("app", "new"), "new.ts": imports("left", "right") },
    ["store.ts:2", "store.ts -> new.ts -> left.ts -> store.ts (new.ts joined a known group of cycles)"],
  ],
  [
    "a file that members import",
    { "left.ts": imports("store", "new"), "right.ts": imports("store", "new"), "new.ts": imports("app") },
    ["new.ts:1", "new.ts joined"],
  ],
])("%s", async (_, edits, [place, words]) => {
  const root = await baselined();
  writeTree(root, edits);
  const { results, notices } = await report(root);
  const expected = [[place, expect.stringContaining(words ?? "")]];
  expect(results[0].violations.map(({ path, line, message }) => [`${path}:${line}`, message])).toEqual(
    place ? expected : [],
  );
  expect(notices).toEqual([]);
});

test("between modules, one more import against the direction is new", async () => {
  const root = await baselined({
    ...config({ between: "*" }),
    "ui/a.ts": imports("../db/x"),
    "ui/b.ts": imports("../db/x"),
    "db/x.ts": imports("../ui/a"),
  });
  writeTree(root, { "ui/c.ts": imports("../db/x"), "db/x.ts": imports("../ui/b") });
  expect(await findings(root)).toEqual([]);
  writeTree(root, { "db/y.ts": imports("../ui/a") });
  expect(await findings(root)).toEqual([expect.stringMatching(/^db\/y.ts:1 /)]);
});

test("a move carries the recorded imports along", async () => {
  const root = await baselined();
  await runCli(root, "mv", "app.ts", "z/main.ts");
  await runCli(root, "mv", "store.ts", "z/store.ts");
  expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 1 }, notices: [] });
  expect(baselineOf(root)).not.toMatch(/"(?:app|store)\.ts"/);
  writeTree(root, { "right.ts": imports("z/store", "z/main") });
  expect(await findings(root)).toEqual([expect.stringMatching(/^right.ts:2 /)]);
});

test("--prune excuses no new cycle, and drops a closing import that is gone", async () => {
  const root = await baselined();
  const before = baselineOf(root);
  writeTree(root, { "right.ts": imports("store", "app") });
  await runCli(root, "baseline", "--prune");
  expect(baselineOf(root)).toBe(before);

  await runCli(root, "baseline");
  expect(baselineOf(root).match(/"closes"/g)).toHaveLength(2);
  writeTree(root, diamond);
  expect((await runCli(root, "check")).stderr).toContain("1 entry is fixed");
  await runCli(root, "baseline", "--prune");
  expect(baselineOf(root)).toBe(before);
});

describe.each([1, 1.1])("a baseline of version %s", (version) => {
  const members = ["app", "left", "right", "store"].map(
    (name) => `{"path":"${name}.ts","rule":"no_cycles","group":"app.ts"}\n`,
  );
  const old = { ...diamond, "espalier.baseline": `{"espalier_baseline":${version}}\n${members.join("")}` };

  test("excuses every cycle among the members until `baseline` rewrites it", async () => {
    const root = makeTree(old);
    await runCli(root, "mv", "left.ts", "west.ts");
    await runCli(root, "baseline", "--prune");
    writeTree(root, { "right.ts": imports("store", "app") });
    expect(await report(root)).toMatchObject({ summary: { total_violations: 0, baselined: 1 }, notices: [] });

    writeTree(root, { "right.ts": imports("store") });
    expect((await runCli(root, "baseline", "--no-growth")).code).toBe(0);
    writeTree(root, { "right.ts": imports("store", "app") });
    expect((await runCli(root, "check")).code).toBe(1);
  });

  test("names the file that joined", async () => {
    const root = makeTree({ ...old, "store.ts": imports("app", "new"), "new.ts": imports("left") });
    expect(await findings(root)).toEqual([expect.stringMatching(/^app.ts:1 /)]);
    expect((await runCli(root, "check")).stdout).toContain("new.ts joined a known group");
  });
});

test("a field from a later version asks for an upgrade", async () => {
  const later = '{"espalier_baseline":1.3}\n{"rule":"no_cycles","until":"May"}\n';
  expect(await runCli(makeTree({ ...diamond, "espalier.baseline": later }), "check")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("has version 1.3, but this version of espalier reads only version 1.2"),
  });
});
