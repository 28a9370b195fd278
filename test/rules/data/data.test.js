import { describe, expect, test } from "vitest";
import { findings, report } from "../../helpers.js";

const SAME_DATA = {
  json: '\ufeff{ // note\n"jobs": [\n{ "run-on": "linux" },\n{ "run-on": "mac" },\n{ "run-on": 1 },\n], "env": { "a": [1], "b": null } }',
  yaml: "# note\njobs:\n- run-on: linux\n- run-on: mac\n- run-on: 1\nenv: { a: [1] }\n",
  toml: '# note\njobs = [\n{ run-on = "linux" },\n{ run-on = "mac" },\n{ run-on = 1 },\n]\n[env]\na = [1]\n',
};

describe.each(Object.entries(SAME_DATA))("queries in %s", (format, text) => {
  const query = (test, options, data = text) =>
    findings({ data }, { kind: `${format}_path_${test}`, paths: "data", ...options });

  test("report each failing value at its line", async () => {
    expect(await query("matches", { path: "$.jobs[*]['run-on']", matches: "^l|1" })).toEqual([
      'data:4 $.jobs[1]["run-on"] is "mac", but must be a string that matches `^l|1`',
      'data:5 $.jobs[2]["run-on"] is 1, but must be a string that matches `^l|1`',
    ]);
  });

  test("compare deeply and by type", async () => {
    expect(await query("equals", { path: "$.jobs[0]", equals: { "run-on": "linux" } })).toEqual([]);
    expect(await query("equals", { path: "$.env.a", equals: ["1"], message: "{{ctx.value}}" })).toEqual([
      expect.stringMatching(/^data:[68] \[1\]$/),
    ]);
  });

  test("need the path to exist, unless if_present", async () => {
    expect(await query("equals", { path: "$.name", equals: null })).toEqual([
      "data $.name is not set, but must be null",
    ]);
    expect(await query("equals", { path: "$.name", equals: 1, if_present: true })).toEqual([]);
  });

  test("give one finding, with its line, for a file that does not parse", async () => {
    expect(await query("equals", { path: "$.a", equals: 1, message: "unused" }, "\n\n[a}\n")).toEqual([
      expect.stringContaining(`data:3 this is not valid ${format.toUpperCase()}: `),
    ]);
  });
});

test("TOML tables, dotted keys, dates and odd keys become plain data", async () => {
  const data = 'day = 2026-01-02\n__proto__.x = 1\n[[bin]]\nname = "a"\n[[bin]]\nopt.level = 0x10\n';
  const equals = JSON.parse(
    '{"day":"2026-01-02","__proto__":{"x":1},"bin":[{"name":"a"},{"opt":{"level":16}}]}',
  );
  expect(await findings({ data }, { kind: "toml_path_equals", paths: "data", path: "$", equals })).toEqual(
    [],
  );
  expect(
    await findings({ data }, { kind: "toml_path_equals", paths: "data", path: "$..level", equals: 1 }),
  ).toEqual(["data:6 $.bin[1].opt.level is 16, but must be 1"]);
});

test.each(["json", "yaml", "toml"])("%s that nests without end is one finding", async (format) => {
  const data = `${format === "toml" ? "a = " : ""}${"[".repeat(20_000)}${"]".repeat(20_000)}`;
  const rule = { kind: `${format}_path_equals`, paths: "data", path: "$..*", equals: 1 };
  expect(await findings({ data }, rule)).toEqual([expect.stringMatching(/^data.*nest/)]);
});

test("accents are equal in either form and in Latin-1, and another encoding is named as a cause", async () => {
  const tree = {
    decomposed: "a: e\u0301",
    latin1: Buffer.from("a: é", "latin1"),
    other: Buffer.from("a: \xcd\xee", "latin1"),
  };
  const { results } = await report(tree, { kind: "yaml_path_equals", paths: "*", path: "$.a", equals: "é" });
  expect(results[0].violations).toMatchObject([
    { path: "other", help: expect.stringContaining("read as Latin-1") },
  ]);
});

test("a bad query, or none to compare with, is a config error", async () => {
  const rule = { kind: "json_path_equals", paths: "a" };
  await expect(findings({}, { ...rule, path: "name", equals: 1 })).rejects.toThrow(
    "`name` is not a valid JSONPath",
  );
  await expect(findings({}, { ...rule, path: "$.a" })).rejects.toThrow("equals");
});

describe("json_schema_passes", () => {
  const validated = (schema, tree, options) =>
    findings(
      { ...tree, schema },
      { kind: "json_schema_passes", paths: "*.*", schema_path: "schema", ...options },
    );

  test("reports each error at its line, in each format", async () => {
    const schema = {
      required: ["name"],
      properties: { name: {}, tier: { enum: [1, 2] } },
      additionalProperties: false,
    };
    const tree = {
      "a.json": '{"name": 1}',
      "b.yml": "name: b\ntier: 3\n",
      "c.toml": "name = 1\nx = 1\n",
      "d.ini": "",
      "e.json": "{}",
    };
    expect(await validated(schema, tree)).toEqual([
      "b.yml:2 $.tier must be one of [1,2]",
      'c.toml:2 the document may not have the property "x"',
      "d.ini the format (JSON, YAML or TOML) cannot be detected from this file's extension",
      "e.json:1 the document must have required property 'name'",
    ]);
    expect(await validated(schema, { "d.ini": "name: d" }, { format: "yml" })).toEqual([]);
  });

  test("a failed anyOf is one error", async () => {
    const schema = {
      $defs: { text: { type: "string" } },
      items: { anyOf: [{ $ref: "#/$defs/text" }, { type: "null" }] },
    };
    expect(await validated(schema, { "a.json": '["a",\n1]' })).toEqual([
      "a.json:2 $[1] must match a schema in anyOf",
    ]);
  });

  test.each([
    ["http://json-schema.org/draft-04/schema#", { items: { maximum: 1, exclusiveMaximum: true } }],
    ["http://json-schema.org/draft-07/schema#", { items: [{ exclusiveMaximum: 1 }] }],
    ["https://json-schema.org/draft/2019-09/schema", { items: [{ exclusiveMaximum: 1 }] }],
    ["https://json-schema.org/draft/2020-12/schema", { prefixItems: [{ exclusiveMaximum: 1 }] }],
  ])("reads %s", async ($schema, schema) => {
    expect(await validated({ $schema, ...schema }, { "a.json": "[0]", "b.json": "[1]" })).toEqual([
      "b.json:1 $[0] must be < 1",
    ]);
  });

  test.each([
    ["{", "it does not parse, at line 1"],
    [{ $ref: "other.json" }, "can't resolve reference other.json"],
    [{ type: "text" }, "type must be"],
  ])("an unusable schema is one finding: %j", async (schema, reason) => {
    expect(await validated(schema, { "a.json": "1", "b.json": "2" })).toEqual([
      expect.stringContaining(`the schema schema cannot be used: ${reason}`),
    ]);
  });
});
