import { XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { makeTree, runCli } from "../helpers.js";
import { layeredProject } from "./graph-project.js";

const graph = async (...flags) => (await runCli(makeTree(layeredProject), "graph", ...flags)).stdout;
const edges = async (...flags) =>
  JSON.parse(await graph("--format", "json", ...flags)).edges.map(
    ({ from, to, violations }) => `${from} ${violations ? "!" : ">"} ${to}`,
  );

test("mermaid draws modules by layer, with violations in red", async () => {
  expect(await graph("--format", "mermaid")).toBe(`flowchart TD
  n0["app"]
  subgraph layer1["parts/#42;"]
    n1["parts/cart"]
    n2["parts/user"]
  end
  n3["base"]
  n0 --> n1
  n0 --> n2
  n3 -->|"1 violation"| n0
  n1 --> n3
  linkStyle 2 stroke:#d1242f,color:#d1242f
`);
});

test.each([
  [
    ["--collapse", "1"],
    ["app > parts", "base ! app", "parts > base"],
  ],
  [
    ["--by", "folder", "--focus", "parts/cart/ui"],
    ["app > parts/cart/ui", "parts/cart/ui > parts/cart"],
  ],
  [
    ["--by", "module", "--focus", "parts/user", "--depth", "2"],
    ["app > parts/user", "base ! app"],
  ],
  [["--intended"], ["app > parts/*", "app > base", "parts/* > base"]],
])("%j", async (flags, expected) => {
  expect(await edges(...flags)).toEqual(expected);
});

test("a focus narrows the list of files too", async () => {
  expect(JSON.parse(await graph("--format", "json", "--focus", "parts/user")).files).toEqual([
    "app/main.ts",
    "parts/user/name.ts",
  ]);
});

test("file names stay text", async () => {
  expect(await graph("--format", "mermaid", "--by", "file")).not.toMatch(/<img|"\]&/);
  const svg = await graph("--format", "svg", "--by", "file");
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg).toContain("base/&lt;img src=x onerror=alert(1)&gt;&quot;]&amp;amp;.ts");
});

test.each([
  [["--depth", "2"], "works only with `--focus`"],
  [["--rule", "layer"], "Did you mean `layers`?"],
  [["--intended", "--focus", "app"], "cannot be used with `--focus`"],
  [["--focus", "nowhere"], "no source file at nowhere"],
  [["--intended", "--rule", "layer"], "Did you mean `layers`?"],
])("%j is refused", async (flags, message) => {
  expect(await runCli(makeTree(layeredProject), "graph", ...flags)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test("a crowded svg of a focus leaves out the arrows between its neighbours, and says so", async () => {
  const names = Array.from({ length: 10 }, (_, index) => `m${index}`);
  const importsAfter = (index) =>
    names
      .slice(index + 1)
      .map((name) => `import "../${name}/a";`)
      .join("\n");
  const root = makeTree(
    Object.fromEntries(names.map((name, index) => [`${name}/a.ts`, importsAfter(index)])),
  );
  const { stdout, stderr } = await runCli(root, "graph", "--format", "svg", "--focus", "m0");
  expect(stdout.match(/class="edge"/g)).toHaveLength(9);
  expect(stderr).toContain("leaves out 36 arrows");
});
