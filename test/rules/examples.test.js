import { describe, expect, test } from "vitest";
import { kindNames, loadKind } from "../../src/rules/registry.ts";
import { findings } from "../helpers.js";

const kinds = await Promise.all(kindNames().map(async (name) => [name, await loadKind(name)]));

describe.each(kinds)("the examples of %s", (name, kind) => {
  test.each(kind.examples)("%#: the good tree passes and the bad one fails", async ({ rule, good, bad }) => {
    expect(await findings(good, { kind: name, ...rule })).toEqual([]);
    expect(await findings(bad, { kind: name, ...rule })).not.toEqual([]);
  });

  test("are documented", () => {
    expect(kind.summary).toMatch(/^\S.*\.$/);
  });
});
