import { stronglyConnected } from "../../model/graph/queries.ts";
import { getOrCreate } from "../../support/collections.ts";
import { comparePaths } from "../../support/paths.ts";
import { abridged, listed } from "../../support/text.ts";
import { companionsIn, isTest } from "./companions.ts";
import { arrange } from "./folders.ts";
import { assignPaths } from "./naming.ts";
import type { Companion, PlacementOptions, Sketch } from "./sketch.ts";
import { isInTestFolder } from "../../model/project/roles.ts";

export interface PlannedMove {
  from: string;
  to: string;
  /** The end of the message, after "because". */
  reason: string;
  /** The file that this one is a companion of. */
  subject?: string;
}

export interface Placement {
  moves: PlannedMove[];
  /** Import cycles that no other file imports. They have no parent file, so they are not moved. */
  strandedCycles: string[][];
}

const MAX_ROUNDS = 10;

/** Computes where each file belongs. The result is stable: a second run on the result moves nothing. */
export function layOut(sketch: Sketch, shape: PlacementOptions): Placement {
  let companions = companionsIn(sketch);
  const first = layOutOnce(sketch, companions, shape);
  const byTarget = new Map(first.moves.map((move) => [move.to, move]));
  // A move can change a file's role: `cart.css` becomes a companion when it moves next to its importer `cart.ts`.
  for (let round = 1, { moves } = first; moves.length > 0 && round < MAX_ROUNDS; round++) {
    const targets = new Map(moves.map(({ from, to }) => [from, to]));
    const moved = (path: string): string => targets.get(path) ?? path;
    const [before, companionsBefore] = [sketch, companions];
    sketch = renamed(before, moved);
    companions = companionsIn(sketch);
    const keepsRole = (path: string): boolean => {
      const subject = companionsBefore.get(path)?.subject;
      return (
        companions.get(moved(path))?.subject === (subject && moved(subject)) &&
        before.isPinned(moved(path)) === before.isPinned(path) &&
        isTest(moved(path), before.root) === isTest(path, before.root)
      );
    };
    if (before.files.every(keepsRole)) break;

    moves = layOutOnce(sketch, companions, shape).moves;
    const combined = moves.map((move) => ({ ...(byTarget.get(move.from) ?? move), to: move.to }));
    for (const { from } of moves) byTarget.delete(from);
    for (const move of combined) byTarget.set(move.to, move);
  }
  return { ...first, moves: [...byTarget.values()].filter(({ from, to }) => from !== to) };
}

function renamed(sketch: Sketch, moved: (path: string) => string): Sketch {
  return {
    ...sketch,
    files: sketch.files.map(moved).sort(comparePaths),
    imports: new Map([...sketch.imports].map(([from, imported]) => [moved(from), imported.map(moved)])),
  };
}

function layOutOnce(
  sketch: Sketch,
  companions: ReadonlyMap<string, Companion>,
  shape: PlacementOptions,
): Placement {
  const subjects = sketch.files.filter((file) => !companions.has(file));
  const imports = owningImports(sketch, companions);
  const tops = unreachedGroups(subjects, imports);
  const staying = new Set(tops.flat());
  for (const [from, imported] of imports)
    imports.set(
      from,
      imported.filter((to) => !staying.has(to)),
    );

  const arrangement = arrange(sketch, staying, imports, shape);
  const moves: PlannedMove[] = [];
  for (const [from, to] of assignPaths(sketch, arrangement, companions)) {
    if (from === to) continue;
    const subject = companions.get(from)?.subject;
    const importers = arrangement.importers.get(from) ?? [];
    moves.push({
      from,
      to,
      subject,
      reason: subject === undefined ? importedBy(importers) : `it moves together with ${subject}`,
    });
  }
  return {
    moves,
    strandedCycles: tops.filter((group) => group.length > 1).map((group) => group.sort(comparePaths)),
  };
}

/** The imports that determine where a file belongs: from non-test code to a file that may move. */
function owningImports(sketch: Sketch, companions: ReadonlyMap<string, Companion>): Map<string, string[]> {
  const { root, isPinned } = sketch;
  const subjectOf = (file: string): string => companions.get(file)?.subject ?? file;
  const code = new Set(sketch.files.filter((file) => !isTest(file, root)));
  const movable = new Set([...code].filter((file) => !isPinned(file)));
  const imports = new Map<string, Set<string>>();
  for (const [file, imported] of sketch.imports) {
    const from = subjectOf(file);
    if (!code.has(file) || !code.has(from)) continue;
    const targets = getOrCreate(imports, from, () => new Set());
    for (const to of imported.map(subjectOf)) if (to !== from && movable.has(to)) targets.add(to);
  }

  // Helpers in a folder of tests are test code too, unless non-test code imports them.
  const counts = new Map<string, number>();
  for (const targets of imports.values()) for (const to of targets) counts.set(to, (counts.get(to) ?? 0) + 1);
  const isHelper = (file: string): boolean =>
    !counts.get(file) && isInTestFolder(file.slice(root.length)) && !isPinned(file);
  const helpers = [...imports.keys()].filter(isHelper);
  for (const helper of helpers) {
    for (const to of imports.get(helper) ?? []) {
      counts.set(to, counts.get(to)! - 1);
      if (isHelper(to)) helpers.push(to);
    }
    imports.delete(helper);
  }
  return new Map([...imports].map(([from, targets]) => [from, [...targets]]));
}

/** The single files and the cycles that nothing else imports. */
function unreachedGroups(
  files: readonly string[],
  imports: ReadonlyMap<string, readonly string[]>,
): string[][] {
  const reached = new Set<string>();
  const groups: string[][] = [];
  for (const group of stronglyConnected(files, (file) => imports.get(file) ?? []).reverse()) {
    if (!group.some((file) => reached.has(file))) groups.push(group);
    for (const file of group) for (const to of imports.get(file) ?? []) reached.add(to);
  }
  return groups;
}

function importedBy(importers: string[]): string {
  if (importers.length === 1) return `only ${importers[0]} imports it`;
  const named = abridged(importers.sort(comparePaths), importers.length > 3 ? 2 : 3);
  return `${listed(named, "and")} import it`;
}
