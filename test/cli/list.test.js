import { expect, test } from "vitest";
import { kindNames, loadKind } from "../../src/rules/registry.ts";
import { makeTree, runCli } from "../helpers.js";

test("the core kinds come first, each with its reason, and those for one other tool last", async () => {
  const { kinds, groups } = JSON.parse(
    (await runCli(makeTree(), "list", "--kinds", "--format", "json")).stdout,
  );
  expect(kinds.map(({ name }) => name).toSorted()).toEqual(kindNames().toSorted());
  expect(groups.flatMap((group) => group.kinds)).toEqual(kinds.map(({ name }) => name));
  expect(groups[0].kinds.length).toBeLessThan(20);
  for (const name of groups[0].kinds) expect((await loadKind(name)).why, name).toMatch(/\.$/);
  for (const name of groups.at(-1).kinds) expect((await loadKind(name)).peer, name).toBeDefined();
});

test("the list has headings, and says what to prefer", async () => {
  const { stdout } = await runCli(makeTree(), "list", "--kinds");
  expect(stdout).toMatch(/^Core kinds\n {2}layers +A layer may/);
  expect(stdout).toMatch(
    /\n {2}domainlint_rules .* for the configs of domainlint\. In a new config, use `custom`\.\n/,
  );
});
