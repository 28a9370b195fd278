import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "@typescript/typescript6";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nameUses } from "../../../../src/model/languages/javascript/syntax/name-uses.ts";
import { parseScript } from "../../../../src/model/languages/javascript/syntax/parser.ts";
import { analyseScopes, isShorthand } from "../../../../src/model/languages/javascript/syntax/scopes.ts";
import { libraryBindings, ownBindings } from "./scope-oracle.js";

function parse(code, language = "tsx") {
  const { program, errors } = parseScript({ code, language, linked: [] });
  expect(errors, code).toEqual([]);
  return program;
}

/** Statements that use `A`, hide it, or only spell it. Another statement goes in place of the `…`. */
const OUTER = [
  "function f(A) { … }",
  "function f(b = A) { var A; … }",
  "function f<A>(b: A) { … }",
  "function f([, { b: A = 1 }, ...c]) { … }",
  "(function A() { … });",
  "(class A { m() { … } });",
  "{ class B<A> { static { … } } }",
  "(() => { … { var A; } });",
  "{ … { let A; } }",
  "{ … function A() {} }",
  "{ type A = 1; … }",
  "{ enum A {} … }",
  "for (const A of []) { … }",
  "try {} catch ({ A }) { … }",
  "switch (A) { case 1: let A; { … } }",
  "{ class B { constructor(private A) { … } } }",
];
const INNER = [
  "A();",
  "A = 1;",
  "[A, { b: A = A }] = [];",
  "(A as any)++;",
  "for (A of []);",
  "b.A; ({ A: 1 });",
  "b[A];",
  "({ A });",
  "A: for (;;) break A;",
  "<A A={1}></A>;",
  "<A.b />;",
  "let c: A;",
  "let c: typeof A.b;",
  "let c: [A: 1] | b.A | import('b').A;",
  "let c: (A: 1) => typeof A;",
  "let c: { [A in 'b']: A };",
  "let c: b extends (infer A)[] ? A : 1;",
  "let c: b extends (infer A)[] ? 1 : A;",
  "interface C extends A { [A]: 1 }",
  "enum C { A, D = A }",
  "class C implements A { A = 1; [A]() {} }",
];
const nested = fc
  .tuple(fc.array(fc.constantFrom(...OUTER), { maxLength: 3 }), fc.constantFrom(...INNER))
  .map(([outer, inner]) => outer.reduce((code, each) => each.replace("…", `{ ${code} }`), inner))
  .map((code) => `import { A } from "./a";\n${code}`);

test("finds the references that typescript-eslint finds, in generated code", () => {
  const agree = (code) => {
    expect(ownBindings(parse(code))).toEqual(libraryBindings(parse(code)));
  };
  fc.assert(fc.property(nested, agree), { seed: 1, numRuns: 1000 });
});

test("finds the references that typescript-eslint finds, in this project's model", () => {
  const folder = join(import.meta.dirname, "../../../../src/model");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  expect(files.length).toBeGreaterThan(50);
  for (const file of files) {
    const program = parse(readFileSync(join(folder, file), "utf8"), "ts");
    expect(ownBindings(program), file).toEqual(libraryBindings(program));
  }
});

test("an import is used as a value exactly if the compiler keeps it", () => {
  const settings = { fileName: "b.tsx", compilerOptions: { module: "esnext", jsx: "preserve" } };
  const agree = (code) => {
    expect(nameUses(parse(code)).asValues.includes("A")).toBe(
      ts.transpileModule(code, settings).outputText.includes('"./a"'),
    );
  };
  // The compiler keeps the import for a computed key in an interface, although it emits no use of it.
  const cases = nested.filter((code) => !code.includes("interface"));
  fc.assert(fc.property(cases, agree), { seed: 1, numRuns: 200 });
});

test.each([
  ["a;", "read"],
  ["({ a });", "read shorthand"],
  ["({ a = 1 } = b);", "write shorthand"],
  ["a.b = 1;", "read"],
  ["let b: typeof a;", "read type"],
  ["export { a };", "export shorthand"],
  ["export type { a as b };", "export type"],
  ["export default a;", "export"],
  ["() => a++;", "write later"],
  ["class B { b = a }", "read later"],
  ["class B { static b = a }", "read"],
  ["class B { [a]() {} }", "read"],
  ["class B { constructor(@inject(a) a) {} }", "read"],
])("describes the reference in %s", (code, expected) => {
  const { body } = parse(`let a;\n${code}`);
  const [reference, ...others] = analyseScopes(body).bindings.get("a").references;
  const { action, isInType, isDeferred, statement } = reference;
  const words = [action, isInType && "type", isDeferred && "later", isShorthand(reference) && "shorthand"];
  expect(words.filter(Boolean).join(" ")).toBe(expected);
  expect(statement).toBe(body[1]);
  expect(others).toEqual([]);
});

test("a statement lists its declarations, the globals that it uses, and the calls that run at load", () => {
  const { body } = parse("export const { a, b: [c] } = load(() => later(a));\nif (a) { var d; let e; }");
  const names = (list) => list.map((each) => each.name ?? each.callee.name);
  const lists = [...analyseScopes(body).statements.values()].map(({ declarations, references, calls }) =>
    [declarations, references, calls].map(names),
  );
  expect(lists).toEqual([
    [["a", "c"], ["load", "later", "a"], ["load"]],
    [["d"], ["a"], []],
  ]);
});

test("a long chain does not overflow the stack", () => {
  const { body } = parse(`let a = a${" + a".repeat(9000)};`);
  expect(analyseScopes(body).bindings.get("a").references).toHaveLength(9001);
});
