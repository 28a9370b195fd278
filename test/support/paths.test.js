import { posix } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { joinPath } from "../../src/support/paths.ts";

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
