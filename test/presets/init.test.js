import { load } from "js-yaml";
import { expect, test } from "vitest";
import { makeTree, readTree, report, runCli, writeTree } from "../helpers.js";
import { empty, importOf } from "./helpers.js";

/** Each pair is an import, repeated with `#` from 0 to `count - 1`. */
function populated(pairs, count = 6) {
  const tree = {};
  for (let i = 0; i < count; i++) {
    for (const pair of pairs) {
      const [from, to] = pair.replaceAll("#", i).split(" > ");
      tree[from] = (tree[from] ?? "") + importOf(from, to);
      tree[to] ??= "";
    }
  }
  return tree;
}

async function initialised(tree) {
  const root = makeTree(tree);
  expect(await runCli(root, "init")).toMatchObject({ code: 0, stderr: "" });
  expect((await report(root)).results.filter(({ passed }) => !passed)).toEqual([]);
  const text = readTree(root)["espalier.yml"];
  const config = load(text);
  const presets = config.extends.filter((entry) => (entry.use ?? entry) !== "espalier:oss-baseline");
  return { root, text, presets, kinds: (config.rules ?? []).map(({ kind }) => kind) };
}

const FEATURES = ["src/app/main.ts > src/features/f#/index.ts", "src/features/f#/view.ts > src/shared/s#.ts"];
const PROJECTS = {
  hexagonal: [
    "src/adapters/driving/a#.ts > src/core/application/u#.ts",
    "src/core/application/u#.ts > src/core/domain/d#.ts",
  ],
  clean: ["src/interface-adapters/a#.ts > src/use-cases/u#.ts", "src/use-cases/u#.ts > src/entities/e#.ts"],
  layered: ["src/presentation/p#.ts > src/application/a#.ts", "src/application/a#.ts > src/domain/d#.ts"],
  nestjs: ["src/app.module.ts > src/m#/m.module.ts", "src/m#/m.service.ts > src/m#/entities/m.ts"],
  nextjs: ["app/p#/page.tsx > components/client/c#.tsx", "next.config.js > lib/l#.ts"],
  "feature-sliced": [...FEATURES, "src/features/f#/view.ts > src/entities/e#/index.ts"],
  "feature-layers": FEATURES,
  modular: [...FEATURES, "src/features/all/index.ts > src/features/f#/index.ts"],
  "modular-react": [
    "src/features/F#/index.ts > src/components/index.ts",
    "src/components/index.ts > src/components/C#/index.ts",
  ],
  "component-folders": ["src/main.js > src/components/forms/C#/index.js"],
  fractal: ["src/shop.ts > src/shop/p#.ts", "src/shop/p#.ts > src/shared/s#.ts"],
};

test.each(Object.entries(PROJECTS))("init recognises %s", async (preset, pairs) => {
  expect((await initialised(populated(pairs))).presets).toEqual([`espalier:${preset}`]);
});

test("it states the evidence, baselines the exceptions, and repeats none of the preset's rules", async () => {
  const { root, text, presets, kinds } = await initialised({
    ...populated(FEATURES, 12),
    ...empty("src/hooks/old.ts"),
    "src/shared/odd.ts": 'import "../app/main";',
  });
  expect(presets).toEqual([{ use: "espalier:feature-layers", except: ["feature-layers-no-type-folders"] }]);
  expect(text).toContain("24 of 25 imports between folders follow it");
  expect(kinds).toEqual(["no_unresolved_imports"]);
  writeTree(root, { "src/features/f1/new.ts": 'import "../f2";' });
  expect((await runCli(root, "check")).code).toBe(1);
});

test("layers that go beyond the preset's folders are still proposed", async () => {
  const { presets, kinds } = await initialised(populated([...FEATURES, "src/shared/s#.ts > src/env/e#.ts"]));
  expect(presets).toEqual(["espalier:feature-layers"]);
  expect(kinds).toContain("layers");
});

test.each([
  [
    "the folders without the discipline",
    populated([...PROJECTS.clean, "src/entities/x#.ts > src/use-cases/u#.ts"]),
  ],
  ["too few imports to tell", populated(PROJECTS.clean, 1)],
  ["other folders", populated(["src/ui/a#.ts > src/data/b#.ts"])],
])("no preset for %s", async (_, tree) => {
  expect((await initialised(tree)).presets).toEqual([]);
});

test("a Next.js app in src gets the preset moved there", async () => {
  const tree = { "next.config.mjs": "", ...populated(["src/app/p#/page.tsx > src/lib/server/l#.ts"]) };
  const { root, presets } = await initialised(tree);
  expect(presets).toEqual([{ use: "espalier:nextjs", vars: { src: "src" } }]);
  writeTree(root, { "src/app/form.tsx": '"use client";\nimport "../lib/server/l1";' });
  expect((await runCli(root, "check")).code).toBe(1);
});
