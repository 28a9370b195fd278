// What the lexer must settle without the parser. That it is never wrong is shown in `scan-differential.test.js`.
import { expect, test } from "vitest";
import { FileFacts } from "../../../../src/model/languages/file-facts.ts";
import { isGuess, lex } from "../../../../src/model/languages/javascript/read/lexer/lexer.ts";
import { loadsIn, pathsIn } from "../../../../src/model/languages/javascript/read/loads/from-facts.ts";
import { readScript } from "../../../../src/model/languages/javascript/read/read-script.ts";
import { unpackFacts } from "../../../../src/model/languages/pack-facts.ts";
import { NO_PATHS } from "../../../../src/model/languages/reference.ts";
import { encode } from "../../../../src/support/encoding.ts";

const read = (text, path = "a.tsx") => readScript(path, Buffer.from(text));

test.each([
  "const f = <T,>(a: T) => a, g = <T extends A>(a: T) => a",
  "let f: <T>(a: T) => T; const b = <b>(optional)</b>",
  "const a = <List<Map<string, () => void>> items={b} />",
  "if (a) /'/.test(b); function f() {}\n/'/.test(b); a = (b) / 2 / c",
  "let a: typeof import('a'), b: import('b').B<C>",
  "a ? import('b') : import('c'); f({ d: import('d') })",
])("has no doubt about %s", (text) => {
  expect(isGuess(lex(Buffer.from(text), "tsx"))).toBe(false);
});

test.each([
  [
    "import * as ns from 'x'; ns.a; ns['b']; const { c } = ns; <ns.D />; let e: typeof ns.e",
    ["D", "a", "b", "c", "e"],
  ],
  ["import * as ns from 'x'; ns.a; f(ns)", undefined],
  ["import * as ns from 'x'; type A = keyof typeof ns", undefined],
  ["import * as ns from 'x'; const { a, ...rest } = ns", undefined],
  ["const { a, b: c } = await import('x')", ["a", "b"]],
  ["(await import('x')).a", ["a"]],
  ["import('x').then((m) => m.a); f((m) => m)", ["a"]],
  ["import('x').then(({ a }) => a)", ["a"]],
  ["async function f() { const m = await import('x'); m.a }", ["a"]],
  ["lazy(() => import('x'))", undefined],
  ["vi.mock(import('x'), f)", []],
  ["const x = require('x'); x.a()", ["a"]],
  ["export const x = require('x')", undefined],
  ["export * from 'x'", undefined],
])("the members of %s", (text, members) => {
  expect(read(text).membersAt(0)?.sort()).toEqual(members);
});

test("a component's markup may mention an export in another spelling", () => {
  const facts = read("<script module>export const store = f()</script>{$store}", "A.svelte");
  expect(facts.isExportMentionedAt(0)).toBe(true);
});

test("a component's markup takes members, and holds imports and directives", () => {
  const script = "<script>import * as ns from 'x'; ns.a</script>";
  expect(read(`${script}<ns.B c={ns.c} />`, "A.svelte").membersAt(0).sort()).toEqual(["B", "a", "c"]);
  expect(read(`${script}<B {...ns} />`, "A.svelte").membersAt(0)).toBeUndefined();
  const comment = "<!-- espalier-ignore-file -->";
  const facts = read(`${comment}{import('y')}${script}`, "A.svelte");
  expect(facts.imports.map(({ specifier }) => specifier)).toEqual(["y", "x"]);
  expect([facts.membersAt(0), facts.membersAt(1)]).toEqual([undefined, ["a"]]);
  expect(facts.directiveComments).toEqual([{ start: 0, end: comment.length }]);
});

test.each([
  ["new X()", true],
  ["class A { @Many(() => X, 'a') b: X[] }", true],
  ["f({ a: b ? X(c) : d })", true],
  ["let a: (b: 1, c: () => X) => void", false],
  ["f<() => X, () => X>()", false],
  ["X.a()", true],
  ["<X />", true],
  ["class A extends X {}", true],
  ["@Module({ imports: [X] }) class A {}", true],
  ["let a: X /*\nnew X()\n*/", false],
  ["interface A { X(): X }", false],
  ["let a: X; function f(X) { new X() }", false],
])("%s surely uses X as a value: %s", (use, expected) => {
  expect(read(`import { X } from "x"; ${use}`).isSurelyValueAt(0)).toBe(expected);
});

test("gives the exports, and whether the file mentions them elsewhere", () => {
  const facts = read("export const a = 1, b = a; const c = 2; export { c }; exports.d = 3");
  expect(facts.exports.map(({ name }, index) => [name, facts.isExportMentionedAt(index)])).toEqual([
    ["a", true],
    ["b", false],
    ["c", false],
    ["d", true],
  ]);
});

test.each([
  ["jest.mock(/* why */ './a')", ["./a"]],
  ["new Worker(new URL('./a', import.meta.url))", ["./a"]],
  ["@Component({ templateUrl: './a', styleUrls: ['./b'] }) class A {}", ["./a", "./b"]],
  ["/** @type {import('./a').A} */", ["./a"]],
  ["// jest.mock('./a')", []],
  ["requireAll('./plugins')", undefined],
  ["jest.mock(name)", undefined],
])("the loads of %s", (text, specifiers) => {
  expect(loadsIn(read(text), () => text)?.references.map(({ specifier }) => specifier)).toEqual(specifiers);
});

test.each([
  ['const load = (name) => read(join(__dirname, "data", name));', ["./data/"]],
  ['function root() { return path.resolve(__dirname, "data"); }', ["./data"]],
  ['serve({ root: join(__dirname, "data") });', ["./data"]],
  ["if (importScripts) run();", []],
  ['const name = "a.json"; read(join(__dirname, name));', undefined],
  ['app.register(AutoLoad, { dir: join(__dirname, "routes") });', undefined],
  ['importScripts("a.js");', undefined],
])("the computed paths of %s", (text, prefixes) => {
  expect(loadsIn(read(text), () => text)?.computed.map(({ prefix }) => prefix)).toEqual(prefixes);
});

test("tells a script without paths from one that may have a link", () => {
  expect(pathsIn(read("f('/users')"), () => "")).toBe(NO_PATHS);
  expect(pathsIn(read("f('/logo.svg')"), () => "")).toBeUndefined();
  expect(read("declare module 'a' {} // declare module 'b'").declaredModules).toEqual(["a"]);
});

test.each([
  ["utf8", true],
  ["utf16le", true],
  ["utf16le", false],
  ["utf16be", true],
  ["latin1", false],
])("reads the same facts from %s, with a byte-order mark: %s", (name, bom) => {
  const text = "// eslint-disable café\r\nimport { é } from './é'\r\nexport const ü = é()";
  expect(unpackFacts(readScript("a.tsx", encode(text, { name, bom })))).toEqual(unpackFacts(read(text)));
});

test("the facts are whole in their numbers and strings, also after another file is read", () => {
  const { numbers, strings } = read("import a from './🌳'");
  read("import b from './b'");
  expect(new FileFacts(numbers, strings).specifierAt(0)).toBe("./🌳");
});

test("a source with more tokens than the lexer holds gives the imports of all its parts", () => {
  const text = `import "a"; f(() => { ${"b(1);".repeat(1_000_000)} require("c") }); import "d"`;
  expect(read(text, "a.js").imports.map(({ specifier }) => specifier)).toEqual(["a", "c", "d"]);
});
