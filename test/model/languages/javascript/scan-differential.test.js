// Whenever the lexer is sure, it must find exactly what the parser finds.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scanImports } from "../../../../src/model/languages/javascript/read/scan/scan.ts";
import { compareReaders, isSourceFile } from "./readers.js";

const numRuns = Number(process.env.FUZZ_RUNS ?? 3000);

/** Returns whether there was anything to compare. */
function expectAgreement(path, text) {
  const result = compareReaders(path, text);
  expect(result?.differences ?? [], `${path}: ${text.slice(0, 500)}`).toEqual([]);
  return result !== undefined && !result.counts.doubted;
}

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? oneOf(part) : part)))
    .map((all) => all.join(""));

const gap = oneOf(" ", " ", " ", "\n", "\r\n", "\u00a0", " /* import 'no' */ ", " // from 'no'\n", "/**/");
const spaced = (...parts) => joined(...parts.flatMap((part) => [part, gap]));
const specifier = oneOf('"./a"', "'b'", '"é/\\u{1F333}"', '"it\'s"', "'//'", '""');
const clause = oneOf(
  "a",
  "from",
  "type",
  "* as b",
  "{}",
  "{ a, b as c }",
  "d, { type E }",
  "{ type A, }",
  "type { A }",
  "{ 'a}' as b }",
);

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { depthSize: "small" },
    oneOf(
      "a",
      "1.",
      "a.of",
      "a++",
      "a[0]",
      "a!",
      "{}",
      "'import \"no\"'",
      '"`"',
      "/['\"`]import('no')/g",
      "/[/*]/",
      "a.require('no')",
    ),
    spaced(
      oneOf("import", "require", "await import", "() => import", "new require", "...require"),
      "(",
      specifier,
      oneOf(")", ",)", "+a)", ").then()"),
    ),
    spaced(tie("expression"), oneOf("/", "<", ">", "<<", "+", "&&", ","), tie("expression")),
    spaced(oneOf("!", "typeof", "void", "() =>", "<T,>(a) =>", "<T>"), tie("expression")),
    joined(oneOf("(", "f(", "f<T>("), tie("expression"), ")"),
    joined("`import('no') \\` $ ${", tie("expression"), "} require('no')`"),
    joined(
      "<a b='require(\"no\")' c={",
      tie("expression"),
      '}>Don\'t import("no") // {',
      tie("expression"),
      "}<b/><></></a>",
    ),
  ),
}));

const statement = fc.oneof(
  spaced("import", clause, "from", specifier, oneOf("", "with { type: 'json' }")),
  spaced(
    oneOf(
      "import",
      "export * from",
      "export * as 'a' from",
      "export type { A } from",
      "export { a, type B } from",
    ),
    specifier,
  ),
  spaced(
    oneOf("import a =", "export import a =", "import type A =", "const { a } ="),
    "require",
    "(",
    specifier,
    ")",
  ),
  spaced(
    oneOf("type A =", "let a:", "let a: typeof", "type A = typeof", "let a: A<"),
    "import",
    "(",
    specifier,
    oneOf(")", ").A", ").A>"),
  ),
  spaced(
    oneOf(
      "",
      "a =",
      "if (a)",
      "if (a) {}",
      "for (a of b)",
      "export default",
      "function f() {}",
      "let b: <T>(a: T) => T =",
    ),
    expression,
  ),
  oneOf(
    "'use strict'",
    "export { a }",
    "import.meta.url",
    "let a: A<B>",
    "class A { require(a) {} #import = 1 }",
  ),
);
const program = fc
  .array(joined(statement, oneOf(";", ";\n", "\n")), { maxLength: 4 })
  .map((statements) => statements.join(""));
const path = oneOf("a.js", "a.ts", "a.tsx");

test("on generated programs", () => {
  let compared = 0;
  fc.assert(
    fc.property(path, program, (name, text) => void (compared += expectAgreement(name, text))),
    { seed: 1, numRuns },
  );
  expect(compared).toBeGreaterThan(numRuns / 4);
});

/** Fills each `§` of a form with a part. */
const filled = (part, ...forms) =>
  oneOf(...forms).chain((form) =>
    joined(...form.split("§").flatMap((text, index) => (index ? [part, text] : [text]))),
  );

