import { expect, test } from "vitest";
import { findings, report } from "../../helpers.js";

const stack = { kind: "layers", layers: ["src/app", "src/features/*", ["src/shared", "src/env"]] };
const violations = async (tree, rule) =>
  (await report(tree, rule)).results.flatMap((each) => each.violations);

test("imports point down, and siblings stay apart", async () => {
  const tree = {
    "src/app/main.ts": 'import "../features/cart/lines";\nimport "../shared/money";\nimport "react";',
    "src/features/cart/lines.ts": 'import "./tax";\nimport "../user/name";\nimport "../../app/main";',
    "src/features/cart/tax.ts": 'import "../../env";\nimport "../../loose";',
    "src/features/user/name.ts": "",
    "src/shared/money.ts": 'import "../env";\nimport "../features/user/name";',
    "src/env.ts": 'import "./shared/money";\nimport "./app/main";',
    "src/loose.ts": 'import "./app/main";',
  };
  expect(await findings(tree, stack)).toEqual([
    "src/env.ts:2 `src/env` may not import `src/app`, which is in a higher layer",
    "src/features/cart/lines.ts:2 `src/features/cart` may not import its sibling `src/features/user`",
    "src/features/cart/lines.ts:3 `src/features/cart` may not import `src/app`, which is in a higher layer",
    "src/shared/money.ts:2 `src/shared` may not import `src/features/user`, which is in a higher layer",
  ]);
});

test("a finding spans the specifier, and its help promotes the shared file", async () => {
  const tree = {
    "src/features/cart/view.ts": 'import { a } from "../user/ui/(new) avatar";',
    "src/features/user/ui/(new) avatar.ts": "",
  };
  expect(await violations(tree, stack)).toEqual([
    {
      path: "src/features/cart/view.ts",
      line: 1,
      column: 19,
      end_line: 1,
      end_column: 44,
      message: "`src/features/cart` may not import its sibling `src/features/user`",
      help: "If both need it, promote it: `espalier mv 'src/features/user/ui/(new) avatar.ts' 'src/shared/ui/(new) avatar.ts'`.",
    },
  ]);
});

test("promotion avoids a taken name, and never moves an index", async () => {
  const tree = {
    "src/features/cart/view.ts": 'import "../user/format";\nimport "../user";',
    "src/features/user/format.ts": "",
    "src/features/user/index.ts": "",
    "src/shared/format.ts": "",
  };
  expect((await violations(tree, stack)).map(({ help }) => help)).toEqual([
    "If both need it, promote it: `espalier mv src/features/user/format.ts src/shared/user/format.ts`.",
    "Move the code that both need to `src/shared`, or combine the two in a higher layer.",
  ]);
});

test("a file is a module with its tests and its folder, and an index may gather modules", async () => {
  const tree = {
    "pages/index.ts": 'import "./home";',
    "pages/home.tsx": 'import "./home/hero";\nimport "./home.module.css";\nimport "./about";\nimport ".";',
    "pages/home.test.tsx": 'import "./home";',
    "pages/home.module.css": "",
    "pages/home/hero.tsx": "",
    "pages/about.tsx": "",
  };
  expect(await findings(tree, { kind: "layers", layers: ["pages/*"] })).toEqual([
    "pages/home.tsx:3 `pages/home` may not import its sibling `pages/about`",
    "pages/home.tsx:4 `pages/home` may not import its sibling `pages/index`",
  ]);
});

test("the innermost layer holds a file, and a literal path beats a wildcard", async () => {
  const tree = {
    "src/main.ts": 'import "./cart/a";',
    "src/cart/a.ts": 'import "../shared/b";',
    "src/shared/b.ts": 'import "../cart/a";\nimport "./generated/c";',
    "src/shared/generated/c.ts": 'import "../../main";',
  };
  const layers = ["./src/main.ts", "src/*/", { name: "base", paths: ["src/shared/**", "!**/generated"] }];
  expect(await findings(tree, { kind: "layers", layers })).toEqual([
    "src/shared/b.ts:1 `base` may not import `src/cart`, which is in a higher layer",
  ]);
});

