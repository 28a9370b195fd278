// What every kind owes. After a deliberate change, update a kind's snapshot and read its diff:
//   npx vitest run test/rules/examples.test.js -u -t KIND
import { structuredPatch } from "diff";
import { describe, expect, test } from "vitest";
import { kindNames, loadKind } from "../../src/rules/registry.ts";
import { toYamlLine } from "../../src/support/documents/write.ts";
import { readTree, runCli } from "../helpers.js";
import { assertParses, exampleProject } from "./example-project.js";

const kinds = await Promise.all(kindNames().map(async (name) => ({ name, kind: await loadKind(name) })));

/** These were released so, and programs may compare their text. */
const STARTS_WITH_CAPITAL = new Set([
  "export_matches_filename",
  "file_composition",
  "fractal",
  "no_default_exports",
  "no_index_files",
  "no_mixed_exports",
  "pure_barrels",
]);

describe.each(kinds)("$name", ({ name, kind }) => {
  const examples = kind.examples.map((example) => ({ ...example, rule: { kind: name, ...example.rule } }));
  const needsPosix = examples.some(({ goodState, badState }) =>
    [goodState, badState].some((state) => state?.executable ?? state?.symlinks),
  );

  test("has a summary and an example", () => {
    expect(kind.summary).toMatch(/^\S.*\.$/);
    expect(examples).not.toEqual([]);
  });

  test.skipIf(kind.peer)("says why its rule is worth having", () => {
    expect(kind.why).toMatch(/^\S.{40,}\.$/s);
  });

  test.skipIf(needsPosix && process.platform === "win32")(
    "finds and fixes what its snapshot shows",
    async () => {
      const transcript = [];
      for (const { rule, good, goodState, bad, badState } of examples) {
        const { violations, notices } = await check(exampleProject(rule, good, goodState));
        expect({ violations, notices }, "the good tree").toEqual({ violations: [], notices: [] });
        transcript.push(
          `# check ${toYamlLine(rule)}`,
          await renderedFindings(name, exampleProject(rule, bad, badState)),
        );
        for (const fixing of withEachFix(rule, kind)) {
          const changes = await fixedChanges(exampleProject(fixing, bad, badState));
          expect(changes ? undefined : fixing.fix, "a fix that changes nothing").toBeUndefined();
          if (changes) transcript.push(`# fix ${toYamlLine(fixing.fix ?? "--unsafe")}`, changes);
        }
      }
      await expect(`${transcript.join("\n\n")}\n`).toMatchFileSnapshot(
        `snapshots/${name.replaceAll("_", "-")}.txt`,
      );
    },
  );

  test("has an example for each of its fixes", () => {
    const run = examples.flatMap(({ rule }) =>
      withEachFix(rule, kind).flatMap(({ fix = {} }) => Object.keys(fix)),
    );
    expect(new Set(run)).toEqual(new Set(Object.keys(kind.fixes ?? {})));
  });
});

/** The rule with each operation that needs no arguments, and with those that the example gives. */
function withEachFix(rule, { fixes = {} }) {
  const plain = Object.keys(fixes).filter((operation) => Object.keys(fixes[operation]).length === 0);
  const settings = { ...Object.fromEntries(plain.map((operation) => [operation, {}])), ...rule.fix };
  const rules = Object.entries(settings).map(([operation, given]) => ({
    ...rule,
    fix: { [operation]: given },
  }));
  return rules.length > 0 ? rules : [rule];
}

async function check(root) {
  const { stdout, stderr } = await runCli(root, "check", "--no-cache", "--format", "json");
  expect(stdout, stderr).not.toBe("");
  const { results, notices } = JSON.parse(stdout);
  return { violations: results.flatMap(({ violations }) => violations), notices };
}

async function renderedFindings(name, root) {
  const { violations } = await check(root);
  expect(violations, "the bad tree").not.toEqual([]);
  for (const { message, help = "" } of violations) {
    expect(message, "a message has no full stop").not.toMatch(/^.*[a-z`]\.$/);
    expect(STARTS_WITH_CAPITAL.has(name) ? "" : message, "a message starts small").not.toMatch(
      /^(?!Windows)[A-Z][a-z-]*\s/,
    );
    expect(help, "advice is a sentence").toMatch(/^$|^[^a-z](?:.*[.?:]$|.*: )/m);
  }
  const { stdout, stderr } = await runCli(root, "check", "--no-cache", "--quiet");
  return withoutWhatVaries(stderr + stdout).trimEnd();
}

/** A commit's hash, and what another program printed. */
function withoutWhatVaries(output) {
  return output
    .replace(/(?<=commit )[\da-f]{7,40}\b/g, "HASH")
    .replace(/(?<=exited with code \d+:\n)(?: {2}(?![┌=]).*\n)+/g, "  OUTPUT\n");
}

/** Runs the fixes, holds them to their duties, and gives what they changed. */
async function fixedChanges(root) {
  const fix = () => runCli(root, "fix", "--unsafe", "--no-cache");
  const before = readTree(root);
  const { code, stderr } = await fix();
  expect(code, stderr).toBeLessThan(2);
  const after = readTree(root);
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);

  for (const path of changed) if (path in after) assertParses(root, path);
  expect(
    (await check(root)).violations.filter(({ fixable }) => fixable),
    "what is left to fix",
  ).toEqual([]);
  await fix();
  expect(readTree(root), "after a second fix").toEqual(after);
  return changed.map((path) => describeChange(path, before[path], after[path])).join("\n");
}

function describeChange(path, before, after) {
  if (after === undefined) return `deleted ${path}`;
  const lines = structuredPatch(path, path, before ?? "", after).hunks.flatMap((hunk) => hunk.lines);
  const visible = (line) =>
    line.replace(/\p{C}|(?<=.) $/gu, (char) => `<U+${char.codePointAt(0).toString(16)}>`);
  return [`${before === undefined ? "created" : "edited"} ${path}`, ...lines.map(visible)].join("\n");
}
