import { expect, test } from "vitest";
import { findings, open } from "../../helpers.js";
import { fixed } from "./fixing.js";

const base = {
  "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"], "@env": ["./src/env.ts"] } } }',
  "src/env.ts": "",
  "src/cart/total.ts": "",
  "src/cart/icon.svg": "",
  "src/cart/old.mjs": "",
  "src/cart/ui/chart.js.ts": "",
  "src/cart/ui/row.ts": "",
  "src/user/index.ts": "",
};
const FILE = "src/cart/ui/view.ts";
const importing = (specifiers) => specifiers.map((each) => `import '${each}';\n`).join("");

test.each([
  [
    { style: "relative" },
    ["@/cart/total.js", "@/user", "@env", "@/cart/icon.svg?raw", "node:fs"],
    ["../total.js", "../../user", "../../env", "../icon.svg?raw", "node:fs"],
  ],
  [
    { style: "alias", modules: "src/*" },
    ["@/cart/total", "../../user", "../../user/index.js", "../../env"],
    ["../total", "@/user", "@/user/index.js", "@env"],
  ],
  [{ style: "alias" }, ["../total", "@/cart/ui/row"], ["@/cart/total", "./row"]],
  [
    { extensions: "always" },
    ["../total", "@/user", "./chart.js", "@env", "../icon.svg"],
    ["../total.js", "@/user/index.js", "./chart.js.js", "@env", "../icon.svg"],
  ],
  [
    { extensions: "never" },
    ["../total.js", "@/cart/total.ts", "../../user/index.js", "./chart.js", "../icon.svg"],
    ["../total", "@/cart/total", "../../user", "./chart.js", "../icon.svg"],
  ],
  [{ extensions: "never" }, ["../old.mjs"], ["../old.mjs"]],
  [{ style: "relative", extensions: "always" }, ["@/cart/total", "@env"], ["../total.js", "../../env.js"]],
])("%j turns %j into %j", async (options, before, after) => {
  const { tree, skipped } = await fixed(
    { ...base, [FILE]: importing(before) },
    { kind: "import_style", ...options },
  );
  expect({ tree, skipped }).toEqual({ tree: { ...base, [FILE]: importing(after) }, skipped: [] });
});

test("a finding says what is wrong, also where no alias exists", async () => {
  const tree = {
    ...base,
    "lib/x.ts": "",
    [FILE]: importing(["@/cart/total", "../../user", "../../../lib/x", "../total.js"]),
  };
  expect(
    await findings(tree, { kind: "import_style", style: "alias", modules: "src/*", extensions: "never" }),
  ).toEqual([
    `${FILE}:1 \`@/cart/total\` should be relative`,
    `${FILE}:2 \`../../user\` should use an alias`,
    `${FILE}:3 \`../../../lib/x\` should use an alias, but no alias covers lib/x.ts`,
    `${FILE}:4 \`../total.js\` should have no extension`,
  ]);
});

test("a conditional `imports` entry is not made relative unasked, and a workspace's name never", async () => {
  const files = {
    "package.json":
      '{ "workspaces": ["ui"], "imports": { "#a": "./a.js", "#b": { "browser": "./a.js", "default": "./b.js" } } }',
    "ui/package.json": '{ "name": "ui" }',
    "ui/index.js": "",
    "a.js": "",
    "b.js": "",
    "main.js": importing(["#a", "#b", "ui"]),
  };
  const { tree, skipped } = await fixed(files, {
    kind: "import_style",
    style: "relative",
    extensions: "always",
  });
  expect(tree["main.js"]).toBe(importing(["./a.js", "#b", "ui"]));
  expect(skipped).toEqual([expect.stringContaining("needs --unsafe")]);
});

test.each([
  [{}, /needs `style`, `extensions` or both/],
  [{ style: "relative", modules: "src/*" }, /modules: this needs `style: alias`/],
])("%j is refused", async (options, message) => {
  await expect(open({}, { kind: "import_style", ...options })).rejects.toThrow(message);
});
