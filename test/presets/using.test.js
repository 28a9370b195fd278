import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { presetNames, readPreset } from "../../src/config/presets.ts";
import { makeTree, readTree, report, runCli, writeTree } from "../helpers.js";
import { empty } from "./helpers.js";

/** Each preset's shapes, as `shape, path in src, a file that it makes`. */
const SHAPES = {
  hexagonal: [["adapter", "adapters/driven/mail", "index.ts"]],
  clean: [],
  layered: [],
  modular: [["module", "features/cart", "index.ts"]],
  nextjs: [["route", "app/orders/[id]", "page.tsx"]],
  nestjs: [["module", "gift-cards", "gift-cards.controller.ts"]],
  "feature-sliced": [["slice", "entities/user", "index.ts"]],
  "feature-layers": [["feature", "features/cart", "index.ts"]],
  "modular-react": [
    ["feature", "features/Trip", "index.ts"],
    ["component", "features/Trip/components/Plan", "Plan.tsx"],
    ["component", "components/Map", "Map.tsx"],
    ["component", "components/Map/components/Pin", "index.ts"],
  ],
  "component-folders": [["component", "components/forms/Upload", "index.tsx"]],
  fractal: [["library", "shared/add-tax.ts"]],
};

async function expectClean(root) {
  const { results, notices } = await report(root);
  expect({ failed: results.filter(({ passed }) => !passed), notices }).toEqual({ failed: [], notices: [] });
}

describe.each(Object.entries(SHAPES))("espalier:%s", (preset, shapes) => {
  const url = `espalier:${preset}`;
  const configured = (vars) => makeTree({ "espalier.json": { extends: [{ url, vars }] } });
  const scaffold = async (root, ...args) =>
    expect(await runCli(root, "scaffold", ...args)).toMatchObject({ code: 0, stderr: "" });

  test.each(["src", "apps/web/source", "."])("its scaffold and shapes pass its check in %s", async (src) => {
    const root = configured({ src });
    const prefix = src === "." ? "" : `${src}/`;
    await scaffold(root);
    await expectClean(root);
    for (const [shape, path, file] of shapes) {
      await scaffold(root, shape, prefix + path);
      expect(Object.keys(readTree(root))).toContain(prefix + path + (file ? `/${file}` : ""));
    }
    await expectClean(root);
    expect(Object.keys(readTree(root)).filter((path) => !path.startsWith(prefix))).toEqual(
      src === "." ? [] : ["espalier.json"],
    );
  });

  test("each of its folders can move alone", async () => {
    const { vars } = (await readPreset(preset)).data;
    const folders = Object.keys(vars).filter((name) => /^\{\{vars\.\w+\}\}\//.test(vars[name]));
    const root = configured({
      src: "code",
      ...Object.fromEntries(folders.map((name) => [name, `code/my-${name}`])),
    });
    await scaffold(root);
    await expectClean(root);
    const made = Object.keys(readTree(root)).filter((path) => path !== "espalier.json");
    expect(made).not.toEqual([]);
    expect(made.filter((path) => !/^code\/(?:my-|[^/]+$)/.test(path))).toEqual([]);
  });

  test("it has a diagram, prefixed ids, and examples for every denied import", async () => {
    const { diagram, rules } = (await readPreset(preset)).data;
    expect((await runCli(makeTree(), "explain", url)).stdout).toContain(diagram.split("\n")[0]);
    expect(rules.filter(({ id }) => !id.startsWith(`${preset}-`))).toEqual([]);
    const importRules = rules.filter(({ kind }) =>
      /^(?:layers|boundaries|forbidden_|no_internal|private_|import_depth)/.test(kind),
    );
    const denials = importRules.flatMap((rule) =>
      rule.help ? rule : rule.policies.filter(({ deny }) => deny),
    );
    expect(denials.filter(({ help }) => !/\nBad: .*\nGood: /.test(help))).toEqual([]);
  });
});

test("a finding shows the examples", async () => {
  const root = makeTree({
    "espalier.yml": "extends: [espalier:clean]",
    "src/entities/a.ts": 'import "typeorm";',
  });
  expect((await runCli(root, "check")).stdout).toMatch(
    /\n +Bad: {2}import \{ Entity \}.*\n +Good: import \{ Money \}/,
  );
});

describe("docs/presets.md", () => {
  const page = readFileSync(new URL("../../docs/presets.md", import.meta.url), "utf8");
  const [, moved, twice, overridden, published, user] = [...page.matchAll(/```yaml\n(.*?)```/gs)].map(
    ([, text]) => text,
  );
  const failingIn = async (config, tree) =>
    (await report({ "espalier.yml": config, ...tree })).results
      .filter(({ passed }) => !passed)
      .map(({ id, level }) => `${level} ${id}`);
  const upward = (src, shared = "shared") => ({
    [`${src}/${shared}/a.ts`]: 'import "../app/main";',
    [`${src}/app/main.ts`]: "",
  });

  test("names every preset", () => {
    expect(presetNames().filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });

  test("moves folders", async () => {
    expect(await failingIn(moved, upward("web", "common"))).toEqual(["error feature-layers-direction"]);
    for (const app of ["apps/shop/src", "apps/admin/src"])
      expect(await failingIn(twice, upward(app))).toEqual(["error feature-layers-direction"]);
  });

  test("overrides rules", async () => {
    const tree = {
      "src/a.ts": "export default 1;",
      "src/pages/b.ts": "export default 1;",
      ...empty("src/index.ts", "src/C.ts"),
    };
    const { results } = await report({ "espalier.yml": overridden, ...tree });
    expect(
      results.flatMap(({ level, violations }) => violations.map(({ path }) => `${level} ${path}`)),
    ).toEqual(["error src/a.ts"]);
  });

  test("a published preset scaffolds and checks", async () => {
    const folder = "node_modules/@acme/espalier-jobs";
    const root = makeTree({
      "espalier.yml": user,
      ".gitignore": "node_modules\n",
      [`${folder}/package.json`]: { name: "@acme/espalier-jobs", files: ["espalier.yml"] },
      [`${folder}/espalier.yml`]: published,
    });
    for (const name of ["mail", "bill"])
      expect((await runCli(root, "scaffold", "job", `worker/jobs/${name}`)).code).toBe(0);
    await expectClean(root);
    writeTree(root, { "worker/jobs/mail/run.ts": 'import "../bill/run";' });
    expect(await runCli(root, "check")).toMatchObject({ code: 1, stdout: expect.stringContaining("Good: ") });
  });
});
