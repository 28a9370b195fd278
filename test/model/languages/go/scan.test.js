import { expect, test } from "vitest";
import { embedPatterns, scanHeader } from "../../../../src/model/languages/go/read/scan.ts";
import { parseModFile } from "../../../../src/model/packages/ecosystems/go.ts";

test.each([
  ['package a; import ("b"; c "c"); import . `d`', ["b", "c c", ". d"]],
  ['package a\nimport (\n\t_ /* ) */ "b" // "c"\n\tπ "d"\n)', ["_ b", "π d"]],
  ['package a\r\nimport\r\n"b"\r\nvar s = "c"\r\nimport "d"', ["b"]],
  ['/* import "x" */ package a // import "y"\nimport "C"', ["C"]],
  ['package a\nimport (\n<<<<<<< HEAD\n"b"\n=======\n"c"\n>>>>>>> theirs\n)', ["b", "c"]],
  ['import "b"\nfunc (', ["b"]],
])("the imports of %j", (text, expected) => {
  const { imports, unclosed } = scanHeader(text);
  expect(imports.map(({ name, path }) => (name ? `${name} ${path}` : path))).toEqual(expected);
  expect(imports.map(({ start, end }) => text.slice(start, end))).toEqual(imports.map(({ path }) => path));
  expect(unclosed).toBeUndefined();
});

test.each(['import ("a"\nfunc f() { g("b") }', 'import "a"\nimport "b\n', 'import "a"\n/* import "b"'])(
  "what is never closed is a doubt: %j",
  (text) =>
    expect(scanHeader(text)).toMatchObject({ imports: [{ path: "a" }], unclosed: expect.any(Number) }),
);

test("a build constraint stands before the package clause", () => {
  expect(scanHeader("// Licence\n\n//go:build ignore \r\n\npackage a").constraint).toBe("ignore");
  expect(scanHeader("package a\n//go:build ignore").constraint).toBeUndefined();
});

test("embed patterns are read from comments only", () => {
  const text =
    "var q = '`'\n//go:embed a.txt \"b c\" `d`\nvar s = `\n//go:embed e`\n// see //go:embed f\n//go:embedded g";
  expect(embedPatterns(text).map(({ pattern }) => pattern)).toEqual(["a.txt", "b c", "d"]);
});

test.each([
  ['module "a" // b\r\nrequire ()\nretract [v1.0.0, v1.1.0]\nreplace (\nb v1=>../b\n)', undefined],
  ["module a\nrequire (\nb v1", { line: 2, message: "this `(` is never closed" }],
  ["require (\nreplace (\n)", { line: 1, message: "this `(` is never closed" }],
  ["module a\n\nrequire b", { line: 3, message: "expected `require PATH VERSION`" }],
  ["replace a ../a", { line: 1, message: "expected `replace PATH => FOLDER`" }],
  ['module "a', { line: 1, message: "a quote is never closed" }],
  ["module a\nrequires b v1", { line: 2, message: "`requires` is not a known directive" }],
])("the problem of the go.mod %j", (text, problem) => expect(parseModFile(text).problem).toEqual(problem));
