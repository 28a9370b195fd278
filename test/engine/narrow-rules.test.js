import { expect, test } from "vitest";
import { runCli, makeTree, report } from "../helpers.js";

test.each([
  { kind: "forbidden_imports", to: "pkg:pg" },
  { kind: "file_content_forbidden", pattern: "pg" },
])("$kind gives a notice when its `paths` name a folder and no file", async (rule) => {
  const { notices } = await report({ "src/a.ts": 'import "pg";' }, { ...rule, paths: "src" });
  expect(notices).toEqual([
    { message: `${rule.kind}: \`paths\` matches only folders; add \`/**\` for the files in them` },
  ]);
});

test("--no-gitignore also finds the nested configs that git ignores", async () => {
  const root = makeTree({
    ".gitignore": "local/\n",
    "espalier.yml": { nested_configs: true, rules: [{ kind: "file_absent", paths: "*.tmp" }] },
    "local/espalier.yml": { rules: [{ id: "no-logs", kind: "file_absent", paths: "*.log" }] },
    "local/a.log": "",
  });
  expect((await runCli(root, "list")).stdout).toBe("error    file_absent\n");
  expect((await runCli(root, "list", "--no-gitignore")).stdout).toBe(
    "error    file_absent\nerror    no-logs\n",
  );
});
