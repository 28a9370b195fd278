import type { Consequence, Mover } from "../../mover.ts";
import type { Move } from "../../relocation.ts";
import { isInEnvironment, isPythonFile, modulePathOf } from "../source-files.ts";
import { consequencesOf, refusalOf } from "./consequences.ts";
import { followSource } from "./follow-source.ts";
import { followText, isEditable, mayNameModules } from "./follow-text.ts";
import { newCycles } from "./load-order.ts";
import { Outcome } from "./outcome.ts";
import { companionsOf, emptyFilesFor } from "./packages.ts";
import { Renaming } from "./renaming.ts";

interface PythonMoves {
  /** By the old path of each file. */
  readonly outcomes: ReadonlyMap<string, Outcome>;
  readonly consequences: Consequence[];
}

const plans = new WeakMap<Move, PythonMoves>();

export const mover: Mover = {
  follows: (_project, path) => isPythonFile(path) || isEditable(path),
  follower:
    (move) =>
    ({ path }) => {
      const { edits = [], broken = [] } = planOf(move).outcomes.get(path) ?? {};
      return { edits, broken, notices: [], spans: edits.toSorted((a, b) => a.start - b.start) };
    },
  effectsOf(move) {
    const { outcomes, consequences } = planOf(move);
    const listedIn = (isCode: boolean): Consequence[] =>
      [...outcomes].flatMap(([path, outcome]) =>
        mover.follows(move.before, path) === isCode ? outcome.consequences : [],
      );
    // An old name in a document does not change what the program does.
    return {
      notices: listedIn(false).map(({ notice }) => notice),
      consequences: [...consequences, ...listedIn(true)],
    };
  },
  mayCaptureImports: () => false,
  companionsOf,
  emptyFilesFor,
  damageTo: () => undefined,
};

function planOf(move: Move): PythonMoves {
  if (!plans.has(move)) plans.set(move, makePlan(move));
  return plans.get(move)!;
}

function makePlan(move: Move): PythonMoves {
  const { before, relocation } = move;
  const { tree } = before;
  const moved = new Map([...relocation.moves].filter(([from]) => isPythonFile(from) && tree.hasFile(from)));
  const outcomes = new Map<string, Outcome>();
  if (moved.size === 0) return { outcomes, consequences: [] };

  const lastNames = new Set([...moved.keys()].flatMap((file) => modulePathOf(file).split("/")));
  for (const path of tree.files) {
    const isSource = isPythonFile(path);
    const newPath = isSource || mayNameModules(path) ? relocation.newPath(path) : undefined;
    if (newPath === undefined || tree.symlinks.has(path) || isInEnvironment(tree, path)) continue;
    const outcome = new Outcome(new Renaming(move, path, newPath), before.text(path) ?? "");
    outcomes.set(path, outcome);
    const reason = moved.has(path) ? refusalOf(move, path, newPath) : undefined;
    if (reason !== undefined) outcome.broken.push({ path, target: path, obstacle: undefined, reason });
    else if (isSource) followSource(outcome);
    else followText(outcome, lastNames);
  }
  return { outcomes, consequences: [...consequencesOf(move, moved), ...newCycles(move, moved)] };
}
