import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { UNRESOLVED, withRules } from "../cli/reported.js";
import { makeTree, runCli, writeTree } from "../helpers.js";

const output = async (cwd, format, ...args) =>
  (await runCli(cwd, "check", "--format", format, ...args)).stdout;
const sarifResults = async (cwd, ...args) => JSON.parse(await output(cwd, "sarif", ...args)).runs[0].results;
const placesIn = (results) =>
  results.map(
    ({ locations: [{ physicalLocation }] }) =>
      `${physicalLocation.artifactLocation.uri}:${physicalLocation.region.startLine}`,
  );

describe("a finding about the whole project", () => {
  const config = "rules:\n  - { kind: no_cycles }\n  - { kind: file_exists, paths: LICENSE }\n";

  test("stands at its rule", async () => {
    const root = makeTree({ "espalier.yml": config });
    expect(placesIn(await sarifResults(root))).toEqual(["espalier.yml:3"]);
    expect(JSON.parse(await output(root, "gitlab"))[0].location).toEqual({
      path: "espalier.yml",
      lines: { begin: 3 },
    });
  });

  test("stands at a file of the project if the rule is written elsewhere", async () => {
    const policy = join(makeTree({ "rules.yml": config }), "rules.yml");
    const root = makeTree({ "a.txt": "", "package.json": {} });
    expect(placesIn(await sarifResults(root, "--config", policy))).toEqual(["package.json:1"]);
  });
});

test.each(["github", "gitlab", "sarif", "junit", "checkstyle"])(
  "%s starts paths at the repository's top",
  async (format) => {
    const root = makeTree({
      ".git/": "",
      "app/espalier.yml": { rules: [UNRESOLVED] },
      "app/src/a.ts": 'import "./gone";',
    });
    const fromInside = await output(join(root, "app/src"), format);
    expect(fromInside).toMatch(/[="]app\/src\/a\.ts/);
    expect(await output(root, format, "app")).toBe(fromInside);
  },
);

test("SARIF keeps to GitHub's 25,000 results, the gravest first, and says so", async () => {
  const rules = withRules({ ...UNRESOLVED, level: "warning" }, { kind: "file_exists", paths: "LICENSE" });
  const root = makeTree({ ...rules, "a.ts": 'import "./gone";\n'.repeat(25_000) });
  const { stdout, stderr } = await runCli(root, "--format", "sarif");
  const { results } = JSON.parse(stdout).runs[0];
  expect([results.length, results[0].level]).toEqual([25_000, "error"]);
  expect(stderr).toContain("the 25,000 most severe of 25,001 findings");
});

describe("fingerprints", () => {
  const prints = async (root) => [
    JSON.parse(await output(root, "gitlab")).map(({ fingerprint }) => fingerprint),
    (await sarifResults(root)).map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash),
  ];

  test("survive a changed count", async () => {
    const root = makeTree({
      ...withRules({ kind: "file_max_lines", paths: "a.txt", max_lines: 1 }),
      "a.txt": "a\nb\n",
    });
    const before = await prints(root);
    expect(before).toEqual([[expect.any(String)], [expect.any(String)]]);
    writeTree(root, { "a.txt": "a\nb\nc\n" });
    expect(await prints(root)).toEqual(before);
  });

  test("stay with their finding when the one above it is fixed", async () => {
    const root = makeTree({ ...withRules(UNRESOLVED), "a.ts": 'import "./v1";\nimport "./v2";' });
    const before = await prints(root);
    writeTree(root, { "a.ts": 'import "./v2";' });
    expect(await prints(root)).toEqual(before.map((list) => list.slice(1)));
  });
});

describe("JUnit", () => {
  const twoFindings = (level) =>
    makeTree({ ...withRules({ ...UNRESOLVED, level }), "a.ts": 'import "./x";\nimport "./y";' });

  test("gives each test a name of its own", async () => {
    const xml = await output(twoFindings("error"), "junit");
    expect(Array.from(xml.matchAll(/<testcase .* name="(.*)"/g), ([, name]) => name)).toEqual([
      "a.ts",
      "a.ts (2)",
    ]);
  });

  test.each([
    ["info", ["--fail-on-warning"], 0],
    ["warning", [], 0],
    ["warning", ["--fail-on-warning"], 2],
  ])("fails only what fails the run: %s %j", async (level, flags, failures) => {
    const xml = await output(twoFindings(level), "junit", ...flags);
    expect([xml.split("<failure").length - 1, xml.split("<system-out").length - 1]).toEqual([
      failures,
      2 - failures,
    ]);
  });
});
