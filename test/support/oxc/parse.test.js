import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { parseSync } from "oxc-parser";
import { expect, test } from "vitest";
import { LIMITS } from "../../../src/support/limits.ts";
import { parseSafely } from "../../../src/support/oxc/parse.ts";
import { stackBound } from "../../../src/support/oxc/stack-bound.ts";
import { packageRoot } from "../../../src/support/package-root.ts";
import { DEEP_SOURCES } from "./deep-sources.js";

const TSX = { lang: "tsx", astType: "ts" };

// A bound that is too low ends the test's process, which fails the run.
test("the stack bound is enough for each way to nest", async () => {
  // The sources have a bound of half the stack, as they do in `parseSafely`.
  const stackSizeMb = 4;
  const sources = Object.values(DEEP_SOURCES).map((source) =>
    source(Math.floor((1000 * stackSizeMb * 500_000) / stackBound(source(1000)))),
  );
  const worker = new Worker(
    `const { parentPort, workerData: { parser, sources, options } } = require("node:worker_threads");
     parentPort.postMessage(sources.map((code) => require(parser).parseSync("a", code, options)).length);`,
    {
      eval: true,
      workerData: { parser: `${packageRoot}/dist/oxc-parser.cjs`, sources, options: TSX },
      resourceLimits: { stackSizeMb },
    },
  );
  const parsed = await new Promise((resolve, reject) => worker.on("message", resolve).on("error", reject));
  expect(parsed).toBe(sources.length);
});

test.each(Object.keys(DEEP_SOURCES))("%s past the limit give an error and no tree", (name) => {
  const { program, errors } = parseSafely("a", DEEP_SOURCES[name](LIMITS.syntaxDepth + 1), TSX);
  expect(program.body).toEqual([]);
  expect(errors).toHaveLength(1);
});

test("a source that needs more than the usual thread's stack", () => {
  const { errors } = parseSafely("a", DEEP_SOURCES["unclosed parentheses"](250_000), TSX);
  expect(errors).toHaveLength(1);
});

test("a source that could need more stack than the limit is not tried", () => {
  expect(parseSafely("a", "(".repeat(1_000_000), TSX).errors).toEqual([
    { message: "it has too many brackets and operators", start: 0, end: 0 },
  ]);
});

test("a long source has the same tree when another thread parses it", () => {
  const own = readFileSync(`${packageRoot}/src/support/oxc/parse.ts`, "utf8").replace(
    /^import .*|^export /gm,
    "",
  );
  const code = `{ /* é 😀 */ 1n; /a/g; ${own} }\n`.repeat(20);
  expect(stackBound(code)).toBeGreaterThan(8_000_000);
  const { program, comments, errors } = parseSafely("a.ts", code);
  const expected = parseSync("a.ts", code);
  expect(errors).toEqual([]);
  expect(program).toEqual(expected.program);
  expect(comments).toEqual(expected.comments);
});
