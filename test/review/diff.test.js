import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { commit, commitAll, git } from "../git.js";
import { makeTree, readTree, runCli } from "../helpers.js";
import { change, config, jsonRunner, moveByHand } from "./helpers.js";

const diffOf = jsonRunner("diff", "diff");
const importing = (...specifiers) => specifiers.map((specifier) => `import "${specifier}";\n`).join("");
const layers = { kind: "layers", layers: ["features/*", "shared/*"] };
const shop = {
  ...config(layers),
  "package.json": { dependencies: { zod: "1" } },
  "features/cart/view.js": importing("../../shared/dates/index.js"),
  "shared/dates/index.js": 'export * from "./day.js";\n',
  "shared/dates/day.js": "export const day = 1;\nexport const week = 7;\n",
  "shared/money/index.js": `${importing("../../features/cart/view.js")}export const cent = 1;\n`,
};

test("shows each type of change since the branch left the base, and leaves the work tree alone", async () => {
  const root = commitAll(makeTree(shop));
  await runCli(root, "baseline");
  commit(root);
  git(root, "checkout", "-qb", "work");
  change(root, { "features/cart/view.js": importing("../../shared/money/index.js", "zod") });
  change(root, { "shared/money/index.js": "export const cent = 1;\n" });
  commit(root);
  change(root, {
    "shared/dates/day.js": `${importing("./index.js")}export const day = 1;\nexport const month = 30;\n`,
    "shared/dates/late.js": importing("../../features/cart/view.js"),
  });
  await runCli(root, "baseline");
  const files = readTree(root);

  const { stdout } = await runCli(root, "diff", "--base", "main");
  expect(stdout.split("\n").slice(2).join("\n")).toBe(`Dependencies between modules (2 added, 2 removed)
  + features/cart -> shared/money (1 import)
      features/cart/view.js:1 imports ../../shared/money/index.js
  + shared/dates -> features/cart (1 import)
      shared/dates/late.js:1 imports ../../features/cart/view.js
  - features/cart -> shared/dates (1 import)
      features/cart/view.js:1 imports ../../shared/dates/index.js
  - shared/money -> features/cart (1 import)
      shared/money/index.js:1 imports ../../features/cart/view.js

Dependencies on packages (1 added, 0 removed)
  + features/cart -> zod (1 import, new to the project)
      features/cart/view.js:2 imports zod

Cycles
  + a new cycle of 2 files in shared/dates
      files: day.js, index.js
      new: shared/dates/day.js:1 imports ./index.js

Names that modules export
  ~ shared/dates/index.js no longer exports week; now exports month

Findings (1 added, 1 removed)
  + layers at shared/dates/late.js:1 (error, in the baseline)
      shared/dates may not import features/cart, which is in a higher layer
  - layers at shared/money/index.js:1 (error, in the baseline)
      shared/money may not import features/cart, which is in a higher layer

Baseline entries (1 added, 1 removed)
  + layers: shared/dates/late.js -> features/cart/view.js
  - layers: shared/money/index.js -> features/cart/view.js
`);
  expect((await diffOf(root)).dependencies.added.map(({ from }) => from)).toEqual(["shared/dates"]);
  expect(readTree(root)).toEqual(files);
});

test.each([
  ["a file", "shared/money/index.js", "shared/money/deep/cents.js"],
  ["a file to another module", "features/cart/view.js", "features/basket/page.js"],
  ["a module", "shared/dates", "shared/time"],
])("moving %s is no change", async (_, from, to) => {
  const root = commitAll(makeTree({ ...shop, ...config(layers, { kind: "no_cycles" }) }));
  await runCli(root, "baseline");
  commit(root);
  await runCli(root, "mv", from, to);
  expect((await runCli(root, "diff")).stdout).toMatch(/of them moved\. The architecture is the same\.\n$/);
});

test("a file that was moved and edited is told from a new file", async () => {
  const lines = ["a", "b", "c"].map((name) => `export const ${name} = 1;\n`).join("");
  const root = commitAll(
    makeTree({ ...config(), "old.js": lines, "gone.js": "export const x = 1;\n", "empty.js": "" }),
  );
  moveByHand(root, "empty.js", "lib/empty.js");
  change(root, {
    "old.js": null,
    "gone.js": null,
    "new.js": `${lines}// more\n`,
    "fresh.js": "export const y = 1;\n",
  });
  expect((await diffOf(root)).moved).toEqual([
    { from: "empty.js", to: "lib/empty.js" },
    { from: "old.js", to: "new.js" },
  ]);
});

describe("cycles", () => {
  const graph = (text) =>
    Object.fromEntries(
      ["a", "b", "c", "d"].map((name) => [
        `${name}.js`,
        importing(...text.split(" ").flatMap(([from, to]) => (from === name ? `./${to}.js` : []))),
      ]),
    );
  test.each([
    [
      "ab ba",
      "ab ba bc ca",
      "a cycle grew from 2 to 3 files\n      joined: c.js\n      new: b.js:2 imports ./c.js",
    ],
    [
      "ab ba cd dc bc",
      "ab ba cd dc bc da",
      "cycles of 2 and 2 files merged into one of 4 files\n      new: d.js:2 imports ./a.js",
    ],
    ["ab ba bc ca", "ab ba bc", "a cycle shrank from 3 to 2 files\n      left: c.js"],
    ["ab ba", "ab", "a cycle of 2 files is gone\n      files: a.js, b.js"],
  ])("from %s to %s", async (before, after, text) => {
    const root = commitAll(makeTree({ ...config({ kind: "no_cycles" }), ...graph(before) }));
    change(root, graph(after));
    expect((await runCli(root, "diff")).stdout).toContain(text);
    const { findings } = await diffOf(root);
    expect([findings.added.length, findings.removed.length]).toEqual([
      Number(after.length > before.length),
      Number(after === "ab"),
    ]);
  });
});

