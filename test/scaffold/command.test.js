import { describe, expect, test } from "vitest";
import { makeTree, readTree, runCli } from "../helpers.js";

const components = {
  kind: "tree",
  root: "src/components",
  entries: { "{PascalCase}/": "$component" },
  shapes: {
    component: {
      "index.ts": { $required: true, $template: 'export * from "./{{ParentName}}";\n' },
      "{ParentName}.tsx": {
        $required: true,
        $template: "export const {{self}} = () => <p style={{a}} />;\n",
      },
      "{ParentName}.test.tsx": { $template: "// {{parent-name}}\n" },
      "{ParentName}.css": "optional",
      "components/": { "{PascalCase}/": "$component" },
    },
  },
};

const instance = (folder, name, kebab) => ({
  [`${folder}/${name}/index.ts`]: `export * from "./${name}";\n`,
  [`${folder}/${name}/${name}.tsx`]: `export const ${name} = () => <p style={{a}} />;\n`,
  [`${folder}/${name}/${name}.test.tsx`]: `// ${kebab}\n`,
});

function project(rules, files = {}) {
  const root = makeTree({ ...files, "espalier.json": { version: 1, rules: [rules].flat() } });
  const read = () => {
    const { "espalier.json": _, ...rest } = readTree(root);
    return rest;
  };
  return { read, run: (...argv) => runCli(root, ...argv) };
}

/** Scaffolds, and holds the result to `check` and to a second run that changes nothing. */
async function expectScaffold({ run, read }, args, tree) {
  expect(await run("scaffold", ...args)).toMatchObject({ code: 0 });
  expect(read()).toEqual(tree);
  expect(await run("check")).toMatchObject({ code: 0 });
  expect(await run("scaffold", ...args)).toMatchObject({ code: 0 });
  expect(read()).toEqual(tree);
}

