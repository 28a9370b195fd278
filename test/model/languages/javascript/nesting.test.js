import { expect, test } from "vitest";
import { parseSource } from "../../../../src/model/languages/javascript/syntax/syntax.ts";

const errorsIn = (code) => parseSource("a.ts", code).errors.map(({ message }) => message);

test.each([
  ["if (a) b(); else ", 3000, "a chain may have 3000 branches"],
  ["a ? b : ", 3000, "a chain may have 3000 branches"],
  ["a + ", 10_000, "an expression may chain 10000 operators"],
  ["a().", 10_000, "an expression may chain 10000 operators"],
])(
  "a chain of `%s` parses up to its limit, and is refused long before the stack ends",
  (link, limit, message) => {
    expect(errorsIn(`${link.repeat(limit)}z();`)).toEqual([]);
    expect(errorsIn(`${link.repeat(100_000)}z();`)).toEqual([message]);
  },
);

test("short chains do not add up", () => {
  expect(errorsIn("if (a) b = c ? d + e : f; else if (g) h();\n".repeat(11_000))).toEqual([]);
});
