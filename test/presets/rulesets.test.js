import { describe, expect, test } from "vitest";
import { commitAll } from "../git.js";
import { makeTree, report } from "../helpers.js";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const PROSE = "A line of words that is long enough.\n".repeat(10);
const DIRTY = "a \u202e\u200b \nb";
const CONFLICT = "<<<<<<< HEAD\n";
const workflow = (uses, top = "") => ({
  ".github/workflows/ci.yml": `${top}jobs: { a: { steps: [{ uses: "${uses}" }] } }\n`,
});

/** A tree that passes, and trees that between them fail every rule. */
const RULESETS = {
  "oss-baseline": [
    {
      "README.md": PROSE,
      license: PROSE,
      "SECURITY.md": PROSE,
      CODEOWNERS: PROSE,
      ...empty(".renovaterc", "CODE_OF_CONDUCT.md", ".gitignore"),
    },
    { "a.txt": CONFLICT + DIRTY },
    empty("README.md", "LICENSE", "SECURITY.md", "CODEOWNERS"),
  ],
  rust: [
    empty("Cargo.toml", "Cargo.lock", "rust-toolchain.toml", "src/my_lib.rs"),
    { "a/Cargo.toml": CONFLICT, "a/src/MyLib.rs": DIRTY, "a/target/x": "" },
  ],
  node: [
    empty("package.json", "yarn.lock", ".nvmrc", "src/a.ts"),
    { "src/package.json": "", "src/a.ts": DIRTY, "src/dist/x": "", "node_modules/x": "" },
  ],
  python: [
    {
      "pyproject.toml": '[project]\nname = "a"\nrequires-python = ">=3"\n',
      "uv.lock": "",
      "tests/fixtures/a.py": "x ",
    },
    { "requirements.txt": "", "MyModule.py": DIRTY },
    empty("pyproject.toml"),
  ],
  go: [
    { "go.mod": "module a\r\n\r\ngo 1.22\r\n", "go.sum": "" },
    { "a/go.mod": "", "a/a.go": DIRTY },
    empty("go.mod"),
  ],
  java: [
    empty("pom.xml", "mvnw", "src/App.java", "src/package-info.java"),
    { "a/pom.xml": "", "a/app.java": DIRTY, ...empty("target/A.class", "build/x") },
  ],
  monorepo: [empty("packages/a/README.md", "packages/a/package.json"), empty("packages/a/x", "crates/a/x")],
  "monorepo/cargo-workspace": [
    {
      "Cargo.toml": '[workspace]\nmembers = ["crates/*"]\n',
      "crates/a/Cargo.toml": 'package.name = "a"',
      ...empty("crates/a/README.md", "crates/notes/x"),
    },
    { "Cargo.toml": "[workspace]\n", "crates/a/Cargo.toml": "" },
  ],
  "monorepo/pnpm-workspace": [
    {
      "pnpm-workspace.yaml": "packages: [packages/*]",
      "packages/a/package.json": { name: "a" },
      "packages/a/README.md": "",
    },
    { "pnpm-workspace.yaml": "", "packages/a/package.json": {} },
  ],
  "monorepo/yarn-workspace": [
    {
      "package.json": { workspaces: { packages: ["apps/*"] } },
      "apps/a/package.json": { name: "a" },
      "apps/a/README.md": "",
    },
    { "package.json": { workspaces: [] }, "apps/a/package.json": {} },
  ],
  "hygiene/no-tracked-artifacts": [
    { ".gitignore": "node_modules\n", ...empty("node_modules/x", ".env.example", "build/make.sh") },
    {
      ...empty("package.json", "node_modules/x", ".venv/x", ".bundle/x", "target/x", "dist/x", ".go-build/x"),
      ...empty(".DS_Store", "Thumbs.db", "a~", ".env"),
      huge: new Uint8Array(10 * 2 ** 20 + 1),
    },
  ],
  "hygiene/lockfiles": [
    empty("yarn.lock", "Cargo.lock"),
    empty(
      "a/yarn.lock",
      "a/pnpm-lock.yaml",
      "a/package-lock.json",
      "a/bun.lockb",
      "a/Cargo.lock",
      "a/poetry.lock",
      "a/uv.lock",
    ),
  ],
  "tooling/editorconfig": [
    { ".editorconfig": "", ".gitattributes": "* text=auto\n" },
    {},
    empty(".gitattributes"),
  ],
  "docs/adr": [
    { "docs/adr/0001-use-git.md": "## Status\n## Context\n## Decision\n" },
    empty("docs/adr/git.md"),
  ],
  "ci/github-actions": [
    workflow("./local", "name: CI\npermissions: { contents: read }\n"),
    workflow("actions/checkout@v4"),
  ],
  "compliance/reuse": [
    { "LICENSES/MIT.txt": "", "a.c": "// SPDX-License-Identifier: MIT\n// SPDX-FileCopyrightText: Shop\n" },
    empty("a.c"),
  ],
  "compliance/apache-2": [
    {
      LICENSE: "Apache License\n Version 2.0",
      NOTICE: "",
      "a.c": "// Licensed under the Apache License, Version 2.0",
    },
    empty("LICENSE", "a.c"),
  ],
  "agent-hygiene": [
    { "src/a.ts": "logger.log(1);\n", "scripts/a.js": "console.log(1);\n", "docs/PLAN.md": "" },
    { "PLAN.md": "Happy to help", "a_old.ts": "console.log(1);\ndebugger;\n// TODO(copilot)" },
  ],
  "agent-context": [
    { "AGENTS.md": `${PROSE}See \`src/a.ts\`.`, "src/a.ts": "" },
    { "GEMINI.md": "\n".repeat(301) },
    { "AGENTS.md": "See `src/gone.ts`." },
  ],
  recommended: [
    {
      "README.md": "Summary\n=======\n",
      "test/merge.txt": CONFLICT,
      "node_modules/a/a.js": DIRTY,
      "locales/he.js": DIRTY,
    },
    { "a.js": CONFLICT + DIRTY, ...empty("A.js", "aux.js", "a.js.orig") },
  ],
};

// Some of the trees need a disk that tells cases apart and allows any name.
describe.runIf(process.platform === "linux").each(Object.entries(RULESETS))(
  "espalier:%s",
  (name, [good, ...bad]) => {
    const check = (tree) =>
      report(name === "java" ? commitAll(makeTree(tree)) : tree, { extends: [`espalier:${name}`] });

    test("passes a healthy project, without notices", async () => {
      const { results, notices } = await check(good);
      expect(results.filter((result) => !result.passed)).toEqual([]);
      expect(notices).toEqual([]);
    });

    test("has no rule that cannot fail", async () => {
      const failing = new Set();
      for (const tree of bad)
        for (const { id, passed } of (await check(tree)).results) if (!passed) failing.add(id);
      expect(failing).toEqual(new Set((await check(good)).results.map(({ id }) => id)));
    });
  },
);
