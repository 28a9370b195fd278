import { describe, expect, test } from "vitest";
import { loadConfig } from "../../src/config/load.ts";
import { makeTree } from "../helpers.js";
import { absent, check, failing, refused } from "./helpers.js";

const files = { "a.log": "", "b.tmp": "" };
const base = { rules: [absent("logs", "*.log"), absent("temps", "*.tmp")] };

describe("extends", () => {
  test("overrides by id, field by field, and keeps the first position", async () => {
    const config = { extends: ["./policy/top.yml"], rules: [{ id: "logs", level: "warning" }] };
    const tree = {
      ...files,
      "espalier.yml": config,
      "policy/top.yml": { extends: "base.json" },
      "policy/base.json": base,
    };
    expect(await check(tree)).toEqual(failing("warning logs a.log", "error temps b.tmp"));
  });

  test("rules without an id all run, and a bare kind with a level overrides them", async () => {
    const rules = [absent(undefined, "*.log")];
    const tree = {
      ...files,
      "base.yml": { rules },
      "espalier.yml": { extends: "base.yml", rules: [absent(undefined, "*.tmp"), ...rules] },
    };
    expect(await check(tree)).toEqual(
      failing("error file_absent a.log", "error file_absent b.tmp", "error file_absent a.log"),
    );
    tree[".espalier.d/off.yml"] = { rules: [{ kind: "file_absent", level: "off" }] };
    expect(await check(tree)).toEqual({ code: 0, found: [], stderr: "" });
  });

  test.each([{ only: ["temps"] }, { except: ["logs"] }])("filters by %j", async (filter) => {
    const tree = {
      ...files,
      "base.yml": base,
      "espalier.yml": { extends: [{ url: "base.yml", ...filter }] },
    };
    expect(await check(tree)).toEqual(failing("error temps b.tmp"));
  });

  test.each([
    ["@acme/rules", { "package.json": { main: "index.js" }, "index.js": "", "espalier.yml": base }],
    ["@acme/rules/strict", { "package.json": { exports: { "./strict": "./s.yml" } }, "s.yml": base }],
  ])("takes the package %s, whose rules may match nothing", async (name, contents) => {
    const installed = Object.entries(contents).map(([path, text]) => [
      `node_modules/@acme/rules/${path}`,
      text,
    ]);
    const cwd = makeTree({ ...Object.fromEntries(installed), "espalier.yml": { extends: [name] } });
    const { rules } = await loadConfig({ cwd });
    expect(rules.map(({ fields, inherited }) => [fields.id, inherited])).toEqual([
      ["logs", true],
      ["temps", true],
    ]);
  });

  test("a preset has both its addresses", async () => {
    const rulesOf = async (address) =>
      (await loadConfig({ cwd: makeTree(), config: { extends: address } })).rules.map(({ fields }) => fields);
    expect(await rulesOf("alint://bundled/rust@v1")).toEqual(await rulesOf("espalier:rust"));
    expect(await rulesOf("espalier:rust")).toContainEqual(
      expect.objectContaining({ id: "rust-cargo-toml-exists" }),
    );
  });

  test.each([
    [
      "extends: espalier:rost",
      "espalier.yml:1:1: extends[0]: there is no preset `rost`",
      "Did you mean `rust`?",
    ],
    ["extends: ./gone.yml", "espalier.yml:1:1: extends[0]: `./gone.yml` does not exist"],
    [
      "extends: [loop.yml]",
      "loop.yml:1:11: extends[0]: these configs extend each other in a cycle: espalier.yml -> loop.yml -> espalier.yml",
    ],
    [
      "extends: [{ url: base.yml, only: [log] }]",
      "espalier.yml:1:35: extends[0].only[0]: `base.yml` has no rule `log`",
      "Did you mean `logs`?",
    ],
    [
      "extends: [{ url: base.yml, vars: { a: b } }]",
      "espalier.yml:1:36: extends[0].vars.a: `base.yml` has no var `a`",
    ],
    [
      "extends: base.yml\nrules: [{ id: log, level: off }]",
      "espalier.yml:2:9: rules[0]: `kind` is missing, and there is no rule `log` to override",
      "Did you mean `logs`?",
    ],
    [
      "extends: bad.yml\nrules: [{ id: a, level: info }]",
      "bad.yml:1:37: rules[0].paths: expected text, a list or a map, found nothing",
    ],
  ])("%s is refused", async (config, ...lines) => {
    const others = {
      "base.yml": base,
      "loop.yml": "extends: [espalier.yml]",
      "bad.yml": "rules: [{ id: a, kind: file_absent, paths: }]",
    };
    expect(await check({ ...others, "espalier.yml": config })).toEqual(refused(...lines));
  });

  test("ends at a depth of 32", async () => {
    const chain = Array.from({ length: 40 }, (_, i) => [`${i}.yml`, { extends: `${i + 1}.yml` }]);
    const { stderr } = await check({ ...Object.fromEntries(chain), "espalier.yml": { extends: "0.yml" } });
    expect(stderr).toContain("the chain of `extends` is more than 32 configs deep");
  });
});

