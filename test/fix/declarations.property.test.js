import fc from "fast-check";
import { expect, test } from "vitest";
import { planDeclarationChanges } from "../../src/fix/declarations.ts";
import { Project } from "../../src/model/project/project.ts";
import { UserError } from "../../src/support/errors.ts";
import { makeTree } from "../helpers.js";
import { outputsOf, programs } from "./programs.js";

const RUNS = 80;

const wish = fc.record({
  index: fc.nat(),
  to: fc.constantFrom(
    "src/new.js",
    "src/new.js",
    "src/lib/deep/new.js",
    "src/a.js",
    "src/b.js",
    "src/lib/c.js",
    "src/index.js",
  ),
});

/** The files after the moves. Undefined if they are refused, or if the user is told to look at the order of loading. */
async function afterMoves({ files, declarations }, wishes) {
  const chosen = new Map(wishes.map(({ index, to }) => [declarations[index % declarations.length], to]));
  const moves = Array.from(chosen, ([{ file, name }, to]) => ({
    from: file,
    names: [name],
    to: to === file ? "src/other.js" : to,
  }));
  try {
    const project = new Project(makeTree(files), { cache: false });
    const { after, notices } = await planDeclarationChanges(project, moves, { suggest: () => "" });
    if (notices.some(({ message }) => message.includes("now also run"))) return undefined;
    return { moves, files: Object.fromEntries(after.tree.files.map((path) => [path, after.text(path)])) };
  } catch (error) {
    if (error instanceof UserError && error.message.includes("cannot move")) return undefined;
    throw new Error(JSON.stringify({ moves, files }, undefined, 2), { cause: error });
  }
}

test("a program prints the same after its declarations have moved", async () => {
  const samples = fc.sample(fc.tuple(programs(), fc.array(wish, { minLength: 1, maxLength: 3 })), {
    seed: 26,
    numRuns: RUNS,
  });
  const pairs = [];
  for (const [program, wishes] of samples) {
    const moved = await afterMoves(program, wishes);
    if (moved) pairs.push({ before: program.files, after: moved.files, moves: moved.moves });
  }
  const outputs = outputsOf(pairs.flatMap(({ before, after }) => [before, after]));
  const changed = pairs
    .map((pair, at) => ({ ...pair, printed: outputs[2 * at], prints: outputs[2 * at + 1] }))
    .filter(({ printed, prints }) => printed.join("\n") !== prints.join("\n"));
  expect(changed.slice(0, 1)).toEqual([]);
  expect(outputs.flat().filter((line) => line.startsWith("THROWS"))).toEqual([]);
  expect(pairs.length).toBeGreaterThan(RUNS / 3);
});