test("a cycle between modules is shown if a rule looks for it", async () => {
  const root = commitAll(
    makeTree({
      ...config({ kind: "no_cycles", between: "lib/*" }),
      "lib/a/x.js": importing("../b/y.js"),
      "lib/a/y.js": "",
      "lib/b/x.js": importing("../a/y.js"),
      "lib/b/y.js": "",
      "lib/c/x.js": importing("../a/y.js"),
      "lib/c/y.js": "",
    }),
  );
  change(root, { "lib/b/y.js": importing("../c/y.js", "../a/y.js") });
  expect((await diffOf(root)).cycles).toMatchObject([
    { change: "grew", unit: "module", joined: ["lib/c"], imports: [{ path: "lib/b/y.js", line: 1 }] },
  ]);
});

test("shows a language that no rule judges", async () => {
  const root = commitAll(makeTree({ ...config(), "shop/__init__.py": "", "pay/__init__.py": "" }));
  change(root, { "shop/__init__.py": "import pay\n" });
  expect((await diffOf(root)).dependencies.added).toMatchObject([{ from: "shop", to: "pay" }]);
});

test("long lists are shortened, and `--by folder` looks inside modules", async () => {
  const root = commitAll(makeTree(shop));
  for (const name of "abcdefghijkl")
    change(root, { [`features/cart/${name}/a.js`]: importing("../view.js") });
  const run = async (...argv) => (await runCli(root, "diff", ...argv)).stdout;
  expect(await run()).toContain("--by folder shows 12 new dependencies between folders");
  expect(await run("--by", "folder")).toContain("and 2 more (--all shows them)");
  expect(await run("--by", "folder", "--all")).toContain("+ features/cart/g -> features/cart (1 import)");
});

test("in Markdown and Mermaid, names stay text", async () => {
  const root = commitAll(makeTree(shop));
  change(root, { "features/`@me [x](y) #1/a.js": importing("zod"), "features/cart/view.js": "" });
  const { stdout } = await runCli(root, "diff", "-f", "markdown");
  expect(stdout).toContain(
    "- **+** ``features/`@me [x](y) #1`` -> `zod` (1 import, new to the project)".replace("->", "-\\>"),
  );
  expect(/```mermaid\n(.*?)```/s.exec(stdout)[1]).toBe(`flowchart LR
  n0["features/cart"]
  n1["shared/dates"]
  n2["features/#96;@me #91;x#93;#40;y#41; #35;1"]
  n3(["zod"])
  n0 -.->|removed| n1
  n2 -->|added| n3
  linkStyle 1 stroke:#1a7f37
  linkStyle 0 stroke:#d1242f
`);
});

test("says what it could not compare, and obeys --untrusted", async () => {
  const root = commitAll(makeTree({ "web/a.js": "", "web/espalier.json": { version: 1, rules: [] } }));
  change(join(root, "web"), config({ id: "tool", kind: "command", paths: "*.js", command: ["false"] }));
  expect((await diffOf(root, "web")).notices.map(({ message }) => message)).toEqual([
    expect.stringContaining("this config has changed"),
    expect.stringContaining("the findings of `tool` were not compared"),
  ]);
  expect((await runCli(root, "diff", "web", "--untrusted")).code).toBe(2);
});

test("an unknown ref, a shallow clone and a folder outside git are named", async () => {
  const root = commitAll(makeTree(shop));
  commit(root);
  const clone = makeTree();
  git(clone, "clone", "-q", "--depth=1", `file://${root}`, ".");
  const failure = async (cwd, base) => {
    const { code, stderr } = await runCli(cwd, "diff", "--base", base);
    return code === 2 && stderr;
  };
  expect(await failure(root, "mian")).toContain("Did you mean `main`?");
  expect(await failure(clone, "HEAD~1")).toContain("This is a shallow clone");
  expect(await failure(makeTree(shop), "main")).toContain("not a git repository");
});

test("the entry of a Python package is its `__init__.py`", async () => {
  const root = commitAll(
    makeTree({
      ...config(layers),
      "features/cart/__init__.py": "from .view import show\nimport os\n",
      "features/cart/view.py": "def show(): ...\nasync def hide():\n    inner = 1\n_secret = 1\n",
      "shared/money/__init__.py": '__all__ = ["cent"]\ncent = 1\n',
    }),
  );
  change(root, {
    "features/cart/__init__.py":
      'from .view import *\nfrom typing import Any\nLIMIT: int = f(\nx=1)\n"""\ny = 1\n"""\n',
    "shared/money/__init__.py": '__all__ = [\n    "euro",\n]\n__all__ += ["yen"]\ncent = "1"\n',
  });
  expect((await diffOf(root)).entries).toMatchObject([
    { path: "features/cart/__init__.py", added: ["LIMIT", "hide"], removed: [] },
    { path: "shared/money/__init__.py", added: ["euro", "yen"], removed: ["cent"] },
  ]);
});
