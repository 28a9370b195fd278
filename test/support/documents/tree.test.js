import { describe, expect, test } from "vitest";
import { dataTrees } from "../../../src/support/documents/any-tree.ts";
import { dataOf, locator, SyntaxFault } from "../../../src/support/documents/tree.ts";

describe.each([
  ["a.json", '{\n  "tool": { "paths": ["src", "lib"] }\n}', { line: 2, column: 30 }, '{ "a": [ }'],
  [".toolrc", '// JSON\n{ "tool": { "paths": ["src", "lib",] } }', { line: 2, column: 30 }, "{ a }"],
  ["a.yml", "tool:\n  paths:\n    - src\n    - 'lib'\n", { line: 4, column: 7 }, "a: [b"],
  ["a.toml", '[tool]\npaths = ["src", "lib"]\n', { line: 2, column: 17 }, "a = ["],
])("%s", (file, text, position, broken) => {
  const [tree] = dataTrees(file, text);

  test("holds the data", () => {
    expect(dataOf(tree)).toEqual({ tool: { paths: ["src", "lib"] } });
  });

  test("knows where a string stands inside its quotes", () => {
    const { items } = tree.entries[0][1].entries[0][1];
    expect(items.map(({ span }) => text.slice(span.start, span.end))).toEqual(["src", "lib"]);
  });

  test("locates a key, or else the nearest key above it", () => {
    const locate = locator(text, () => tree);
    expect(locate(["tool", "paths", 1])).toEqual(position);
    expect(locate(["tool", "paths", 1, "missing", 0])).toEqual(position);
  });

  test("reports broken syntax", () => {
    expect(() => dataTrees(file, broken)).toThrow(SyntaxFault);
  });
});

test("a YAML alias leads to its anchor, and each document has a tree", () => {
  const [first, second] = dataTrees("a.yml", "a: &shared [x]\nb: *shared\n---\nc: d\n");
  expect(first.entries[1][1].target).toBe(first.entries[0][1]);
  expect(dataOf(second)).toEqual({ c: "d" });
});

test("JSON that nests without end is a fault, not a crash", () => {
  expect(() => dataTrees("a.json", "[".repeat(100_000))).toThrow("is nested more than 100 levels");
});