describe("one instance", () => {
  const args = ["component", "src/components/DatePicker"];
  const made = instance("src/components", "DatePicker", "date-picker");

  test("is filled from the templates", () => expectScaffold(project(components), args, made));

  test("completes the folders above it that it has to make", () =>
    expectScaffold(project(components), ["component", "src/components/DatePicker/components/Day"], {
      ...made,
      ...instance("src/components/DatePicker/components", "Day", "day"),
    }));

  test("can be previewed and undone", async () => {
    const { run, read } = project(components);
    expect((await run("scaffold", ...args, "--dry-run")).stdout).toContain('+export * from "./DatePicker";');
    expect(read()).toEqual({});
    await run("scaffold", ...args);
    await run("undo");
    expect(read()).toEqual({});
  });

  test("overwrites only when told, and touches no other instance", async () => {
    const mine = { "src/components/DatePicker/index.ts": "mine" };
    const other = { "src/components/Old/index.ts": "old" };
    const { run, read } = project(components, { ...mine, ...other });
    await run("scaffold", ...args);
    expect(read()).toEqual({ ...made, ...mine, ...other });
    await run("scaffold", ...args, "--overwrite");
    expect(read()).toEqual({ ...made, ...other });
  });

  test("may be a file, with its siblings", () => {
    const shapes = { hook: { $template_from: "hook.tpl", $siblings: "{self}.test.ts" } };
    const entries = { "*.test.ts": { $template: "// test" }, "use{PascalCase}.ts": "$hook" };
    const files = { "hook.tpl": "export function {{self}}() {}" };
    return expectScaffold(
      project({ kind: "tree", root: "hooks", entries, shapes }, files),
      ["hook", "hooks/useCart.ts"],
      {
        ...files,
        "hooks/useCart.ts": "export function useCart() {}",
        "hooks/useCart.test.ts": "// test",
      },
    );
  });

  test.each([
    [["component", "src/components/date-picker"], "Rename it to `DatePicker`."],
    [["compnent", "src/components/A"], "Did you mean `component`?"],
    [["component"], "espalier scaffold component PATH"],
    [["component", "../A"], "is outside the project"],
  ])("is refused for %j", async (argv, message) => {
    const { run, read } = project(components);
    expect(await run("scaffold", ...argv)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
    expect(read()).toEqual({});
  });
});

describe("a whole config", () => {
  test("gets its required entries and those that ask, with a .gitkeep where one is allowed", () => {
    const src = {
      $required: true,
      "shared/": "scaffold",
      "pages/": { $required: true, $open: false, "*.tsx": "optional" },
      "features/": {
        $scaffold: true,
        "{kebab-case}/": { $scaffold: ["cart", "user"], "index.ts": "required" },
      },
      "{PascalCase}.{md,txt}": "required",
      "legacy/": "optional",
    };
    const rules = [
      { kind: "tree", open: true, entries: { "src/": src } },
      { kind: "dir_exists", paths: "docs" },
      { kind: "file_exists", paths: "NOTES.md", fix: { file_create: { content: "notes" } } },
    ];
    return expectScaffold(project(rules), [], {
      "NOTES.md": "notes",
      "docs/.gitkeep": "",
      "src/Example.md": "",
      "src/features/cart/index.ts": "",
      "src/features/user/index.ts": "",
      "src/pages/": "",
      "src/shared/.gitkeep": "",
    });
  });

  test("gives existing instances what they must have, but no extras", () => {
    const { "src/components/Card/Card.test.tsx": _, ...required } = instance(
      "src/components",
      "Card",
      "card",
    );
    const files = { "src/components/Card/Card.css": "" };
    return expectScaffold(project(components, files), [], { ...files, ...required });
  });

  test("says when a rule misses a file but has no contents for it", async () => {
    const { run, read } = project({ id: "license", kind: "file_exists", paths: "LICENSE" });
    expect((await run("scaffold")).stderr).toBe(
      "notice: license: something is missing, but the rule does not say what to create\n",
    );
    expect(read()).toEqual({});
  });

  test("stops at a depth limit", () => {
    const shapes = { level: { $max_depth: 2, $required: true, "a/": "$level", x: "required" } };
    return expectScaffold(project({ kind: "tree", open: true, entries: { "a/": "$level" }, shapes }), [], {
      "a/x": "",
      "a/a/x": "",
    });
  });

  test("leaves an ignored file alone, and says so", async () => {
    const files = { ".gitignore": ".env", ".env": "secret" };
    const { run, read } = project({ kind: "tree", open: true, entries: { ".env": "required" } }, files);
    expect((await run("scaffold", "--overwrite")).stderr).toContain(
      ".env: not created: it already exists, but it is ignored",
    );
    expect(read()).toEqual(files);
  });

  test.each([
    [
      { entries: { "a/": "$a" }, shapes: { a: { $required: true, "a/": "$a" } } },
      "requires another entry of the same shape inside it",
    ],
    [{ entries: { "/^\\d+$/": "required" } }, "a name for this entry cannot be derived from its pattern"],
    [
      { entries: { "*/": { $scaffold: "../out" } } },
      "`../out` does not match this key, or an earlier key matches it first",
    ],
    [{ entries: { a: { $required: true, $siblings: "../out" } } }, "outside the project"],
    [{ entries: { a: { $template_from: "../secret" } } }, "is not a readable file of the project"],
    [{ entries: { a: { $required: true, $contains: "x" } } }, "a would break the rule `tree`"],
    [{ entries: { "espalier.json/": "required" } }, "espalier.json must be a folder, but is a file"],
  ])("is refused for %j", async (options, message) => {
    const { run, read } = project({ kind: "tree", open: true, ...options });
    expect(await run("scaffold")).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(read()).toEqual({});
  });
});

test("--preset stands in for a config", async () => {
  const root = makeTree({ "Cargo.toml": "" });
  expect(await runCli(root, "scaffold", "--preset", "nod")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Did you mean `node`?"),
  });
  expect(await runCli(root, "scaffold", "--preset", "oss-baseline")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("does not say what to create"),
  });
});

test("an instance outside the rule's root is made, with a notice", async () => {
  const root = makeTree({ "espalier.json": { version: 1, rules: [components] } });
  expect(await runCli(root, "scaffold", "component", "Card")).toMatchObject({
    code: 0,
    stderr: "notice: Card: this is outside `src/components`, where the shape `component` is checked\n",
  });
});
