import { expect, test } from "vitest";
import { parseSource } from "../../../../src/model/languages/javascript/syntax/syntax.ts";
import { nestingOf } from "../../../../src/model/languages/javascript/read/lexer/lexer.ts";
import { DEEP_SOURCES } from "../../../support/oxc/deep-sources.js";

const errorsIn = (code) => parseSource("a.ts", code).errors.map(({ message }) => message);

test.each([
  ["if (a) b(); else ", 3000],
  ["a ? b : ", 3000],
  ["a + ", 10_000],
  ["a().", 10_000],
])("a chain of `%s` parses up to its limit, and is refused long before the stack ends", (link, limit) => {
  expect(errorsIn(`${link.repeat(limit)}z();`)).toEqual([]);
  expect(errorsIn(`${link.repeat(100_000)}z();`)).toEqual([
    "the code is nested more than 25,000 levels deep",
  ]);
});

test("short chains do not add up", () => {
  expect(errorsIn("if (a) b = c ? d + e : f; else if (g) h();\n".repeat(11_000))).toEqual([]);
});

test.each(Object.entries(DEEP_SOURCES))(
  "the lexer's bound on %s is unsure, or at least their depth",
  (_, source) => {
    expect(nestingOf(source(500), "tsx") ?? Infinity).toBeGreaterThanOrEqual(500);
  },
);

test("a stray brace leaves a close bound on the code before it, and a safe bound on the code after it", () => {
  const ordinary = "function a(b: C[]): void;\n".repeat(5000);
  expect(nestingOf(`${ordinary}}`, "dts")).toBeLessThan(30);
  expect(nestingOf(`${ordinary}} "${"(".repeat(500)}"`, "dts")).toBeGreaterThanOrEqual(500);
  expect(nestingOf(`${ordinary}}`, "tsx")).toBeUndefined();
});

test("the lexer's bound does not grow with the length of ordinary code", () => {
  expect(
    nestingOf("it('a', () => { if (b) c(d[0]); else e = <F g={h} />; });\n".repeat(5000), "tsx"),
  ).toBeLessThan(30);
});
