import type { Mover } from "../../mover.ts";
import type { Move } from "../../relocation.ts";
import { followEmbeds } from "./embeds.ts";
import { warnAboutNames } from "./file-names.ts";
import { followImports } from "./imports.ts";
import { listJoinedPaths, listOldPaths } from "./mentions.ts";
import { followModFile, isModFile } from "./mod-files.ts";
import { Outcome } from "./outcome.ts";
import { editableSources, movePackages, tellAboutPackages } from "./packages.ts";

const outcomes = new WeakMap<Move, Outcome>();

export const mover: Mover = {
  follows: (_project, path) => path.endsWith(".go") || isModFile(path),
  follower:
    (move) =>
    ({ path }) => {
      const { edits, broken, spans } = outcomeOf(move).of(path);
      return { edits, broken, notices: [], spans: spans.toSorted((a, b) => a.start - b.start) };
    },
  effectsOf: outcomeOf,
  mayCaptureImports: () => false,
  companionsOf: () => [],
  damageTo: () => undefined,
};

function outcomeOf(move: Move): Outcome {
  if (!outcomes.has(move)) outcomes.set(move, plan(move));
  return outcomes.get(move)!;
}

function plan(move: Move): Outcome {
  const { before, relocation } = move;
  const outcome = new Outcome(move);
  warnAboutNames(move, outcome);
  const sources = editableSources(move);
  if (sources.length === 0) return outcome;
  const packages = movePackages(move, sources, outcome);
  // A package whose move is refused has no new import path to work with.
  if (outcome.isRefused) return outcome;
  const context = { move, packages, outcome };
  const movesGo = [...relocation.moves.keys()].some((path) => mover.follows(before, path));
  for (const file of sources) {
    if (movesGo) followImports(context, file);
    followEmbeds(context, file);
    if (movesGo) listJoinedPaths(context, file);
  }
  if (!movesGo) return outcome;

  for (const path of before.tree.files)
    if (isModFile(path) && relocation.newPath(path) !== undefined) followModFile(context, path);
  const moved = [...packages.values()].filter(({ path, newPath }) => path !== newPath);
  tellAboutPackages(move, moved, outcome);
  if (moved.length > 0) listOldPaths(context, moved);
  return outcome;
}
