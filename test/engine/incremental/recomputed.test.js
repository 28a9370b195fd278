import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { IncrementalProject } from "../../../src/engine/incremental/incremental-project.ts";
import { openWorkspace } from "../../../src/engine/workspace.ts";
import { makeTree, writeTree } from "../../helpers.js";

const rules = [
  { id: "todo", kind: "file_content_forbidden", paths: "**/*.ts", pattern: "TODO" },
  { id: "layers", kind: "layers", layers: ["app", "shared"] },
  { id: "cycles", kind: "no_cycles" },
  { id: "readme", kind: "file_exists", paths: "README.md" },
];

/** A checked project, and `work()`, which checks again and lists what the kinds were asked to do. */
async function checkedProject() {
  const root = makeTree({
    "espalier.yml": { version: 1, rules },
    "app/main.ts": 'import "../shared/money";\n',
    "shared/money.ts": "",
    "README.md": "",
  });
  const calls = [];
  const spies = new Map();
  const spyOn = (kind) => ({
    ...kind,
    check:
      kind.check &&
      ((context) => (calls.push([context.rule.id, ...(context.focus ?? [])].join(" ")), kind.check(context))),
    checkFile:
      kind.checkFile &&
      ((file, context) => (calls.push(`${context.rule.id} ${file.path}`), kind.checkFile(file, context))),
  });
  const project = new IncrementalProject({
    cwd: root,
    async open() {
      const workspace = await openWorkspace({ cwd: root, cache: false });
      for (const rule of workspace.rules) {
        if (!spies.has(rule.kind)) spies.set(rule.kind, spyOn(rule.kind));
        rule.kind = spies.get(rule.kind);
      }
      return workspace;
    },
  });
  const work = async () => {
    await project.check(await project.update());
    return calls.splice(0);
  };
  const save = (path, content, event) => {
    writeTree(root, { [path]: content });
    project.diskChanged(join(root, path), event);
  };
  await work();
  return { root, project, work, save };
}

test("typing that leaves the imports alone runs only the per-file rules, on that file", async () => {
  const { root, project, work } = await checkedProject();
  project.setBuffer(join(root, "app/main.ts"), 'import "../shared/money";\nconst total = 1;\n');
  expect(await work()).toEqual(["todo app/main.ts"]);
});

test("a new import is judged in its own file, and only cycles are searched for everywhere", async () => {
  const { root, project, work } = await checkedProject();
  project.setBuffer(join(root, "shared/money.ts"), 'import "../app/main";\n');
  expect(await work()).toEqual(["todo shared/money.ts", "layers shared/money.ts", "cycles"]);
});

test("opening a file, or editing one that no rule read, runs nothing", async () => {
  const { root, project, work, save } = await checkedProject();
  project.setBuffer(join(root, "shared/money.ts"), "");
  save("README.md", "# Shop\n", "written");
  expect(await work()).toEqual([]);
});

test("a save that goes through a scratch file is an edit, not a change of names", async () => {
  const { root, project, work, save } = await checkedProject();
  save("shared/money.ts~", "", "renamed");
  rmSync(join(root, "shared/money.ts~"));
  save("shared/money.ts", "export {};\n", "renamed");
  expect(await work()).toEqual(["todo shared/money.ts"]);
  expect(project.diskChanged(join(root, ".espalier/cache"))).toBe(false);
});

test("a new file is the only one that the per-file rules read", async () => {
  const { work, save } = await checkedProject();
  save("shared/dates.ts", "", "renamed");
  expect(await work()).toEqual(["todo shared/dates.ts", "layers", "cycles", "readme"]);
});

test("an edit of the config runs only the rule that changed", async () => {
  const { work, save } = await checkedProject();
  save(
    "espalier.yml",
    { version: 1, rules: rules.with(2, { ...rules[2], type_imports: "deny" }) },
    "written",
  );
  expect(await work()).toEqual(["cycles"]);
});

test("while the config is broken the last good one stays in force", async () => {
  const { project, work, save } = await checkedProject();
  save("espalier.yml", '{ "rules": [', "written");
  save("shared/money.ts", "// TODO\n", "written");
  expect(await work()).toEqual(["todo shared/money.ts"]);
  expect(project.configError.location.file).toMatch(/espalier\.yml$/);

  save("espalier.yml", { version: 1, rules }, "written");
  expect(await work()).toEqual([]);
  expect(project.configError).toBeUndefined();
});
