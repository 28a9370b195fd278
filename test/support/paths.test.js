import { posix } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { basename, dirname, extname, joinPath } from "../../src/support/paths.ts";

test("joinPath agrees with Node, without leading or trailing slashes", () => {
  const path = fc
    .array(fc.constantFrom("a", "b.ts", ".c", "...", ".", "..", ""), { maxLength: 5 })
    .map((parts) => parts.join("/"));
  fc.assert(
    fc.property(path, path, (folder, rest) => {
      expect(joinPath(folder, rest)).toBe(
        posix.join(".", folder, rest).replace(/\/$/, "").replace(/^\.$/, ""),
      );
    }),
    { seed: 6, numRuns: 3000 },
  );
});

test.each([
  ["a/b.test.ts", "a", "b.test.ts", ".ts"],
  ["a.b/c", "a.b", "c", ""],
  ["a/.env", "a", ".env", ""],
  [".env.local", "", ".env.local", ".local"],
  ["", "", "", ""],
])("the parts of %j", (path, ...parts) => {
  expect([dirname(path), basename(path), extname(path)]).toEqual(parts);
});