const { type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { depthSize: "small" },
    oneOf("X", "X.a", "typeof X", "typeof X.b", "keyof typeof X", "void", "1", "import('./t').T"),
    filled(
      tie("type"),
      "M<§>",
      "M<A, §, B>",
      "§[]",
      "[§, §]",
      "(§)",
      "§ | §",
      "{ a: § }",
      "{ X(): § }",
      "{ X(a)\n X: § }",
    ),
    filled(
      tie("type"),
      "(X: §) => §",
      "<T>(a: §) => T",
      "new (X) => §",
      "{ [X.c]: § }",
      "`${§}`",
      "A extends § ? 1 : 2",
    ),
  ),
}));

const pattern = oneOf(
  "a",
  "X",
  "{ X }",
  "{ a: X }",
  "{ X: a }",
  "[X]",
  "[, ...X]",
  "{ a = X }",
  "{ a, ...b }",
  "{ a: [{ X }] }",
);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: "small" },
    oneOf(
      "X",
      "X.a",
      "X?.b",
      "X['c']",
      "X[a]",
      "X()",
      "X.d()",
      "new X",
      "<X />",
      "<X.E></X.E>",
      "a",
      "a.X",
      "1",
      "'é🌳'",
    ),
    oneOf(
      "require('./r')",
      "require('./r').a",
      "await import('./d')",
      "import('./d')",
      "import('./d').then(X => X.a)",
    ),
    filled(
      tie("value"),
      "f(§)",
      "f(a, §)",
      "memo(§)",
      "f(a)(§)",
      "(§)",
      "(§).z",
      "[§]",
      "{ a: §, X: 1 }",
      "{ ...§ }",
      "{ X() {}, a }",
    ),
    filled(
      tie("value"),
      "§ + §",
      "a < §",
      "§ > a",
      "a ? § : §",
      "!§",
      "() => §",
      "<a b={§} />",
      "`${§}`",
      "class extends § {}",
    ),
    filled(type, "a as §", "f<§>(a)", "new M<A, §>()", "(a: §): § => 1"),
    joined("(", pattern, ") => ", tie("value")),
    joined("function (a, ", pattern, ") { return ", tie("value"), " }"),
  ),
}));

const use = fc.oneof(
  filled(
    value,
    "§",
    "export default §",
    "export const b = §, c = §",
    "export let d = §",
    "const e = §",
    "if (§) { § }",
  ),
  filled(
    value,
    "module.exports = §",
    "exports.f = §",
    "module.exports = { g: §, X, async h() {} }",
    "export = §",
    "@f(§) class C { X = § }",
  ),
  filled(
    type,
    "type T = §",
    "export type U<A = §> = §",
    "export interface I extends X { a: § }",
    "export let i: §, j",
    "declare const k: §",
  ),
  filled(
    type,
    "class D implements X { X(a: §): § {} }",
    "export function l(a: §) {}",
    "declare class E extends X { a: § }",
  ),
  joined(oneOf("const ", "export const "), pattern, " = ", value),
  joined(
    oneOf("{ const ", "{ let z, ", "{ for (const "),
    pattern,
    oneOf(" = ", " of a) "),
    value,
    oneOf(";", "\n"),
    value,
    " }",
  ),
  joined("try {} catch (", pattern, ") { ", value, " }"),
  joined("class F { constructor(", oneOf("private", "@f()", "@f"), " X) { ", value, " } }"),
  oneOf(
    "export { X }",
    "export { T, e as m, type a }",
    "export { a as n } from './n'",
    "export * as o from './o'",
    "export enum G { X, Y = X }",
  ),
  oneOf(
    "export default async function p() {}",
    "export default class {}",
    "export namespace N {}",
    "export abstract class H {}",
  ),
);

