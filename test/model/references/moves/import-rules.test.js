// The paths in the rules about imports follow a move.
import { expect, test } from "vitest";
import { makeTree, readTree, runCli } from "../../../helpers.js";

const FILES = [
  "src/ui/a.ts",
  "src/db/a.ts",
  "src/pages/home/a.ts",
  "src/main.ts",
  "src/checks.json",
  "tools/a.ts",
];

async function moved(config, from, to, file = "espalier.yml") {
  const root = makeTree({ ...Object.fromEntries(FILES.map((path) => [path, "{}"])), [file]: config });
  const { code, stderr } = await runCli(root, "mv", from, to);
  expect(code).toBe(0);
  return { config: readTree(root)[file], notices: stderr.match(/(?<=not updated: ).*/g) ?? [] };
}

const rule = (fields) => `version: 1\nrules:\n  - { ${fields} }\n`;
const ban = (fields) => rule(`kind: forbidden_imports, ${fields}`);

test.each([
  ["src", "lib", ban('from: "regex:^@@/([^/]+)/", to: ["regex:^@@/$1/", "!regex:^@@/(ui|db)/"]')],
  ["src/ui", "src/view", ban('from: "regex:^@@/", to: "@@/${folder}/**", except: [{ to: @@/a.ts }]')],
  [
    "tools",
    "scripts",
    ban("to: src/**, graph: { roots: @@, leaves: @@, focus: @@, leading_to: @@, extra_files: @@ }"),
  ],
  ["tools", "scripts", rule("kind: imported_by, files: @@")],
  ["src/db", "src/store", rule('kind: no_cycles, through: { to: @@/** }, along: { from: "regex:^@@/" }')],
  [
    "src/db",
    "src/store",
    rule(
      'kind: boundaries, labels: { data: @@/** }, policies: [{ from: "file:@@/**", deny: ["*", "!file:@@/a.ts"], where: { to_path: @@/** } }]',
    ),
  ],
  ["src", "lib", `tsconfigs: { @@: @@/checks.json }\n${rule("kind: no_cycles")}`],
])("%s becomes %s in %s", async (from, to, config) => {
  expect(await moved(config.replaceAll("@@", from), from, to)).toEqual({
    config: config.replaceAll("@@", to),
    notices: [],
  });
});

test("a dot may be written as a class", async () => {
  expect(await moved(ban('to: "regex:^src/main[.]ts$"'), "src/main.ts", "src/app.ts")).toEqual({
    config: ban(String.raw`to: "regex:^src/app\\.ts$"`),
    notices: [],
  });
});

test("a group with a slash in its class is no choice of names", async () => {
  const config = (folder) => `{ "forbidden": [{ "from": { "path": "^${folder}/([^/]+)/" }, "to": {} }] }`;
  expect(await moved(config("src"), "src", "lib", ".dependency-cruiser.json")).toEqual({
    config: config("lib"),
    notices: [],
  });
});

test("a tag is no path", async () => {
  const config = rule("kind: project_boundaries, constraints: [{ from: tools, allow: tools }]");
  expect((await moved(config, "tools", "scripts")).config).toBe(config);
});

test.each([
  [ban('to: "regex:src/pages/"'), "`src/pages/` may have to become `src/views/`"],
  [ban("to: '/^(?:src\\/pages\\/.*)$/'"), "`(?:src\\/pages\\/.*)$` no longer matches src/views/home/a.ts"],
  [
    rule("kind: boundaries, nested: true, exhaustive: true, elements: { page: pages/<name>/** }"),
    "`pages/<name>/**` no longer matches src/views/home/a.ts",
  ],
])("what cannot follow is listed: %s", async (config, notice) => {
  expect(await moved(config, "src/pages", "src/views")).toEqual({ config, notices: [notice] });
});
