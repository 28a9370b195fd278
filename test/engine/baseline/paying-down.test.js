import { describe, expect, test } from "vitest";
import { makeTree, readTree, runCli, writeTree } from "../../helpers.js";

const config = (...rules) => ({ "espalier.json": { version: 1, rules } });
const entriesIn = (root) => readTree(root)["espalier.baseline"].trim().split("\n").slice(1).map(JSON.parse);
const barrels = { id: "barrels", kind: "no_own_barrel_imports" };
const names = { id: "names", kind: "filename_case", paths: "src/**", case: "kebab", fix: true };
const ui = {
  "src/ui/index.ts": 'export * from "./card";\nexport * from "./BigIcon";\n',
  "src/ui/BigIcon.ts": "export const icon = 1;\n",
  "src/ui/card.ts": 'import { icon } from ".";\nexport const card = () => icon;\n',
};

async function withBaseline(files) {
  const root = makeTree(files);
  await runCli(root, "baseline");
  return root;
}

describe("--rule", () => {
  test("takes ids and kinds, and calls no other rule's entries fixed", async () => {
    const root = await withBaseline({ ...config(barrels, names), ...ui });
    const ran = async (...argv) =>
      JSON.parse((await runCli(root, ...argv, "-f", "json")).stdout).results.map(({ id }) => id);
    expect(await ran("--rule", "filename_case")).toEqual(["names"]);
    expect(await ran("check", "--rule", "names", "--rule", "barrels")).toEqual(["barrels", "names"]);
    expect(await runCli(root, "check", "--rule", "names")).toMatchObject({ code: 0, stderr: "" });
  });

  test.each([
    ["nmes", "Did you mean `names`?"],
    ["barrels", "the rule `barrels` is switched off"],
  ])("refuses %s", async (name, message) => {
    const root = makeTree({ ...config({ ...barrels, level: "off" }, names), ...ui });
    const { code, stderr } = await runCli(root, "fix", "--rule", name);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe("fix --no-baseline", () => {
  test("is what `check --no-baseline` recommends, and removes only the entries that it fixed", async () => {
    const root = await withBaseline({ ...config(barrels, names), ...ui, "src/Gone.ts": "" });
    await runCli(root, "mv", "src/Gone.ts", "src/gone.ts");
    const { stdout } = await runCli(root, "check", "--no-baseline", "--rule", "names");
    const [, command] = /try `espalier (.*) --dry-run`/.exec(stdout);
    expect(command).toBe("fix --no-baseline --rule names");
    expect((await runCli(root, ...command.split(" "))).code).toBe(0);
    expect(entriesIn(root).map(({ path, rule }) => `${rule} ${path}`)).toEqual([
      "names src/gone.ts",
      "barrels src/ui/card.ts",
    ]);
  });

  test("writes no baseline where there is none", async () => {
    const root = makeTree({ ...config(barrels), ...ui });
    await runCli(root, "fix", "--no-baseline");
    expect(Object.keys(readTree(root))).not.toContain("espalier.baseline");
  });
});

describe("an import whose target a fix changes", () => {
  test("keeps its entry, also when it becomes two imports", async () => {
    const layers = { kind: "layers", layers: ["src/ui", "src/lib"] };
    const root = await withBaseline({
      ...config(layers),
      "src/ui/index.ts": 'export * from "./a";\nexport * from "./b";\n',
      "src/ui/a.ts": "export const a = 1;\n",
      "src/ui/b.ts": "export const b = 1;\n",
      "src/lib/log.ts": 'import { a, b } from "../ui";\nexport const log = a + b;\n',
    });
    writeTree(root, config(layers, { kind: "no_barrel_imports" }));
    expect((await runCli(root, "fix", "--unsafe")).code).toBe(0);
    expect(entriesIn(root).map((entry) => entry.with)).toEqual([["src/ui/a.ts"], ["src/ui/b.ts"]]);
  });

  test("stays a known part of its cycle", async () => {
    const root = await withBaseline({
      ...config({ kind: "no_cycles" }, barrels),
      "src/index.ts": 'export * from "./a";\nexport * from "./b";\n',
      "src/a.ts": 'import { b } from ".";\nexport const a = () => b;\n',
      "src/b.ts": 'import { a } from ".";\nexport const b = () => a;\n',
    });
    await runCli(root, "fix", "--no-baseline", "--rule", "barrels", "--unsafe");
    expect(readTree(root)["src/a.ts"]).toContain('"./b"');
    expect((await runCli(root, "check")).code).toBe(0);
  });
});

test("the entries of a rule that the config lacks are not called fixed", async () => {
  const root = await withBaseline({ ...config(barrels, names), ...ui });
  writeTree(root, { "one.json": { version: 1, rules: [names] } });
  expect((await runCli(root, "check", "--config", "one.json")).stderr).toBe(
    "notice: espalier.baseline: 1 entry was not checked, because this config does not run `barrels`\n",
  );
});

test("a finding in Markdown names its import", async () => {
  const root = makeTree({
    ...config({ kind: "layers", layers: ["app", "core"] }),
    "app/page.js": "",
    "core/a.js": 'import "../app/page.js";\n',
  });
  expect((await runCli(root, "check", "-f", "markdown")).stdout).toContain("\n  - import: ../app/page.js\n");
});