const written = oneOf(
  "'./a'",
  "'a.js'",
  "`./b/c.ts`",
  "'/logo.svg'",
  "'./'",
  "'https://a.test/b'",
  "name",
  "`${dist}/a.js`",
  "dist + '/b.mjs'",
);
const load = fc.oneof(
  joined(
    oneOf(
      "jest.mock",
      "vi.importActual<A>",
      "f().doMock",
      "a.mock",
      "t.mock.module",
      "require.resolve",
      "Promise.resolve",
      "require",
      "import",
    ),
    oneOf("(", "(/* a */ ", " (\n"),
    written,
    oneOf(")", ", a)"),
  ),
  filled(
    written,
    "new Worker(§)",
    "navigator.serviceWorker.register(§)",
    "requireAll(§)",
    "app.autoloadAll(§)",
    "import.meta.glob(§)",
    "import.meta.resolve(§)",
  ),
  filled(
    written,
    "f(new URL(§, import.meta.url))",
    "join(new URL(§, import.meta.url), 'a')",
    "join(__dirname, §)",
    "f(path.resolve(__dirname, '..', §,), [join(__dirname, §)])",
    "require(join(__dirname, §))",
    "f(other.resolve(__dirname, §), dirname(__dirname, §), Promise.resolve(__dirname, §))",
    "{ const at = join(__dirname, §); f(at); }",
    "{ const from = join(__dirname, §); f(join(from, 'a')); }",
    "a = (file) => f(path.resolve(__dirname, §, file), join(__dirname, file))",
    "{ const first = 1, leaf = §; f(join(__dirname, 'a', leaf)); }",
    "a = () => { return join(__dirname, §); }",
    "a = { root: join(__dirname, §), url: new URL(§, import.meta.url) }",
    "app.register(AutoLoad, { dir: join(__dirname, §) })",
    "self.importScripts('a.js', §)",
    "join(dist, §)",
    "f(§)",
  ),
  filled(
    written,
    "@C({ templateUrl: §, 'styleUrls': [§, §] }) class A {}",
    "a = { styleUrl: § }",
    "const name = §",
    "a = <img srcSet={§} src='/a.png' />",
  ),
  oneOf(
    "/** @type {import('./a').A} */ a",
    "/// <reference path='./a' />\n",
    "a = `/** @import a from 'a' */`",
    "declare module './a' {}",
  ),
  oneOf("// eslint-disable-line\n", "a = /`/ /* espalier-ignore-file */", "a = '// eslint-enable'"),
);

const header = oneOf(
  "import X from './x'",
  "import * as X from './x'",
  "import { X } from './x'",
  "import X = require('./x')",
  "const X = require('./x')",
  "import type X from './x'",
);
const several = (part) =>
  fc
    .array(joined(oneOf(";", ";\n", "\n"), part), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join(""));

test.each([
  ["exports, members and uses as values", joined(header, several(use))],
  ["loads, links and directives", several(load)],
])("on generated %s", (_, source) => {
  let compared = 0;
  fc.assert(
    fc.property(path, source, (name, text) => void (compared += expectAgreement(name, text))),
    { seed: 3, numRuns },
  );
  expect(compared).toBeGreaterThan(numRuns / 5);
});

test("on installed packages and on our own source", () => {
  const folders = [
    "node_modules/eslint/lib/linter",
    "node_modules/ajv/lib",
    "node_modules/yaml/dist/parse",
    "src",
  ];
  let compared = 0;
  for (const folder of folders.map((each) =>
    fileURLToPath(new URL(`../../../../${each}`, import.meta.url)),
  )) {
    for (const file of readdirSync(folder, { recursive: true }).filter(isSourceFile)) {
      compared += expectAgreement(file, readFileSync(join(folder, file), "utf8"));
    }
  }
  expect(compared).toBeGreaterThan(200);
});

test("damaged input gives ordered imports that lie between quotes", () => {
  const noise = oneOf(
    "",
    "`",
    "${",
    "/*",
    "'",
    "\\",
    "<",
    "}",
    ")",
    "\0",
    "\ud83c",
    "<script>",
    "</script>",
    "---\n",
    "<!--",
  );
  const damaged = fc
    .tuple(program, fc.nat(200), fc.nat(9), noise)
    .map(([text, at, cut, insert]) => text.slice(0, at) + insert + text.slice(at + cut));
  const wrappers = { "a.vue": "<script>", "a.astro": "---\n" };
  fc.assert(
    fc.property(fc.oneof(path, oneOf("a.vue", "a.astro")), damaged, (name, code) => {
      const text = (wrappers[name] ?? "") + code;
      let previousEnd = 0;
      for (const { keywordStart, start, end } of scanImports(name, text)) {
        expect(previousEnd <= keywordStart && keywordStart < start && start <= end).toBe(true);
        expect(text[start - 1] + text[end]).toMatch(/^(["'`])\1$/);
        previousEnd = end;
      }
    }),
    { seed: 2, numRuns },
  );
});
