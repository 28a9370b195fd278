import fc from "fast-check";
import picomatch from "picomatch";
import { expect, test } from "vitest";
import { escapeGlob, globToRegex, matchGlobs } from "../../../src/support/patterns/glob.ts";

test.each([
  ["*.md", ["a.md", ".md"], ["docs/a.md"]],
  ["**/a", ["a", "x/y/a"], ["xa"]],
  ["a/**/b", ["a/b", "a/x/y/b"], ["ab", "a/xb"]],
  ["a/**", ["a/b", "a/.b/c"], ["a"]],
  ["a**b", ["ab", "axb"], ["a/b"]],
  ["{src/**,*.ts}", ["src/a/b", "a.ts"], ["lib/a.ts"]],
  ["[!a]?", ["bc", "b🌱"], ["ac", "/c"]],
  ["app/(shop)/c++/*", ["app/(shop)/c++/x"], ["app/shop/c/x"]],
  ["app/[id]/*", ["app/[id]/page", "app/i/page"], ["app/id/page"]],
  ["./src/", ["src"], ["src/a"]],
  ["{./a,{./b,./.c}}/*", ["a/x", "b/x", ".c/x"], ["c/x", "a"]],
  ["caf\u00e9/*", ["caf\u00e9/a", "cafe\u0301/a"], ["cafe/a"]],
  ["cafe\u0301/*", ["caf\u00e9/a", "cafe\u0301/a"], ["cafe/a"]],
])("%s", (glob, matching, others) => {
  expect([...matching, ...others].filter(matchGlobs(glob))).toEqual(matching);
});

test("exclusions win in any order, and alone they leave everything else in", () => {
  expect(["a.ts", "b.ts", "c.md"].filter(matchGlobs(["!a*", "*.ts"]))).toEqual(["b.ts"]);
  expect(["a.ts", "b.ts", "c.md"].filter(matchGlobs(["!a*"]))).toEqual(["b.ts", "c.md"]);
});

test("captures are named groups", () => {
  const { groups } = globToRegex("src/<feature>/<name>.ts", { captures: true }).exec("src/cart/total.ts");
  expect({ ...groups }).toEqual({ feature: "cart", name: "total" });
});

test.each([
  ["src/{a,b", /never closes/],
  ["[z-a]", /backward range/],
  [`${"{a,".repeat(17)}${"}".repeat(17)}`, /nested more than 16 levels deep/],
])("refuses %s", (glob, message) => {
  expect(() => matchGlobs(glob)).toThrow(message);
});

test("braces in a row are not multiplied out", () => {
  expect(matchGlobs("{a,b}".repeat(200))("ab".repeat(100))).toBe(true);
});

test("an escaped name matches itself", () => {
  const name = fc.string({ unit: fc.constantFrom(...Array.from("a[]{}*?,!\\()+<>é ")), minLength: 1 });
  fc.assert(
    fc.property(name, (text) => matchGlobs(escapeGlob(text))(text)),
    { seed: 1, numRuns: 500 },
  );
});

test("agrees with picomatch where the dialects overlap", () => {
  const joined = (...parts) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 }).map((p) => p.join("/"));
  const globs = joined("a", "b.ts", "*", "**", "*.ts", "?", "{a,b}", "[ab]", "a*", ".*");
  const paths = joined("a", "b", "b.ts", "ab", ".a");
  fc.assert(
    fc.property(globs, paths, (glob, path) => {
      // picomatch lets a trailing `**` match nothing.
      fc.pre(!glob.endsWith("**"));
      expect(matchGlobs(glob)(path), `${glob} on ${path}`).toBe(picomatch(glob, { dot: true })(path));
    }),
    { seed: 2, numRuns: 2000 },
  );
});
