import { expect, test } from "vitest";
import { readCases, writeFiles } from "../../scripts/cases/run-case.js";
import { NATIVE_NAMES } from "../../src/config/discover.ts";
import { git } from "../git.js";
import { makeTree } from "../helpers.js";
import { fitsThisDisk } from "../system.js";
import { espalier } from "./espalier.js";

async function run(root, command) {
  const { exit, stdout, stderr } = await espalier(root, [command, "--format", "json", "--no-cache"]);
  expect(exit, `${command}: ${stderr}`).toBeLessThan(2);
  return JSON.parse(stdout);
}

async function expectSameFindingsAfterMigrate(root) {
  const findings = async () =>
    (await run(root, "check")).results.flatMap(({ id, level, violations }) =>
      violations.map((violation) => ({ id, level, ...violation })),
    );
  const before = await findings();
  await run(root, "migrate");
  // A finding about an entry of the config moves to the new config.
  const anywhere = { path: "espalier.yml", line: expect.any(Number), column: expect.any(Number) };
  expect(await findings()).toEqual(
    before.map((finding) => (finding.path === ".importlinter" ? { ...finding, ...anywhere } : finding)),
  );
}

function checksForeignConfig({ files, steps: [first] }) {
  const atTop = Object.keys(files).filter((path) => !path.includes("/"));
  const isForeign = atTop.length > 0 && !atTop.some((name) => NATIVE_NAMES.includes(name));
  return isForeign && /^(check|fix)\b/.test(first.run) && first.exit !== 2;
}

for (const [name, { files }] of readCases(import.meta.dirname).filter(([, spec]) =>
  checksForeignConfig(spec),
)) {
  test.runIf(fitsThisDisk(files))(`${name}`, async () => {
    const root = makeTree();
    writeFiles(root, files);
    await expectSameFindingsAfterMigrate(root);
  });
}

function flatten(tree, prefix = "") {
  return Object.entries(tree).flatMap(([name, node]) =>
    typeof node === "string"
      ? [[prefix + name, node]]
      : [[`${prefix}${name}/`], ...flatten(node, `${prefix}${name}/`)],
  );
}

// alint's own test scenarios are not part of this repository. The variable names a folder that has them.
const { ALINT_SCENARIOS } = process.env;
for (const [name, { given }] of ALINT_SCENARIOS ? readCases(ALINT_SCENARIOS) : []) {
  test(`alint/${name}`, async () => {
    const root = makeTree({ ...Object.fromEntries(flatten(given.tree)), ".alint.yml": given.config });
    const { init = true, add = [], commit = true } = given.git ?? { init: false };
    if (init) git(root, "init", "-q", "-b", "main");
    if (init && add.length > 0) git(root, "add", "--", ...add);
    if (init && add.length > 0 && commit) git(root, "commit", "-q", "-m", "scenario commit");
    await expectSameFindingsAfterMigrate(root);
  });
}
