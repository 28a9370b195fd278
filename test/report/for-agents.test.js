import { expect, test } from "vitest";
import { commit, commitAll } from "../git.js";
import { makeTree, runCli, writeTree } from "../helpers.js";

const guidance = async (config, files = {}) =>
  (await runCli(makeTree({ "espalier.json": config, ...files }), "export-agents-md")).stdout;

test("`export-agents-md` gives instructions, with the architecture first", async () => {
  const rules = [
    { id: "a-size", kind: "file_max_lines", paths: ["src/**", "!src/old/**"], max: 200 },
    { id: "db", kind: "forbidden_imports", from: "ui/**", to: "db/**", message: "{{ctx.from}} reads it." },
    { id: "loops", kind: "no_cycles", modules: "parts/*", type_imports: "count" },
    { id: "names", kind: "filename_case", paths: "src/**", case: "kebab", level: "warning" },
    { id: "readme", kind: "file_exists", paths: "README.md", message: "The root has no README." },
    { id: "stack", kind: "layers", layers: ["app", "parts/*", ["ui", "db"]], type_imports: "ignore" },
    { id: "tidy", kind: "final_newline", paths: "*.md" },
  ];
  const lines = (await guidance({ rules })).split("\n").filter((line) => /^(###|-)/.test(line));
  expect(lines).toEqual([
    "### Architecture",
    "- `stack`: Import only downward through the layers: `app` → `parts/*` → `ui` + `db`. Do not import one match of `parts/*` from another. (`type_imports: ignore`)",
    "- `db`: Do not import `db/**` from `ui/**`.",
    "- `loops`: Do not create import cycles between the modules `parts/*`. Type-only imports count too.",
    "### Required (error)",
    "- `a-size`: Keep each file in `src/**` (except `src/old/**`) to 200 lines or fewer.",
    "- `readme`: Keep a file `README.md`.",
    expect.stringMatching(/^- `tidy`: [A-Z].*\. This applies to `\*\.md`\.$/),
    "### Expected (warning)",
    "- `names`: Write the names of files in `src/**` in the case `kebab`.",
  ]);
});

test("a preset gives only the rules that apply here, and none of its failure messages", async () => {
  const config = { extends: ["espalier:node", "espalier:monorepo", "espalier:rust"] };
  const text = await guidance(config, { "package.json": "{}" });
  expect(text).toContain("Keep a file `package.json` at the root.\n");
  expect(text).toContain("Give each folder `packages/*` a file `package.json`.\n");
  expect(text).not.toMatch(/\{\{|has no|facts\.|`rust-/);
});

test("the agent format advises deleting only what is committed", async () => {
  const root = makeTree({
    "espalier.json": { rules: [{ kind: "no_orphans" }, { kind: "no_unused_exports" }] },
    "package.json": { name: "shop", private: true, main: "main.ts" },
    "main.ts": 'import { used } from "./names";\nused();\n',
    "names.ts": "export const used = () => 1;\nexport const old = 1;\n",
  });
  const advice = async () =>
    JSON.parse((await runCli(root, "check", "-f", "agent")).stdout).violations.map((each) => [
      `${each.file}:${each.line}`,
      /delete/i.test(each.agent_instruction),
    ]);
  expect(await advice()).toEqual([["names.ts:2", false]]);
  commitAll(root);
  writeTree(root, {
    "names.ts": "export const used = () => 1;\nexport const fresh = 1;\nexport const old = 1;\n",
  });
  writeTree(root, { "draft.ts": "" });
  expect(await advice()).toEqual([
    ["draft.ts:undefined", false],
    ["names.ts:2", false],
    ["names.ts:3", true],
  ]);
  commit(root);
  expect((await advice()).map(([, deletes]) => deletes)).toEqual([true, true, true]);
});
