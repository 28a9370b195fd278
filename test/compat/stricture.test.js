import { expect, test } from "vitest";
import { officialPresets } from "../../src/compat/stricture/official-presets.ts";
import { translateStricture } from "../../src/compat/stricture/translate.ts";
import { Place } from "../../src/support/documents/place.ts";
import { makeTree, open, report } from "../helpers.js";
import { importing, places, placesAndNotices } from "./architecture-tools.js";

const CONFIG = ".stricture/config.json";
const rule = (id, from, to, allowed, more) => ({ id, from, to, allowed, ...more });

test("policies run from the least specific to the most, and the earlier of equals comes last", async () => {
  const config = {
    boundaries: [{ name: "ui", pattern: "./ui/*", mode: "folder", tags: ["ui", "front"] }],
    rules: [
      rule("get", { tag: "ui" }, { pattern: "node_modules/lodash/get" }, true),
      rule("no-lodash", { tag: "ui" }, { pattern: "node_modules/lodash/**" }, false, {
        severity: "warn",
        message: "Too big",
        examples: { good: ["import get from 'lodash/get'"] },
      }),
      rule("packages", { tag: "ui" }, { tag: "external" }, true),
      rule("own", { tag: "ui" }, { tag: "front" }, false, { severity: "off" }),
      rule("closed", { tag: "ui" }, { tag: "*" }, false),
    ],
  };
  const request = { root: makeTree(), checkDynamicImports: false };
  expect((await translateStricture(config, Place.named("inlineConfig"), request)).config.rules).toEqual([
    {
      id: "stricture",
      kind: "boundaries",
      elements: { ui: { paths: "ui/*/*", tags: ["front"] } },
      default: "deny",
      policies: [
        {
          id: "no-boundary",
          from: "unclassified",
          deny: "*",
          help: expect.stringContaining("in no boundary"),
        },
        { id: "closed", from: "ui", deny: ["*", "!unclassified"] },
        { from: "ui", allow: ["pkg:*", "front"] },
        {
          id: "no-lodash",
          from: "ui",
          deny: ["pkg:lodash"],
          level: "warning",
          message: "Too big",
          help: "Good: import get from 'lodash/get'",
        },
        { from: "ui", allow: ["pkg:/^lodash/get$/"] },
      ],
      dynamic_imports: "allow",
    },
  ]);
});

test.each([
  [
    "hexagonal",
    "ports>domain application>domain,ports driving-adapters>ports,application driven-adapters>domain,ports",
  ],
  [
    "layered",
    "presentation>application,domain,infrastructure application>domain,infrastructure domain>infrastructure infrastructure>domain",
  ],
  [
    "clean",
    "use-cases>entities interface-adapters>entities,use-cases frameworks-drivers>entities,use-cases,interface-adapters",
  ],
  ["modular", "module-public>module-internal,shared module-internal>module-public,shared"],
])("what the %s preset allows between boundaries", async (name, allowed) => {
  const { rules, project } = await open({ [CONFIG]: { preset: `@stricture/${name}` } });
  const [{ kind, options }] = rules;
  const { nodes, edges } = kind.boundary(options, project.tree).boundary.architecture();
  const targets = (node) => edges.filter(({ from }) => from === node.name).map(({ to }) => to);
  expect(
    nodes
      .flatMap((node) => (targets(node).length > 0 ? `${node.name}>${targets(node).join()}` : []))
      .join(" "),
  ).toBe(allowed);
});

test.each([...officialPresets])(
  "%s has distinct ids, and is quiet about folders that a project lacks",
  async (preset, { rules }) => {
    expect(new Set(rules.map(({ id }) => id)).size).toBe(rules.length);
    expect(await placesAndNotices({ [CONFIG]: { preset } })).toEqual({ places: [], notices: [] });
  },
);

test("nextjs tells API routes from pages", async () => {
  const tree = {
    [CONFIG]: { preset: "@stricture/nextjs" },
    "app/api/route.ts": importing("../../components/server/feed", "../../lib/server/db", "../../lib/text"),
    "components/client/like.ts": importing("../../app/api/route"),
    "components/server/feed.ts": "",
    "lib/server/db.ts": "",
    "lib/text.ts": "",
  };
  expect(await places(tree)).toEqual(["app/api/route.ts:1", "components/client/like.ts:1"]);
});

test("modular keeps features apart in folders of the config's choice", async () => {
  const boundaries = [
    { name: "module-public", pattern: "modules/*/index.ts", tags: ["features"] },
    { name: "module-internal", pattern: "modules/**", tags: ["features"] },
  ];
  const tree = {
    [CONFIG]: { preset: "@stricture/modular", boundaries },
    "modules/a/index.ts": importing("./x", "../b", "../b/x"),
    "modules/a/x.ts": "",
    "modules/b/index.ts": "",
    "modules/b/x.ts": "",
  };
  expect(await places(tree)).toEqual(["modules/a/index.ts:3"]);
});

test("presets merge in order, and a package's pattern need not say node_modules", async () => {
  const preset = {
    boundaries: [],
    rules: [rule("ports-external", { tag: "ports" }, { pattern: "zod/**" }, true)],
  };
  const tree = {
    [CONFIG]: { preset: "@stricture/hexagonal", extends: ["team"], ignorePatterns: ["old"] },
    "node_modules/team/index.js": `module.exports = ${JSON.stringify(preset)};`,
    "src/core/ports/a.ts": importing("zod", "pg"),
    "package.json": { dependencies: { zod: "*" } },
    "src/old/b.ts": importing("pg"),
  };
  expect(await placesAndNotices(tree)).toEqual({ places: ["src/core/ports/a.ts:2"], notices: [] });
  const request = { root: makeTree(tree), untrusted: true };
  await expect(translateStricture(tree[CONFIG], Place.named("config"), request)).rejects.toThrow(
    "is not allowed to run it here",
  );
});

test("what has no effect is said", async () => {
  const config = {
    preset: "@stricture/clean",
    rules: [rule("r", { tag: "entitys" }, { tag: "*" }, true)],
    overrides: [{ id: "entities-isolaton", severity: "off" }],
  };
  expect((await report({ [CONFIG]: config })).notices.map(({ message }) => message)).toEqual([
    "overrides: no rule has the id `entities-isolaton`; did you mean `entities-isolation`?",
    "the rule `r` has no effect: no boundary has the tag `entitys`",
  ]);
});

test.each([
  [
    { preset: "@stricture/hexagnal" },
    "config.json:2:3: preset: the preset `@stricture/hexagnal` is not installed",
  ],
  [
    { rules: [rule("r", {}, { tag: "*" }, true)] },
    "config.json:5:7: rules[0].from: this needs a `tag` or a `pattern`",
  ],
])("%j is refused", async (config, problem) => {
  await expect(places({ [CONFIG]: config })).rejects.toThrow(problem);
});
