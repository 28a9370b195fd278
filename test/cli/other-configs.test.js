import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeTree, runCli } from "../helpers.js";
import { isWindows } from "../system.js";

const native = { rules: [{ kind: "file_exists", paths: "package.json" }] };
const eslintrc = { rules: { "import/no-restricted-paths": [2, { zones: [{ target: "a", from: "b" }] }] } };
const members = {
  "package.json": { workspaces: ["apps/*"] },
  ...Object.fromEntries(["a", "b", "c"].map((name) => [`apps/${name}/package.json`, { name }])),
  "apps/a/espalier.yml": native,
  "apps/a/.ls-lint.yml": { ls: {} },
  "apps/b/.dependency-cruiser.json": {},
  "apps/b/.eslintrc.json": eslintrc,
  "apps/c/.stricture/config.json": {},
  "apps/c/fixtures/espalier.yml": native,
};
const ALL = [
  "apps/a/espalier.yml",
  "apps/b/.dependency-cruiser.json",
  "apps/b/.eslintrc.json",
  "apps/c/.stricture/config.json",
];
const allBut = (path) => ALL.filter((each) => each !== path);

test.each([
  ["no config", {}, [], ALL],
  ["our config", { "espalier.yml": native }, [], ALL],
  ["another tool's config", { ".ls-lint.yml": { ls: { ".ts": "kebab-case" } } }, ["."], ALL],
  ["an ESLint config", { ".eslintrc.json": eslintrc }, [], allBut(ALL[2])],
  ["a config that ignores one", { "espalier.yml": { ...native, ignore: [ALL[1]] } }, [], allBut(ALL[1])],
  ["a member as an argument too", { "espalier.yml": native }, [".", "apps/a"], allBut(ALL[0])],
  ["a file as the argument", { "espalier.yml": native }, ["package.json"], []],
  ["--config", { "espalier.yml": native }, ["--config", "espalier.yml"], []],
])(
  "a check at a root with %s names the members' configs that it did not run",
  async (_, files, args, expected) => {
    const { stdout } = await runCli(makeTree({ ...members, ...files }), "check", "-f", "json", ...args);
    const named = JSON.parse(stdout).notices.filter(({ message }) =>
      message.includes("in the config's folder"),
    );
    expect(named.map(({ path }) => path).sort()).toEqual(expected);
  },
);

const alint = {
  ".alint.yml": {
    version: 1,
    rules: [{ id: "readme", kind: "file_exists", paths: "README.md", level: "error" }],
  },
  "README.md": "",
  "service/main.ts": "",
};

test("an alint config given with --config applies to the folder argument, or else to the current folder", async () => {
  const root = makeTree(alint);
  const codeOf = async (cwd, ...args) => (await runCli(join(root, cwd), "check", "--config", ...args)).code;
  expect(await codeOf("", ".alint.yml")).toBe(0);
  expect(await codeOf("", ".alint.yml", "service/main.ts")).toBe(0);
  expect(await codeOf("", ".alint.yml", "service")).toBe(1);
  expect(await codeOf("service", "../.alint.yml")).toBe(1);
});

test.skipIf(isWindows)("with --untrusted, a link out of the checkout does not become the root", async () => {
  const root = makeTree({ ...alint, ".git/HEAD": "ref: refs/heads/main\n" });
  symlinkSync(makeTree({ "README.md": "" }), join(root, "linked"));
  const check = (folder) => runCli(root, "check", "--untrusted", "--config", ".alint.yml", folder);
  expect(await check("linked")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("cannot be the root"),
  });
  expect((await check("service")).code).toBe(1);
});
