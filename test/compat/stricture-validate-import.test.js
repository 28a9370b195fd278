import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { validateImport } from "../../src/api/stricture.ts";

const boundaries = ["ui", "db", "model"].map((name) => ({ name, pattern: `src/${name}/**`, mode: "file" }));
const rules = [
  { id: "ui-anything", from: { tag: "ui" }, to: { tag: "*" }, allowed: true },
  { id: "ui-not-db", from: { tag: "ui" }, to: { tag: "db" }, allowed: false, message: "Use the model." },
  { from: { tag: "model" }, to: { tag: "external" }, allowed: false },
  { id: "zod", from: { tag: "model" }, to: { pattern: "node_modules/zod/**" }, allowed: true },
];
const ask = (from, to) => validateImport(from, to, rules, boundaries);

test.each(["", "/project/", join(process.cwd(), "/"), "C:\\project\\"])(
  "the most specific rule decides, below `%s`",
  (root) => {
    expect(ask(`${root}src/ui/a.ts`, `${root}src/model/a.ts`)).toEqual({ valid: true, allowed: true });
    expect(ask(`${root}src/ui/a.ts`, `${root}src/db/a.ts`)).toEqual({
      valid: false,
      allowed: false,
      violatedRule: rules[1],
      fromBoundary: "ui",
      toBoundary: "db",
      message: "Use the model.",
      suggestion: expect.stringContaining("ui-not-db"),
    });
  },
);

test("a path in node_modules is a package", () => {
  expect(ask("src/model/a.ts", "/project/node_modules/axios/index.js")).toMatchObject({
    violatedRule: rules[2],
    toBoundary: "external",
  });
  expect(ask("src/model/a.ts", "node_modules/.pnpm/zod@4/node_modules/zod/index.js").valid).toBe(true);
});

test.each(["src/db/a.ts", "scripts/a.ts"])("what no rule allows is denied to %s", (from) => {
  expect(ask(from, "src/ui/a.ts")).toEqual({
    valid: false,
    allowed: false,
    message: expect.stringContaining("may not import"),
  });
});

test("a bad rule is named", () => {
  expect(() => validateImport("a.ts", "b.ts", [{ from: {}, to: {}, allowed: true }], [])).toThrow(
    "needs a `tag` or a `pattern`",
  );
});

test("the package offers it", () => {
  const built = createRequire(import.meta.url)("espalier/stricture");
  expect(built.validateImport("src/ui/a.ts", "src/db/a.ts", rules, boundaries).valid).toBe(false);
});
