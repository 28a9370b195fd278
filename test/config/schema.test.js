import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { generate } from "../../scripts/generate-schema.js";
import { describePreset } from "../../src/config/reference.ts";
import { presetNames, readPreset } from "../../src/config/presets.ts";
import { kindNames, loadKind } from "../../src/rules/registry.ts";

const accepts = new Ajv({ strict: false }).compile(JSON.parse(await generate()));

test("the JSON Schema accepts every preset and every kind's examples", async () => {
  const configs = [];
  for (const name of presetNames()) configs.push((await readPreset(name)).data);
  for (const kind of kindNames()) {
    configs.push({ rules: (await loadKind(kind)).examples.map(({ rule }) => ({ kind, ...rule })) });
  }
  expect(configs.flatMap((config) => (accepts(config) ? [] : [config, accepts.errors]))).toEqual([]);
});

test.each([
  { kind: "no_cycle" },
  { kind: "no_cycles", betwen: "a" },
  { kind: "no_cycles", level: "warn" },
  { kind: "max_lines", paths: "a" },
  { kind: "max_lines", paths: "a", max_lines: "3" },
  { kind: "file_absent", paths: "a", fix: { file_rename: {} } },
])("it rejects %j", (rule) => {
  expect(accepts({ rules: [rule] })).toBe(false);
});

test("every preset says what it is for", async () => {
  const presets = await Promise.all(presetNames().map(describePreset));
  expect(presets.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});
