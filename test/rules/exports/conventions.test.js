import { describe, expect, test } from "vitest";
import { findings, report } from "../../helpers.js";

describe("no_default_exports", () => {
  test("sees every spelling of a default export", async () => {
    const tree = {
      "a.ts": "export const a = 1;\nexport default a;\n",
      "b.js": "const b = 1;\nexport {\n  b as default,\n};\n",
      "c.ts": 'export { default } from "./a";\n',
      "d.ts": 'export * as default from "./a";\n',
      "named.ts": 'export { default as a } from "./a";\nconst text = "export default 1";\n',
      "shim.d.ts": 'declare module "*.svg" {\n  const url: string;\n  export default url;\n}\n',
      "View.vue": "<script>\nexport default {};\n</script>\n",
      "notes.md": "export default 1\n",
    };
    expect(await findings(tree, { kind: "no_default_exports" })).toEqual(
      ["a.ts:2", "b.js:3", "c.ts:1", "d.ts:1"].map((at) => `${at} Default exports are not allowed`),
    );
  });

  test("a file that does not parse gives one notice, and only if it is selected", async () => {
    const tree = { "src/broken.ts": "\nexport default {{{", "other/broken.ts": "{{{" };
    const rules = ["no_default_exports", "no_mixed_exports"].map((kind) => ({ kind, paths: "src/**" }));
    const { notices } = await report(tree, rules);
    expect(notices).toEqual([
      { path: "src/broken.ts", line: 2, message: expect.stringContaining("could not be parsed") },
    ]);
  });
});

describe("no_mixed_exports", () => {
  const tree = {
    "Button.jsx": "export const a = 1, b = 2, c = 3, d = 4, e = 5;\nexport default function Button() {}\n",
    "Card.tsx": "interface Props {}\nexport { Props };\nexport default function Card() {}\n",
    "Named.js": "export const one = 1;\nexport const two = 2;\n",
    "Star.js": 'export * from "./Named";\nexport default 1;\n',
  };

  test("allows types beside a default export", async () => {
    expect(await findings(tree, { kind: "no_mixed_exports" })).toEqual([
      "Button.jsx:2 The file has a default export, and also exports `a`, `b`, `c` and 2 more",
      "Star.js:2 The file has a default export, and also exports `*`",
    ]);
  });

  test("unless told otherwise", async () => {
    expect(
      await findings(tree, { kind: "no_mixed_exports", paths: "Card.tsx", type_exports: "deny" }),
    ).toEqual(["Card.tsx:3 The file has a default export, and also exports `Props`"]);
  });
});

describe("export_matches_filename", () => {
  test("accepts the file's name in any case", async () => {
    const tree = {
      "user-card.tsx": "export type Props = {};\nexport const UserCard = () => {};\n",
      "MAX_SIZE.ts": "export const maxSize = 1;\n",
      "user.service.ts": "export class UserService {}\n",
      "date.util.ts": "export function date(a: 1): 1;\nexport function date(a: unknown) {}\n",
      "Button/index.js": "function Button() {}\nexport default React.memo(Button);\n",
      "vite.config.ts": "export default defineConfig(settings);\n",
      "several.ts": "export const one = 1, two = 2;\n",
      "anonymous.ts": "export default () => {};\n",
      "forward.ts": 'export { one } from "./several";\n',
      "index.ts": "export const main = 1;\n",
    };
    expect(await findings(tree, { kind: "export_matches_filename" })).toEqual([]);
  });

  test("reports another name", async () => {
    const tree = {
      "helpers.ts": "export function formatPrice() {}\n",
      "types.ts": "export interface Order {}\n",
      "Panel/index.jsx": "class View {}\nexport default connect(select)(View);\n",
      "renamed.ts": "const renamed = 1;\nexport { renamed as other };\n",
    };
    expect(await findings(tree, { kind: "export_matches_filename" })).toEqual([
      "Panel/index.jsx:2 The only export is `View`, but the folder is named `Panel`",
      "helpers.ts:1 The only export is `formatPrice`, but the file is named `helpers`",
      "renamed.ts:2 The only export is `other`, but the file is named `renamed`",
      "types.ts:1 The only export is `Order`, but the file is named `types`",
    ]);
  });

  test("with `exact`, case counts", async () => {
    const tree = { "redButton.js": "export default function RedButton() {}\n", "Ok.js": "export let Ok;\n" };
    expect(await findings(tree, { kind: "export_matches_filename", exact: true })).toEqual([
      "redButton.js:1 The only export is `RedButton`, but the file is named `redButton`",
    ]);
  });
});

describe("pure_barrels", () => {
  test("accepts every way to pass a name on", async () => {
    const tree = {
      "ui/index.ts": [
        '"use client";',
        'export { Button, type ButtonProps } from "./Button";',
        'export * from "./forms";',
        'export * as icons from "./icons";',
        'import Card from "./Card";',
        "export { Card };",
        "export default Card;",
      ].join("\n"),
      "old/index.js":
        'const { a } = require("./a");\nmodule.exports = { a, b: require("./b").b, ...require("./c") };',
      "ui/Button.ts": "export const Button = 1;\n",
      "ui/index.css": "a { color: red }",
    };
    expect(await findings(tree, { kind: "pure_barrels" })).toEqual([]);
  });

  test("reports code once for each barrel, and `export *` on request", async () => {
    const tree = {
      "a/index.ts": 'export * from "./x";\nexport * as y from "./y";\nexport const limit = 1;\nsetUp();\n',
      "b/index.js": 'import "./polyfill";\n',
    };
    expect(await findings(tree, { kind: "pure_barrels", export_star: "deny" })).toEqual([
      "a/index.ts:1 `export *` makes everything in `./x` public",
      "a/index.ts:3 This statement in a barrel is not a re-export, like 1 other below",
      "b/index.js:1 This statement in a barrel is not a re-export",
    ]);
  });
});

test("no_index_files reports source files only", async () => {
  const tree = {
    "src/index.ts": "",
    "src/a/index.mjs": "",
    "src/a/index.css": "",
    "src/a/index.test.ts": "",
  };
  expect(await findings(tree, { kind: "no_index_files" })).toEqual([
    "src/a/index.mjs Index files are not allowed",
    "src/index.ts Index files are not allowed",
  ]);
});
