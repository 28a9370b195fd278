import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { git } from "../git.js";
import { makeTree, runCli } from "../helpers.js";

async function todoOf(cwd, ...args) {
  return JSON.parse((await runCli(cwd, "mv", ...args, "--format", "json")).stdout).todo;
}

test("the list ends the output", async () => {
  const root = makeTree({
    "package.json": { workspaces: ["packages/*"], devDependencies: { prettier: "*" } },
    "pnpm-lock.yaml": "",
    "packages/ui/package.json": { name: "ui" },
    "packages/ui/a.js": "",
    "my app.js": `import "./packages/ui/a.js";`,
    "run.sh": "node packages/ui/a.js",
  });
  expect((await runCli(root, "mv", "packages/ui", "packages/kit")).stdout.split("\n\n").at(-1)).toBe(
    [
      "Left to do:",
      "- 1 reference could not be updated. Edit it by hand: run.sh:1.",
      "- A package has moved, so update pnpm-lock.yaml and the links to it: `pnpm install`",
      "- Format the edited files: `npx prettier --write --ignore-unknown 'my app.js'`\n",
    ].join("\n"),
  );
});

test("the references that were not updated are counted, also when notices are merged", async () => {
  const root = makeTree({
    "package.json": {},
    "src/a.js": "",
    "src/run.sh": "node src/a.js\n".repeat(4),
    ...Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`tools/${n}.sh`, "node src/a.js"])),
    CODEOWNERS: "/src/ @web",
  });
  expect(await todoOf(join(root, "src"), "a.js", "../lib/b.js")).toEqual([
    "9 references could not be updated. Edit them by hand: run.sh:1, run.sh:2, run.sh:3, run.sh:4, ../tools/1.sh:1 and 4 more.",
    "Read the other notice about side effects of this change, and check whether you need to act.",
  ]);
});

test("many edited files are named in a list, from the root", async () => {
  const importers = Array.from({ length: 30 }, (_, n) => `src/importer-${n + 10}.js`);
  const root = makeTree({
    "package.json": { devDependencies: { oxfmt: "*" } },
    "src/a.js": "",
    ...Object.fromEntries(importers.map((path) => [path, `import "./a.js";`])),
  });
  expect(await todoOf(join(root, "src"), "a.js", "b.js")).toEqual([
    "Format the edited files: `cd .. && xargs -0 npx oxfmt --no-error-on-unmatched-pattern < .espalier/undo/edited`",
  ]);
  expect(readFileSync(join(root, ".espalier/undo/edited"), "utf8")).toBe(`${importers.join("\0")}\0`);
});

test.each([
  [
    "true",
    [
      "Git ignores case in this repository, so tell git about the new names: `git mv Ui/a.js ui/a.js && git mv Ui/b.js ui/b.js`",
    ],
  ],
  ["false", undefined],
])("a change of case, with core.ignorecase %s", async (setting, todo) => {
  const root = makeTree({ "Ui/a.js": "", "Ui/b.js": "", "Ui/untracked.js": "" });
  git(root, "init");
  git(root, "add", "Ui/a.js", "Ui/b.js");
  git(root, "config", "core.ignorecase", setting);
  expect(await todoOf(root, "Ui", "ui")).toEqual(todo);
});
