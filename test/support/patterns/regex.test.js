import fc from "fast-check";
import { RE2JS } from "re2js";
import { describe, expect, test } from "vitest";
import { UserError } from "../../../src/support/errors.ts";
import { RegexCost } from "../../../src/support/patterns/regex/cost.ts";
import { compileRegex } from "../../../src/support/patterns/regex/regex.ts";

const r = String.raw;
const firstMatch = (pattern, text, ...rest) => compileRegex(pattern, ...rest).exec(text)?.[0];

describe("Rust syntax", () => {
  test.each([
    ["(?i)abc", "xABC", "ABC"],
    ["a(?i)b", "AB aB", "aB"],
    ["(?i:a)b|c", "AB C Ab", "Ab"],
    ["(?i)a(?-i)b", "AB Ab", "Ab"],
    ["x(?i)[^a-c]", "xB xD", "xD"],
    ["x(?i)é", "xÉ", "xÉ"],
    ["(a(?i)b)c", "aBC aBc", "aBc"],
    ["(?s)a.b", "a\nb", "a\nb"],
    ["a.b", "a\nb a\rb", "a\rb"],
    ["(?m)^b$", "a\rb\nb\r\n", undefined],
    ["(?mR)^b$", "a\r\nb\r\n", "b"],
    ["(?m)^$", "a😀b", undefined],
    [r`(?m)\Aa|b\z`, "b\na\nc", undefined],
    ["(?x) a \\  b # note\n [c d]+", "a bcd e", "a bcd"],
    ["(?U)a+", "aaa", "a"],
    ["(?U)a+?", "aaa", "aaa"],
    ["a{2}{2}", "aaaaa", "aaaa"],
    ["[[:upper:][:digit:]]+", "aB1c", "B1"],
    ["[[:^alpha:]]+", "ab12", "12"],
    ["[a-z&&[^aeiou]]+", "abcde", "bcd"],
    ["[0-9--4]+", "4354", "35"],
    ["[a-c~~b-d]+", "badc", "ad"],
    ["[]a]+", "b]a", "]a"],
    [r`[^\W\d]+`, "1é_2", "é_"],
    [r`\pL\p{Greek}\P{lu}`, "aΩA aΩb", "aΩb"],
    [r`\p{sc!=Greek}`, "Ωa", "a"],
    [r`\x{1F600}\x41\u0042`, "😀AB", "😀AB"],
    [r`\-\#\"\/\ `, `-#"/ `, `-#"/ `],
    [r`\w+ \d`, "naïve ٣", "naïve ٣"],
    [r`\bve\b`, "naïve", undefined],
    [r`\<b\w*\>`, "ab bc", "bc"],
    [r`(?-u)\w+\b`, "naïve", "na"],
  ])("%s on %j", (pattern, text, expected) => {
    expect(firstMatch(pattern, text)).toBe(expected);
  });

  test("both spellings name a group", () => {
    expect({ ...compileRegex("(?P<a>x)(?<b>y)").exec("xy").groups }).toEqual({ a: "x", b: "y" });
  });

  test("the caller's flags hold", () => {
    expect("A\na".match(compileRegex("^a$", "gim"))).toEqual(["A", "a"]);
  });

  test.each([
    ["(a", "a `(` is never closed"],
    ["a)", "a `)` has no matching `(`"],
    ["[a", "a `[` is never closed"],
    ["*.ts", "`*` has nothing to repeat"],
    [r`a\Z`, "`\\Z` is not a valid escape"],
    ["a\\", "it ends in a backslash"],
    ["(?z)a", "`z` is not a flag"],
    [r`\p{Klingon}`, "`Klingon` is not a Unicode property"],
    ["[z-a]", "range out of order in character class"],
  ])("%s is refused", (pattern, reason) => {
    expect(() => compileRegex(pattern)).toThrow(
      `\`${pattern}\` is not a valid regular expression: ${reason}`,
    );
  });
});

describe("JavaScript patterns", () => {
  test.each([
    ["(?<!a)b(?=c).", "abc bd bc", "bc"],
    [r`(?i)(a)\1(?<x>b)\k<x>`, "aAbB", "aAbB"],
    ["[^[]+", "[ab[", "ab"],
    ["a[^]b", "a\nb", "a\nb"],
    [r`[\w-.]+`, "a-b.c/", "a-b.c"],
    ["{name}]", "{name}]", "{name}]"],
    [r`\ud83d\ude00\cJ`, "😀\n", "😀\n"],
  ])("%s on %j", (pattern, text, expected) => {
    expect(firstMatch(pattern, text)).toBe(expected);
  });

  test("the dialect keeps JavaScript's meaning", () => {
    expect(firstMatch(r`\A\w+`, "Anaïve", "", { dialect: "javascript" })).toBe("Ana");
  });
});

