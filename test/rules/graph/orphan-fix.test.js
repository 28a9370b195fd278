import { expect, test } from "vitest";
import { planFixes } from "../../../src/fix/fix.ts";
import { commitAll } from "../../git.js";
import { makeTree, open, readTree, runCli, writeTree } from "../../helpers.js";

const rule = { kind: "no_orphans", entries: "src/main.ts", fix: true };

/** What became of each file. */
async function outcome(tree, options) {
  const { items } = await planFixes(await open(tree, { ...rule, ...options }), { unsafe: true });
  return Object.fromEntries(
    items.map(({ finding, status, detail }) => [finding.path, status === "applied" ? "deleted" : detail]),
  );
}

test("a file whose path is mentioned stays, and so does what it uses", async () => {
  const tree = {
    "src/main.ts": '// See ./notes.ts\nconst job = "./jobs/nightly";',
    "src/notes.ts": "",
    "src/jobs/nightly.ts": "",
    "src/seed.ts": 'import "./rows";',
    "src/rows.ts": "",
    "src/old.ts": "// Replaces src/older.ts",
    "src/older.ts": "",
    "README.md": "# App\n\nRun `tsx src/seed.ts` first.\n",
  };
  expect(await outcome(tree)).toEqual({
    "src/notes.ts": "src/main.ts:1 mentions its path",
    "src/jobs/nightly.ts": "src/main.ts:2 mentions its path",
    "src/seed.ts": "README.md:3 mentions its path",
    "src/rows.ts": "src/seed.ts is not deleted, and uses it",
    "src/old.ts": "deleted",
    "src/older.ts": "deleted",
  });
});

test("a file that git could not bring back stays", async () => {
  const root = makeTree({ "src/main.ts": "", "src/committed.ts": "", "src/edited.ts": "" });
  commitAll(root);
  writeTree(root, { "src/edited.ts": "let work;", "src/new.ts": "" });
  expect(await outcome(root)).toEqual({
    "src/committed.ts": "deleted",
    "src/edited.ts": expect.stringContaining("changes that are not committed"),
    "src/new.ts": expect.stringContaining("git does not track it"),
  });
});

test("no file of a cluster is deleted, even where each is reported", async () => {
  const jobs = Array.from({ length: 10 }, (_, index) => [`src/jobs/job${index}.ts`, ""]);
  const reasons = Object.values(
    await outcome({ "src/main.ts": "", ...Object.fromEntries(jobs) }, { clusters: "report" }),
  );
  expect(reasons).toEqual(jobs.map(() => expect.stringContaining("may load them")));
});

test("one run removes exports and files until nothing more is freed, and `undo` takes it all back", async () => {
  const rules = [rule, { ...rule, kind: "no_unused_exports" }];
  const root = makeTree({
    "espalier.yml": JSON.stringify({ version: 1, rules }),
    "src/main.ts": 'import { a } from "./a";\nimport { c } from "./c";\n',
    "src/a.ts": 'import { b } from "./b";\nexport const a = 1;\nexport const old = b;\n',
    "src/b.ts": 'import { onlyForB } from "./c";\nexport const b = onlyForB;\n',
    "src/c.ts": "export const c = 1;\nexport const onlyForB = 2;\n",
  });
  const sources = () => readTree(root, "utf8", "src/");
  const before = sources();
  expect((await runCli(root, "fix", "--unsafe")).code).toBe(0);
  expect(sources()).toEqual({
    "src/main.ts": before["src/main.ts"],
    "src/a.ts": "export const a = 1;\n",
    "src/c.ts": "export const c = 1;\n",
  });
  await runCli(root, "undo");
  expect(sources()).toEqual(before);
});
