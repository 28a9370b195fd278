import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseDocument, readDocument } from "../../../src/support/documents/read.ts";
import { makeTree, writeTree } from "../../helpers.js";

const samples = {
  "c.yml": '# note\nname: café\nrules:\n  - on: off\n  - { "max": 2 }\n',
  "c.json": '// note\n{ "name": "café",\n"rules": [\n    { "on": "off" },\n    { "max": 2, },\n],}\n',
  "c.ts":
    '// note\nexport default { name: "café" as string,\nrules: [\n    { on: "off" },\n    { max: 2 },\n]};\n',
};

const savings = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
};

describe.each(Object.entries(samples))("%s", (name, text) => {
  test.each(Object.entries(savings))("reads the same with %s", async (_how, save) => {
    const document = await readDocument(join(makeTree({ [name]: save(text) }), name));
    expect(document.data).toEqual({ name: "café", rules: [{ on: "off" }, { max: 2 }] });
    expect(document.locate(["rules", 1, "max"])).toEqual({ line: 5, column: 7 });
    expect(document.locate(["rules", 0, "absent"])).toEqual({ line: 4, column: 5 });
  });
});

test.each([
  ["c.yml", "a: 1\na: 2\n", /^c.yml:2:1: this is not valid YAML: duplicated mapping key/],
  ["c.yml", "a: 1\n---\nb: 2\n", /several YAML documents/],
  ["c.yml", "a: &a [*a]\n", /alias/],
  ["c.yml", `a: ${"[".repeat(200)}${"]".repeat(200)}`, /not valid YAML/],
  ["c.json", '{\n  "a": 1\n  "b": 2\n}', /^c.json:3:3: this is not valid JSON: comma expected/],
  ["c.json", "[".repeat(100_000), /is nested more than 100 levels/],
])("%s: bad text is refused (%#)", async (name, text, message) => {
  await expect(parseDocument(name, text)).rejects.toThrow(message);
});

test("an unquoted glob gets advice", async () => {
  await expect(parseDocument("c.yml", "paths: **/*.ts\n")).rejects.toMatchObject({
    location: { line: 1 },
    help: expect.stringContaining("Put quotes"),
  });
});

test("aliases that multiply are refused", async () => {
  const levels = Array.from({ length: 12 }, (_, i) => `l${i + 1}: &l${i + 1} [${`*l${i}, `.repeat(9)}]`);
  await expect(parseDocument("c.yml", ["l0: &l0 [x]", ...levels].join("\n"))).rejects.toThrow(
    /expand to too much data/,
  );
});

test("merge keys work", async () => {
  expect((await parseDocument("c.yml", "a: &a { x: 1 }\nb: { <<: *a, y: 2 }")).data.b).toEqual({
    x: 1,
    y: 2,
  });
});

test.each(["ts", "mts", "js", "mjs"])(
  "a .%s module and the TypeScript it imports are run anew on each read",
  async (extension) => {
    const file = `c.${extension}`;
    const root = makeTree({
      "package.json": { type: "module" },
      [file]: `import { n } from "./n.ts";\nexport default { n: await n };`,
      "n.ts": "export const n = 1;",
    });
    expect((await readDocument(join(root, file))).data).toEqual({ n: 1 });
    writeTree(root, { "n.ts": "export const n = 2;" });
    expect((await readDocument(join(root, file))).data).toEqual({ n: 2 });
  },
);

test("a CommonJS module is its own default export", async () => {
  const root = makeTree({ "c.js": "module.exports = { n: 1 };" });
  expect((await readDocument(join(root, "c.js"))).data).toEqual({ n: 1 });
});

test("a module that throws is blamed at its line, and is not run when untrusted", async () => {
  const file = join(makeTree({ "c.ts": 'const n: number = 1;\nthrow new Error("no " + n);' }), "c.ts");
  await expect(readDocument(file)).rejects.toThrow(`${file}:2: the file failed to load: no 1`);
  await expect(readDocument(file, { untrusted: true })).rejects.toThrow("this file is code");
});
