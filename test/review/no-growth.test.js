import { expect, test } from "vitest";
import { commit, commitAll } from "../git.js";
import { makeTree, readTree, runCli } from "../helpers.js";
import { change, config } from "./helpers.js";

const files = {
  ...config(
    { kind: "layers", layers: ["app", "core"] },
    { kind: "no_cycles" },
    { id: "todo", kind: "file_content_forbidden", paths: "*.md", pattern: "TODO" },
  ),
  "notes.md": "TODO\nTODO\n",
  "app/index.js": 'export * from "./page.js";\n',
  "app/page.js": "export const page = 1;\n",
  "core/old.js": 'import { page } from "../app/index.js";\n',
  "a.js": 'import "./b.js";\n',
  "b.js": 'import "./c.js";\n',
  "c.js": 'import "./a.js";\n',
  "x.js": 'import "./y.js";\n',
  "y.js": 'import "./x.js";\nimport "./a.js";\n',
};

async function adopted() {
  const root = makeTree(files);
  await runCli(root, "baseline");
  return commitAll(root);
}

const gate = (root, ...argv) => runCli(root, "baseline", "--no-growth", "--base", "main", ...argv);
const grown = async (root) =>
  JSON.parse((await gate(root, "-f", "json")).stdout).grown.map(({ path }) => path);
const olderFormat = (root) =>
  readTree(root)["espalier.baseline"].replace(/^.*"closes".*\n|,"imports":\[.*?\]/gm, "");

test.each([
  ["a new finding", { "core/new.js": 'import "../app/page.js";\n' }, ["core/new.js"]],
  [
    "another import in place of a known one",
    { "core/old.js": 'import "../app/page.js";\n' },
    ["core/old.js"],
  ],
  ["a higher count", { "notes.md": "TODO\nTODO\nTODO\n" }, ["notes.md"]],
  [
    "a new cycle in a known group",
    { "b.js": 'import "./c.js";\nimport "./a.js";\n', "c.js": 'import "./a.js";\nimport "./b.js";\n' },
    expect.arrayContaining([expect.any(String)]),
  ],
  [
    "two groups that merge",
    { "c.js": 'import "./a.js";\nimport "./x.js";\n' },
    expect.arrayContaining(["x.js", "y.js"]),
  ],
  ["a lower count, and a cycle less", { "notes.md": "TODO\n", "x.js": "" }, []],
  ["the same name from another file", { "core/old.js": 'import { page } from "../app/page.js";\n' }, []],
])("a baseline recorded after %s", async (_, edits, paths) => {
  const root = await adopted();
  change(root, edits);
  await runCli(root, "baseline");
  expect(await grown(root)).toEqual(paths);
});

test("a group may gain its closing imports in an upgrade, and may not lose them", async () => {
  const root = await adopted();
  change(root, { "espalier.baseline": olderFormat(root) });
  const { code, stdout } = await gate(root);
  expect([code, stdout]).toEqual([
    1,
    expect.stringContaining("\n  no_cycles: a.js (in the group of a.js)\n"),
  ]);
  commit(root);
  await runCli(root, "baseline");
  expect((await gate(root)).code).toBe(0);
});

test("bad input is named", async () => {
  const root = await adopted();
  expect((await runCli(root, "baseline", "--base", "main")).stderr).toContain(
    "`--base` works only with `--no-growth`",
  );
  const good = readTree(root)["espalier.baseline"];
  change(root, { "espalier.baseline": "nonsense\n" });
  commit(root);
  change(root, { "espalier.baseline": good });
  expect((await gate(root)).stderr).toContain("espalier.baseline cannot be read at the base commit");
});
