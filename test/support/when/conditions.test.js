import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { UserError } from "../../../src/support/errors.ts";
import { evaluateCondition } from "../../../src/support/when/evaluate.ts";
import { parseCondition } from "../../../src/support/when/parse.ts";

const scope = {
  facts: { yes: true, count: 3, branch: "release/2" },
  vars: { limit: "2", town: "Zürich" },
  iter: { path: "apps/shop.v2", isFolder: true, hasFile: (glob) => glob === "package.json" },
};
const evaluate = (text, where = scope) => evaluateCondition(parseCondition(text), where);

test.each([
  ["facts.yes", true],
  ["facts.unknown == null and vars.constructor == null", true],
  ["true or false and false", true],
  ["(true or false) and false", false],
  ["not 'rich' in vars.town", false],
  ["vars.town == 'Zürich'", true],
  ["vars.limit == 2", false],
  ["facts.count >= 3 and facts.count < 10 and '10' < '9'", true],
  ["[1, 'a'] in [[1, 'a']]", true],
  ["[] or 0 or '' or null", false],
  [String.raw`facts.branch matches "(?i)^RELEASE/\\d$"`, true],
  ["false and 1 < 'a'", false],
  ["iter.is_dir and iter.stem == 'shop' and iter.ext == 'v2' and iter.parent_name == 'apps'", true],
  ["iter.has_file('package.json') and not iter.has_file('x')", true],
])("%s is %s", (text, expected) => {
  expect(evaluate(text)).toBe(expected);
});

test("a file holds no file, and what its path lacks is null", () => {
  const iter = { path: "LICENSE", isFolder: false, hasFile: () => true };
  expect(
    evaluate("iter.ext == null and iter.parent_name == null and not iter.has_file('*')", { ...scope, iter }),
  ).toBe(true);
});

test.each([
  ["vars.limit > 1", "`>` needs two numbers or two strings, not a string and a number"],
  ["1 in 'a'", "`in` needs a list or two strings, not a number and a string"],
  ["facts.count matches 'a'", "`matches` needs a string, not a number"],
])("%s cannot be evaluated", (text, reason) => {
  expect(evaluate(text)).toEqual({ problem: `the condition could not be evaluated: ${reason}` });
});

test.each([
  ["facts.a && facts.b", "unexpected `&`, at character 9", "Did you mean `and`?"],
  ["fact.a", "expected a value, found `fact`, at character 1", "Did you mean `facts`?"],
  ["(true", "expected `)`, found the end, at character 6", undefined],
  ["1 < 2 < 3", "expected an operator or the end, found `<`, at character 7", undefined],
  ["'a", "a string is never closed, at character 1", undefined],
  [String.raw`'\d'`, "unknown escape `\\d`, at character 2", "To get one backslash, write `\\\\`."],
  ["(".repeat(5000), "brackets are nested more than 100 levels deep, at character 101", undefined],
])("a syntax error says where (%#)", (text, problem, help) => {
  expect(() => parseCondition(text)).toThrow(
    expect.objectContaining({ problem: `${problem} of the condition`, help }),
  );
});

test("any text is refused with a UserError, or evaluates", () => {
  const pieces = `and or not in matches == != < >= ( ) [ ] , . facts.yes vars.limit iter.has_file( iter 1 'a' "( \\ null é`;
  const soup = fc
    .array(fc.constantFrom(...pieces.split(" ")), { maxLength: 8 })
    .map((words) => words.join(" "));
  const endsWell = (text) => {
    try {
      const result = evaluate(text);
      return typeof result === "boolean" || typeof result.problem === "string";
    } catch (error) {
      return error instanceof UserError;
    }
  };
  fc.assert(fc.property(fc.oneof(soup, fc.string({ unit: "binary" })), endsWell), { seed: 1, numRuns: 3000 });
});

test("`and`, `or` and `not` group as they do in JavaScript", () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 5 },
      fc.boolean().map(String),
      tie("formula").map((inner) => `not (${inner})`),
      fc.tuple(tie("formula"), fc.constantFrom("and", "or"), tie("formula")).map((parts) => parts.join(" ")),
    ),
  }));
  const agrees = (text) =>
    evaluate(text) ===
    runInNewContext(text.replaceAll("and", "&&").replaceAll("or", "||").replaceAll("not", "!"));
  fc.assert(fc.property(formula, agrees), { seed: 2, numRuns: 150 });
});