describe("vars", () => {
  const tree = {
    "base.yml": {
      vars: { src: "src", ui: "{{vars.src}}/ui" },
      rules: [absent("logs", "{{ vars.ui }}/*.log")],
    },
    "src/ui/a.log": "",
    "app/ui/a.log": "",
  };

  test.each([
    [{ extends: "base.yml" }, ["src"]],
    [{ extends: [{ url: "base.yml", vars: { src: "app" } }] }, ["app"]],
    [{ extends: "base.yml", vars: { src: "app" } }, ["app"]],
    [{ extends: ["base.yml", { url: "base.yml", vars: { src: "app" } }] }, ["src", "app"]],
  ])("%j moves the folders to %j", async (config, folders) => {
    const found = folders.map((folder) => `error logs ${folder}/ui/a.log`);
    expect(await check({ ...tree, "espalier.yml": config })).toEqual(failing(...found));
  });

  test("a template takes the rule's vars before the file's", async () => {
    const config = {
      vars: { src: "src", ext: "log" },
      templates: [absent("none", "{{vars.src}}/**/*.{{vars.ext}}")],
      rules: [{ id: "app", extends_template: "none", vars: { src: "app" } }],
    };
    expect(await check({ ...tree, "espalier.yml": config })).toEqual(failing("error app app/ui/a.log"));
  });
});

test("drop-ins apply in the order of their names, and change only what they write", async () => {
  const tree = {
    ...files,
    ".gitignore": "*.log",
    ".alint.yml": { version: 1, respect_gitignore: false, ...base },
    ".alint.d/2.yaml": { rules: [{ id: "temps", level: "info" }] },
    ".alint.d/1.yml": { rules: [{ id: "temps", level: "off" }] },
    ".alint.d/3.yml": "# nothing yet",
  };
  expect(await check(tree)).toEqual(failing("error logs a.log", "info temps b.tmp"));
});

describe("nested configs", () => {
  const withNested = (rule) => ({
    ...files,
    "espalier.yml": { nested_configs: true, rules: [absent("temps", "*.tmp")] },
    "app/[id]/espalier.yml": `rules: [${rule}]`,
    "app/[id]/c.log": "",
    "app/i/c.log": "",
  });

  test.each(["'*.log'", "{ exclude: '*.yml' }", "['!*.yml']"])(
    "paths: %s stays in the folder",
    async (paths) => {
      expect(await check(withNested(`{ id: inner, kind: file_absent, paths: ${paths} }`))).toEqual(
        failing("error temps b.tmp", "error inner app/[id]/c.log"),
      );
    },
  );

  test.each([
    [
      "{ kind: file_absent, paths: ../i/* }",
      "1:30: rules[0].paths: `../i/*` is outside the nested config's folder",
    ],
    [
      "{ id: temps, kind: file_absent, paths: a }",
      "1:11: rules[0].id: another config already has a rule `temps`",
    ],
  ])("%s is refused", async (rule, problem) => {
    expect(await check(withNested(rule))).toEqual(refused(`app/[id]/espalier.yml:${problem}`));
  });

  test("`layers` and `tree` start from the folder", async () => {
    const tree = {
      "espalier.yml": { nested_configs: true },
      "web/espalier.yml": {
        rules: [
          { kind: "layers", layers: ["ui", "db"] },
          { kind: "tree", open: true, entries: { "README.md": "required" } },
        ],
      },
      "web/ui/page.ts": "",
      "web/db/query.ts": 'import "../ui/page";',
    };
    expect(await check(tree)).toEqual(failing("error layers web/db/query.ts", "error tree web"));
  });
});
