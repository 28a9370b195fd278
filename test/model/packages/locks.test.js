import { FAILSAFE_SCHEMA, load } from "js-yaml";
import { expect, test } from "vitest";
import { lockOf } from "../../../src/model/packages/locks/locks.ts";
import { outlineOf } from "../../../src/model/packages/locks/outline.ts";
import { Project } from "../../../src/model/project/project.ts";
import { makeTree } from "../../helpers.js";

const read = (files, folder = "") => {
  const project = new Project(makeTree(files));
  return { lock: lockOf(project, folder), notices: project.notices };
};

const editor = { dependencies: { undo: "^2" }, peerDependencies: { core: "*" }, bin: { edit: "cli.js" } };
const PNPM = `lockfileVersion: '9.0'

overrides:
  undo@>=1.0.0 <2.0.0: 2.0.0
  old@https://example.test/old#1: '-'

importers:

  .:
    dependencies:
      writer:
        specifier: github:acme/editor
        version: '@acme/editor@1.2.0(core@1.0.0)'

packages:

  '@acme/editor@1.2.0':
    hasBin: true
    peerDependencies:
      core: '*'

  undo@2.0.0: {}

snapshots:

  '@acme/editor@1.2.0(core@1.0.0)':
    dependencies:
      undo: 2.0.0
`;
const BERRY = `# A comment

__metadata:
  version: 8

"@acme/editor@npm:^1.0.0, @acme/editor@npm:^1.2.0":
  version: 1.2.0
  dependencies:
    undo: "npm:^2"
  peerDependencies:
    core: "*"
  bin:
    edit: cli.js
`;
const CLASSIC = `# yarn lockfile v1


"@acme/editor@^1.0.0", "@acme/editor@^1.2.0":
  version "1.2.0"
  resolved "https://example.test/editor.tgz#1"
  dependencies:
    undo "^2"

undo@^2, undo@~2.0:
  version "2.0.0"
`;
const oldPnpm = (version, key) =>
  `lockfileVersion: ${version}\npackages:\n  ${key}:\n    resolution: {integrity: sha512-AA==}\n    hasBin: true\n    peerDependencies:\n      core: '*'\n    dependencies:\n      undo: 2.0.0\n`;

const named = { peers: ["core"], commands: ["edit"] };
const unnamed = { peers: ["core"], commands: [], hasUnnamedCommands: true };
const withoutPeers = { ...unnamed, peers: [] };
const FORMATS = [
  [
    "package-lock.json",
    { packages: { "node_modules/@acme/editor": { version: "1.2.0", ...editor } } },
    named,
  ],
  [
    "npm-shrinkwrap.json",
    { dependencies: { "@acme/editor": { version: "1.2.0", requires: { undo: "^2" } } } },
    withoutPeers,
  ],
  ["pnpm-lock.yaml", PNPM, unnamed],
  ["pnpm-lock.yaml", `---\nlockfileVersion: '9.0'\n---\n${PNPM}`, unnamed],
  [
    "pnpm-lock.yaml",
    PNPM.replace("peerDependencies:\n      core: '*'", "peerDependencies: { core: '*' }"),
    unnamed,
  ],
  ["pnpm-lock.yaml", oldPnpm("'6.0'", "/@acme/editor@1.2.0(core@1.0.0)"), unnamed],
  ["pnpm-lock.yaml", oldPnpm("5.4", "/@acme/editor/1.2.0_core@1.0.0"), unnamed],
  ["yarn.lock", BERRY, named],
  ["yarn.lock", CLASSIC, withoutPeers],
  [
    "bun.lock",
    `{\n"lockfileVersion": 1,\n"packages": {\n"@acme/editor": ["@acme/editor@1.2.0", "", ${JSON.stringify(editor)}],\n},\n}`,
    named,
  ],
];

test.each(FORMATS)("reads %s (%#), also with CRLF and a byte-order mark", (name, content, expected) => {
  const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
  for (const variant of [text, `\uFEFF${text.replaceAll("\n", "\r\n")}`]) {
    const { lock, notices } = read({ [name]: variant }, "apps/web");
    expect(notices).toEqual([]);
    expect(lock.recordsPeers).toBe(expected !== withoutPeers);
    expect(lock.packages.get("@acme/editor")).toEqual({
      name: "@acme/editor",
      versions: ["1.2.0"],
      dependencies: ["undo"],
      ...expected,
    });
  }
});

test.each([PNPM, BERRY])("the quick reader of YAML agrees with the library (%#)", (text) => {
  expect(outlineOf(text)).toEqual(load(text, { schema: FAILSAFE_SCHEMA }));
});

test("the quick reader passes over a message of several lines", () => {
  const deprecated = PNPM.replace("    hasBin", "    deprecated: |-\n      Old.\n\n      See: b\n    hasBin");
  expect(outlineOf(deprecated)).toEqual(outlineOf(PNPM));
});

test("a package of pnpm is also found under the name that a manifest gives it", () => {
  expect(read({ "pnpm-lock.yaml": PNPM }).lock.packages.get("writer").peers).toEqual(["core"]);
});

test("of several versions, a folder gets the nearest", () => {
  const packages = { "node_modules/a": { version: "1.0.0" }, "web/node_modules/a": { version: "2.0.0" } };
  const { lock } = read({ "package-lock.json": { packages } });
  expect(["", "api", "web"].map((folder) => lock.versionIn(folder, "a"))).toEqual([
    "1.0.0",
    "1.0.0",
    "2.0.0",
  ]);
});

test("`packageManager` chooses between two lock files", () => {
  const files = {
    "yarn.lock": BERRY,
    "pnpm-lock.yaml": PNPM,
    "package.json": { packageManager: "yarn@4.0.0" },
  };
  expect(read(files).lock.path).toBe("yarn.lock");
});

test.each([
  ["package-lock.json", "[]", "it has no `lockfileVersion`"],
  ["package-lock.json", '{ "packages": { "node_modules/a": 1 } }', "does not describe a package"],
  ["pnpm-lock.yaml", "", "no `lockfileVersion`"],
  ["pnpm-lock.yaml", `${PNPM}<<<<<<< HEAD\n=======\n>>>>>>> main\n`, "it has a merge conflict"],
  ["yarn.lock", `${CLASSIC}\n???\n`, "line 13 is not in Yarn's format"],
  ["bun.lock", '{ "packages": ', "expected"],
  ["bun.lockb", "\0", "it is a binary file"],
])("a broken %s gives a notice (%#)", (path, text, cause) => {
  expect(read({ [path]: text })).toEqual({
    lock: undefined,
    notices: [{ path, message: expect.stringContaining(cause) }],
  });
});
