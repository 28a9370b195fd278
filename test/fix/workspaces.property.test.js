// Generated workspaces, in which settings, packages and stylesheets all have to follow.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { planChanges } from "../../src/fix/plan.ts";
import { applyPlan } from "../../src/fix/transaction.ts";
import { undo } from "../../src/fix/undo.ts";
import { workspacePackages } from "../../src/model/packages/workspaces.ts";
import { Project } from "../../src/model/project/project.ts";
import { usesOf } from "../model/references/helpers.js";
import { makeTree, readTree } from "../helpers.js";

const RUNS = 60;
const NAMES = ["ui", "data", "shop"];

const packageShape = fc.record({
  entry: fc.constantFrom("main", "exports", "alias"),
  uses: fc.subarray(NAMES),
});

function packageFiles(name, { entry, uses }) {
  const others = uses.filter((other) => other !== name);
  const manifest = {
    name: `@x/${name}`,
    private: true,
    ...(entry === "exports" ? { exports: { ".": "./src/index.ts" } } : { main: "src/index.ts" }),
    imports: { "#lib/*": "./src/lib/*.ts" },
    bin: "src/cli.ts",
    scripts: { start: "tsx src/cli.ts" },
  };
  const files = {
    "package.json": manifest,
    "tsconfig.json": { extends: "../../tsconfig.base.json" },
    "src/index.ts": [`import "./styles/main.scss";`, `import "#lib/a";`]
      .concat(others.flatMap((other) => [`import "@x/${other}";`, `import "~${other}/lib/b";`]))
      .join("\n"),
    "src/cli.ts": `import "./lib/a";`,
    "src/lib/a.ts": `import "./b";`,
    "src/lib/b.ts": "",
    "src/styles/main.scss": [`@use "./colors";`, `a { color: colors.$a; mask: url(../pin.svg); }`]
      .concat(others.map((other) => `@import "../../../${other}/src/styles/colors";`))
      .join("\n"),
    "src/styles/_colors.scss": "$a: teal;",
    "src/pin.svg": "",
  };
  return Object.entries(files).map(([path, text]) => [`packages/${name}/${path}`, text]);
}

const workspace = fc
  .record({ shapes: fc.tuple(...NAMES.map(() => packageShape)), isPnpm: fc.boolean() })
  .map(({ shapes, isPnpm }) => {
    const aliases = NAMES.flatMap((name, index) => [
      [`~${name}/*`, [`./packages/${name}/src/*`]],
      ...(shapes[index].entry === "alias" ? [[`@x/${name}`, [`./packages/${name}/src/index.ts`]]] : []),
    ]);
    return {
      "package.json": isPnpm ? {} : { workspaces: ["packages/*"] },
      ...(isPnpm && { "pnpm-workspace.yaml": "packages:\n  - packages/*\n" }),
      "tsconfig.base.json": { compilerOptions: { paths: Object.fromEntries(aliases) } },
      ...Object.fromEntries(NAMES.flatMap((name, index) => packageFiles(name, shapes[index]))),
    };
  });

/** From a package's folder. The empty path is the package itself. */
const wish = fc.tuple(
  fc.constantFrom(...NAMES),
  fc.constantFrom(
    ["", "../renamed-NAME"],
    ["", "../../libs/deep/NAME"],
    ["src", "source"],
    ["src/lib", "src/core/lib"],
    ["src/styles", "src/look/sass"],
    ["src/index.ts", "src/api/main.ts"],
    ["src/cli.ts", "src/bin/run.ts"],
    ["src/lib/b.ts", "src/lib/more/c.ts"],
    ["src/styles/_colors.scss", "src/styles/theme/_palette.scss"],
    ["src/pin.svg", "src/art/pin.svg"],
  ),
);

/** What each file uses, and what each package's settings name, read from the disk. */
function meaningOf(root, rename = (path) => path) {
  const project = new Project(root);
  const json = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
  const uses = project.tree.files.flatMap((file) =>
    usesOf(project, file).map(({ to }) => `${rename(file)} -> ${rename(to)}`),
  );
  const packages = workspacePackages(project).map(
    ({ folder, manifest: { name, main, exports, bin, scripts } }) => {
      const base = json(`${folder}/tsconfig.json`).extends;
      const paths = [main ?? exports["."], bin, scripts.start.split(" ")[1], base].map((path) =>
        posix.join(folder, path),
      );
      return `${String(name)}: ${paths.map((path) => (existsSync(join(root, path)) ? rename(path) : "missing")).join(" ")}`;
    },
  );
  return [...uses, ...packages].sort();
}

test("settings, packages and styles keep their meaning, and undo restores every byte", async () => {
  await fc.assert(
    fc.asyncProperty(workspace, fc.array(wish, { minLength: 1, maxLength: 4 }), async (files, wishes) => {
      const root = makeTree(files);
      const before = readTree(root);
      const moves = new Map(
        wishes.map(([name, paths]) =>
          paths.map((path) => posix.join("packages", name, path.replace("NAME", name))),
        ),
      );
      const changes = Array.from(moves, ([from, to]) => ({ type: "move", from, to }));
      const plan = await planChanges(new Project(root), changes);
      const renamed = new Map(plan.moves.map(({ from, to }) => [from, to]));
      const meaning = meaningOf(root, (path) => renamed.get(path) ?? path);
      expect(meaning.join()).not.toContain("missing");

      await applyPlan(plan);
      expect({ meaning: meaningOf(root), notices: plan.notices }).toEqual({ meaning, notices: [] });
      const texts = Object.values(readTree(root));
      // No import by a name gave way to a path, and each stylesheet still has its namespace.
      const named = (all) => all.join().match(/import "[@~#]/g).length;
      expect(named(texts)).toBe(named(Object.values(before)));
      expect(texts.filter((text) => /@use "[^"]*(?:colors"|" as colors);/.test(text))).toHaveLength(
        NAMES.length,
      );

      await undo(root);
      expect(readTree(root)).toEqual(before);
    }),
    { seed: 15, numRuns: RUNS },
  );
});