describe("backtracking", () => {
  test.each([
    "TODO|FIXME",
    "^[a-z0-9]+(-[a-z0-9]+)*$",
    "^([A-Z][a-z0-9]*)+$",
    r`^(?:[^/]+/)*[^/]+\.ts$`,
    r`(?i)\b(TODO|XXX)\s*\(\s*(a|b)\b`,
    r`^(?!index)\d{4}-\d{2}-.*\.md$`,
  ])("%s stays a plain RegExp", (pattern) => {
    expect(compileRegex(pattern).constructor).toBe(RegExp);
  });

  test.each([
    "^([a-z]+[A-Z0-9]*)*$",
    "^(a|a)*$",
    "^(a|aa)+$",
    "^(a*)*b",
    "^(a|a){60}$",
    "^(a?){60}a{60}$",
    "^a*a*a*a*a*a*a*a*a*b",
    `^${"a?".repeat(60)}${"a".repeat(60)}$`,
    "^(?=(a+)+$)",
    "(?<=b(a+)+)!",
    "x|(?i)^(a|A)*$",
  ])("%s is put on a timer for a near miss", (pattern) => {
    const regex = compileRegex(pattern);
    expect(regex.constructor).not.toBe(RegExp);
    expect(new RegexCost(regex).staysUnder(1e8, `${"a".repeat(60)}!`)).toBe(false);
  });

  test("a risky pattern works as any other on harmless text", () => {
    const regex = compileRegex("(a+)+b", "g");
    expect("ab aab".replace(regex, "[$1]")).toBe("[a] [aa]");
    expect([...`${" ".repeat(5000)}ab aab`.matchAll(regex)].map((match) => match.index)).toEqual([
      5000, 5003,
    ]);
  });

  test("a catastrophic search ends with an error, also in a copy of the regex", () => {
    const regex = compileRegex("^([a-z]+[A-Z0-9]*)*$", "gi");
    expect(() => [...`${"a".repeat(50)}!`.matchAll(regex)]).toThrow(/takes too long on "a{50}!"/);
  });
});

describe("fuzzing", () => {
  const settings = { seed: 7, numRuns: 600 };
  const text = fc.string({ unit: fc.constantFrom(...Array.from("abAB1 -\n")), maxLength: 8 });
  const patternsOf = (atoms, assertions, groups) =>
    fc.letrec((tie) => ({
      item: fc.oneof(
        { maxDepth: 3 },
        fc.tuple(fc.constantFrom(...atoms), fc.constantFrom("", "", "*", "+", "?", "+?", "{1,2}")),
        fc.tuple(fc.constantFrom(...assertions)),
        fc.tuple(fc.constantFrom(...groups), tie("sequence"), fc.constant(")")),
        fc.tuple(fc.constant("(?:"), tie("sequence"), fc.constant("|"), tie("sequence"), fc.constant(")")),
      ),
      sequence: fc.array(tie("item"), { minLength: 1, maxLength: 3 }).map((items) => items.flat().join("")),
    })).sequence;
  const atoms = ["a", "B", ".", r`\w`, r`\W`, r`\d`, r`\s`, r`\-`, "[^a]", "[a-b1]", r`[^\W1]`, r`\x41`];

  test("agrees with RE2 where the two share their syntax", () => {
    const patterns = patternsOf(
      [...atoms, "[[:upper:]]"],
      ["^", "$", r`\A`, r`\z`, r`\b`, r`\B`],
      ["(", "(?i:", "(?s:", "(?m:", "(?U:", "((?im)", "(?-i:"],
    );
    const agrees = (pattern, input) => {
      const matcher = RE2JS.compile(pattern).matcher(input);
      const match = compileRegex(pattern).exec(input);
      expect(match && [match.index, match[0]]).toEqual(
        matcher.find() ? [matcher.start(), matcher.group()] : null,
      );
    };
    fc.assert(fc.property(patterns, text, agrees), { ...settings, numRuns: 300 });
  });

  test("agrees with RegExp on JavaScript patterns and ASCII text", () => {
    const patterns = patternsOf(atoms, ["^", "$", r`\b`], ["(", "(?=", "(?!", "(?<=", "(?<!"]);
    const agrees = (pattern, flags, input) => {
      expect(compileRegex(pattern, flags).exec(input)).toEqual(new RegExp(pattern, flags).exec(input));
    };
    fc.assert(fc.property(patterns, fc.constantFrom("", "i", "ms"), text, agrees), {
      ...settings,
      numRuns: 300,
    });
  });

  test("any text either compiles or is refused with a user error", () => {
    const noise = fc.string({ unit: fc.constantFrom(...Array.from("()[]{}\\?*+|^$-&~:<>=!,#ixpkcu01 é😀")) });
    const survives = (pattern, dialect) => {
      try {
        return typeof compileRegex(pattern, "", { dialect }).test(pattern) === "boolean";
      } catch (error) {
        return error instanceof UserError;
      }
    };
    fc.assert(fc.property(noise, fc.constantFrom("rust", "javascript"), survives), {
      ...settings,
      numRuns: 5000,
    });
  });
});
