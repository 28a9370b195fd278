import { expect, test } from "vitest";
import { commit, commitAll } from "../git.js";
import { makeTree, runCli } from "../helpers.js";
import { change, config, jsonRunner } from "./helpers.js";

const reportOf = jsonRunner("report", "debt");
const rules = [{ kind: "layers", layers: ["app", "core"] }, { kind: "no_cycles" }];
const files = {
  ...config(...rules),
  "tsconfig.json": { compilerOptions: { paths: { "next/*": ["./app/compat/*"] } } },
  CODEOWNERS: "/core/ @core\n/core/pay/ @pay @audit\n!x @no\n",
  "app/compat/link.ts": "",
  "app/compat/router.ts": "",
  "app/page.ts": "",
  "core/pay/card.ts": 'import "next/link";\nimport "next/router";\n',
  "core/menu.ts": 'import "next/link";\nimport "../app/page";\n',
  "ring/a.ts": 'import "./b";\n',
  "ring/b.ts": 'import "./a";\n',
};

test("leads with the causes, and counts known and new findings", async () => {
  const root = makeTree(files);
  await runCli(root, "baseline");
  change(root, { "core/new.ts": 'import "next/link";\n' });
  expect((await runCli(root, "report")).stdout)
    .toBe(`7 findings: 6 in the baseline and 1 new. A cycle counts once for each of its members.

Main causes (86% of the findings)
  4 imports of next/*, which resolves to app/compat: 80% of the findings of layers
  a cycle with 2 members in ring: all of the findings of no_cycles

By rule
  rule       findings  in the baseline
  layers            5                4
  no_cycles         2                2
`);
});

test.each([
  ["--by target", { "app/compat/link.ts": 2, "app/compat/router.ts": 1, "app/page.ts": 1, null: 2 }],
  ["--by folder", { core: 2, "core/pay": 2, ring: 2 }],
  ["--collapse 1", { core: 4, ring: 2 }],
  ["--by owner", { "@audit": 2, "@core": 2, "@pay": 2, null: 2 }],
  ["core/pay ring/a.ts", { layers: 2, no_cycles: 1 }],
  ["--rule layers", { layers: 4 }],
])("report %s", async (line, counts) => {
  const { groups } = await reportOf(makeTree(files), ...line.split(" "));
  expect(groups.map(({ name, findings }) => [String(name), findings])).toEqual(Object.entries(counts));
});

test("a repair command does what it says", async () => {
  const names = { id: "names", kind: "filename_case", paths: "src/*", case: "kebab", fix: true };
  const root = makeTree({
    "my rules.json": { version: 1, rules: [names] },
    "src/Aa.ts": "",
    "src/Bb.ts": "",
    "src/Cc.ts": "",
    "src/cc.ts": "",
  });
  const own = ["--config", "my rules.json"];
  await runCli(root, "baseline", ...own);
  const { causes } = await reportOf(root, ...own);
  const command = "espalier fix --no-baseline --rule names --config 'my rules.json'";
  expect(causes).toMatchObject([
    { type: "folder", subject: "src", findings: 3, repair: { command, repaired: 2 } },
  ]);
  expect((await runCli(root, "report", ...own, "-f", "markdown")).stdout).toContain(
    `  - \`${command}\` repairs 2 of them`,
  );
  await runCli(root, "fix", "--no-baseline", "--rule", "names", ...own);
  expect(await reportOf(root, ...own)).toMatchObject({ summary: { findings: 1, baselined: 1 }, repairs: [] });
});

test("the trend starts with the first baseline, and leaves out a damaged one", async () => {
  const root = commitAll(makeTree(files));
  const record = async (edits) => {
    change(root, edits);
    await runCli(root, "baseline");
  };
  expect((await runCli(root, "report", "--since", "HEAD")).stderr).toContain(
    "no commit since `HEAD` has espalier.baseline",
  );
  await record({});
  commit(root);
  change(root, { "espalier.baseline": "nonsense\n" });
  commit(root);
  await record({ "espalier.baseline": null, "ring/b.ts": "" });
  commit(root);
  await record({ "core/menu.ts": "" });

  const { trend, groups, notices } = await reportOf(root, "--since", "HEAD~3");
  expect(trend.points.map(({ baselined }) => baselined)).toEqual([6, 4, 2]);
  expect(groups.map(({ name, baselined_before }) => [name, baselined_before])).toEqual([
    ["layers", 4],
    ["no_cycles", 2],
  ]);
  expect(notices.map(({ message }) => message)).toContainEqual(
    expect.stringContaining("the trend leaves out commit"),
  );
  const { stdout } = await runCli(root, "report", "--since", "HEAD~3", "-f", "markdown");
  expect(stdout).toContain("| `no_cycles` | 0 | 0 | -2 |");
  expect(stdout).toContain("| `working tree` | 2 | -2 |");
});

test("says that the baseline still has entries which are fixed", async () => {
  const root = makeTree(files);
  await runCli(root, "baseline");
  change(root, { "core/menu.ts": "" });
  expect((await runCli(root, "report")).stderr).toContain("2 entries are fixed");
  expect((await runCli(root, "report", "ring")).stderr).toBe("");
});

test("a missing CODEOWNERS, and a line that GitHub skips, are named", async () => {
  const root = makeTree(files);
  expect((await runCli(root, "report", "--by", "owner")).stderr).toContain(
    "CODEOWNERS:3: GitHub cannot read this line",
  );
  change(root, { CODEOWNERS: null });
  const { code, stderr } = await runCli(root, "report", "--by", "owner");
  expect([code, stderr]).toEqual([2, expect.stringContaining("needs a CODEOWNERS file")]);
});

test.each(["diff", "report"])(
  "a folder named %s is still checked, unless a flag of the command is given",
  async (name) => {
    const root = commitAll(
      makeTree({ ...config({ kind: "no_empty_files", paths: "**" }), [`${name}/a.js`]: "" }),
    );
    const { code, stderr } = await runCli(root, name, "--compact");
    expect(code).toBe(1);
    const [, command] = /use `espalier (.*)`/.exec(stderr);
    expect(await runCli(root, ...command.split(" "))).toMatchObject({ code: 0, stderr: "" });
  },
);
