// Whenever a short cut is sure, it must find exactly what the parser finds.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scanImports } from "../../../../src/model/languages/javascript/read/scan/scan.ts";
import { isSourceFile, readEveryWay } from "./readers.js";

const numRuns = Number(process.env.FUZZ_RUNS ?? 3000);

/** Returns whether there was anything to compare. */
function expectAgreement(path, text) {
  const { header, body, parser } = readEveryWay(path, text);
  if (!parser) return false;
  expect([header ?? parser, body ?? parser], `${path}: ${text.slice(0, 500)}`).toEqual([parser, parser]);
  return body !== undefined;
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
