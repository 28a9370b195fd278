import { describe, expect, test } from "vitest";
import { commitAll } from "../git.js";
import { makeTree, readTree, runCli } from "../helpers.js";

const project = (rules, files) =>
  makeTree({ "espalier.json": { version: 1, entry_points: ["main.ts"], rules }, ...files });

const unused = [
  { kind: "no_orphans", fix: true },
  { kind: "no_unused_exports", fix: true },
];
const throughIndex = { kind: "no_internal_imports", modules: "auth" };
const kebab = { kind: "filename_case", paths: "**/*.ts", case: "kebab" };
const cycle = {
  "main.ts": 'import { total } from "./total";\nimport "./OldName";\ntotal();\n',
  "total.ts":
    'import { tax } from "./tax";\nexport const RATE = 2;\nexport function total() { return tax(); }\n',
  "tax.ts": 'import { RATE } from "./total";\nexport function tax() { return RATE; }\n',
  "OldName.ts": "",
};

describe.each([
  ["first", [...unused, throughIndex]],
  ["last", [throughIndex, ...unused]],
])("with the rules for unused code %s", (_, rules) => {
  const login = { "auth/login.ts": "export function login() {}\n" };
  const reExport = 'export { login } from "./login";\n';

  test("a re-export stays if another fix starts to import it", async () => {
    const root = project(rules, {
      ...login,
      "main.ts": 'import { login } from "./auth/login";\nimport { id } from "./auth";\nlogin(id);\n',
      "auth/index.ts": `${reExport}export const id = 1;\nexport const spare = 2;\n`,
    });
    expect((await runCli(root, "fix", "--unsafe")).code).toBe(0);
    expect(readTree(root)).toMatchObject({ ...login, "auth/index.ts": `${reExport}export const id = 1;\n` });
  });

  test("an index file stays if another fix starts to import it", async () => {
    const auth = { ...login, "auth/index.ts": reExport };
    const root = project(rules, { ...auth, "main.ts": 'import { login } from "./auth/login";\nlogin();\n' });
    expect((await runCli(root, "fix", "--unsafe")).code).toBe(0);
    expect(readTree(root)).toMatchObject({
      ...auth,
      "main.ts": 'import { login } from "./auth";\nlogin();\n',
    });
  });
});

test("an unused file is deleted, although another rule would rename it", async () => {
  const root = project([...unused, { ...kebab, fix: true }], { "main.ts": "", "OldName.ts": "export {};\n" });
  commitAll(root);
  expect((await runCli(root, "fix", "--unsafe")).code).toBe(0);
  expect(Object.keys(readTree(root)).filter((path) => path.endsWith(".ts"))).toEqual(["main.ts"]);
});

test("a rename gives no notice about the file that a cycle repair creates", async () => {
  const root = project([kebab, { kind: "no_cycles" }], cycle);
  expect(await runCli(root, "fix", "--unsafe")).toMatchObject({ code: 0, stderr: "" });
  expect(Object.keys(readTree(root))).toEqual(expect.arrayContaining(["old-name.ts", "rate.ts"]));
});

test.each([
  [{ kind: "no_cycles" }, "espalier fix --unsafe --dry-run"],
  [kebab, "espalier fix --unsafe --dry-run"],
  [{ ...kebab, fix: true }, "espalier fix --dry-run"],
])("the command that `check` advises for %j shows a fix", async (rule, command) => {
  const root = project([rule, ...unused], cycle);
  expect((await runCli(root, "check")).stdout).toContain(`try \`${command}\``);
  expect((await runCli(root, ...command.split(" ").slice(1))).stdout).toContain("1 to apply, 0 skipped");
});

test("`fix` says how to fix the findings that the baseline hides", async () => {
  const root = project([{ kind: "no_cycles" }], cycle);
  await runCli(root, "baseline");
  expect((await runCli(root, "fix", "--unsafe")).stdout).toContain("add `--no-baseline`");
});