test("`within` repeats the stack, and `exhaustive` holds only inside it", async () => {
  const tree = {
    "packages/[a]/core/x.ts": 'import "../ui/y";\nimport "../../b/ui/y";',
    "packages/[a]/ui/y.ts": "",
    "packages/b/ui/y.ts": "",
    "packages/b/stray.ts": "",
    "packages/b/README.md": "",
    "scripts/build.ts": "",
  };
  const rule = { kind: "layers", layers: ["ui", "core"], within: "packages/*", exhaustive: true };
  expect(await findings(tree, rule)).toEqual([
    "packages/[a]/core/x.ts:1 `packages/[a]/core` may not import `packages/[a]/ui`, which is in a higher layer",
    "packages/b/stray.ts this file is in no layer",
  ]);
});

test.each([
  [{}, [1, 2, 3]],
  [{ type_imports: "allow" }, [2, 3]],
  [{ dynamic_imports: "allow" }, [1, 3]],
  [{ asset_imports: "allow" }, [1, 2]],
  [{ paths: "!low/**" }, []],
])("%j leaves lines %j", async (options, lines) => {
  const tree = {
    "low/a.ts": 'import type { T } from "../high/b";\nimport("../high/b");\nimport "../high/c.css";',
    "high/b.ts": "",
    "high/c.css": "",
  };
  const found = await violations(tree, { kind: "layers", layers: ["high", "low"], ...options });
  expect(found.map(({ line }) => line)).toEqual(lines);
});

test("what could not be checked is a notice", async () => {
  const tree = { "low/a.ts": 'import "../high/gone";\nimport "./gone";', "high/b.ts": "" };
  expect((await report(tree, { kind: "layers", layers: ["high", "midle", "low"] })).notices).toEqual([
    { message: "layers: the layer `midle` matches nothing" },
    {
      path: "low/a.ts",
      message: "layers: `../high/gone` points to a forbidden location, but does not resolve",
    },
  ]);
});

test("a path in two layers is refused", async () => {
  await expect(findings({}, { kind: "layers", layers: ["a", ["b", "a/**"]] })).rejects.toThrow(
    "layers[1]: `a` is listed twice",
  );
});

test("`transitive` reports the import that leaves a layer, and `ignore_imports` cuts the chain", async () => {
  const tree = {
    "src/app/main.ts": "",
    "src/shared/a.ts": 'import "./b";',
    "src/shared/b.ts": 'import "../links";',
    "src/links.ts": 'import "./routes";',
    "src/routes.ts": 'import "./links";\nimport "./app/main";',
  };
  const rule = { kind: "layers", layers: ["src/app", "src/shared"], transitive: true };
  expect(await findings(tree, rule)).toEqual([
    "src/shared/b.ts:1 `src/shared` may not import `src/app`, which is in a higher layer. " +
      "This import leads there: src/links.ts:1 -> src/routes.ts:2 -> src/app/main.ts",
  ]);
  const cut = { from: "src/links.ts", to: "src/routes.ts" };
  expect(await findings(tree, { ...rule, ignore_imports: [cut] })).toEqual([]);
  expect(await violations(tree, { ...rule, ignore_imports: [cut, { ...cut, to: "pkg:pg" }] })).toMatchObject([
    { message: "the ignored import `src/links.ts -> pkg:pg` matches no import" },
  ]);
});

test("`exhaustive: modules` reports a folder once, and spares index files and `unlayered`", async () => {
  const files = ["index.ts", "app/a.ts", "misc/a.ts", "misc/deep/b.ts", "loose.ts", "env.ts", "tools/a.ts"];
  const tree = Object.fromEntries(files.map((file) => [`src/${file}`, ""]));
  const rule = {
    kind: "layers",
    layers: ["src/app"],
    exhaustive: "modules",
    unlayered: ["src/env", "src/tools"],
  };
  expect(await findings(tree, rule)).toEqual([
    "src/loose.ts this file is in no layer",
    "src/misc this folder is in no layer",
  ]);
});
