import { dirname, isWithin } from "../support/paths.ts";
import type { Change } from "../model/project/change.ts";
import type { Draft } from "./draft.ts";
import type { DraftPaths } from "./names.ts";
import type { ChangeOf } from "./refusal.ts";
import { loadMovers } from "../model/languages/languages.ts";

type MoveChange = ChangeOf<"move">;

/**
 * The moves of the snapshots, mocks, declaration files and variants that belong to moved files. Each maps to
 * the move that caused it.
 */
export async function companionMoves(
  { withIgnored, options }: Draft,
  names: DraftPaths,
  changes: readonly Change[],
): Promise<Map<MoveChange, MoveChange>> {
  const asked = changes.filter((change) => change.type === "move");
  const moves = new Map<MoveChange, MoveChange>();
  if (asked.length === 0 || options.companions === false) return moves;
  const movers = await loadMovers();
  const leaving = new Set(changes.flatMap((change) => (change.type === "delete" ? change.path : [])));
  for (const { from } of asked) leaving.add(from);
  const arriving = new Set(asked.map(({ to }) => to));

  // A variant can have a mock of its own, so the list grows during the loop.
  const pending = [...asked];
  for (const subject of pending) {
    for (const companion of movers.flatMap((mover) =>
      mover.companionsOf(withIgnored.current, subject.from),
    )) {
      const to = companion.beside(subject.to);
      if (to === undefined || to === companion.path || leaving.has(companion.path) || arriving.has(to))
        continue;
      const move: MoveChange = { type: "move", from: companion.path, to };
      leaving.add(move.from);
      arriving.add(to);
      moves.set(move, moves.get(subject) ?? subject);
      pending.push(move);
    }
  }
  // If the new path is already taken, the companion stays where it is and gets a notice.
  for (const move of moves.keys()) if (names.has(move.to) && !leaving.has(move.to)) moves.delete(move);
  return moves;
}

/**
 * The empty files that a language needs next to moved files, such as `__init__.py`. Each maps to the move
 * that caused it.
 */
export async function companionFiles(
  { withIgnored }: Draft,
  changes: readonly Change[],
): Promise<Map<Change, MoveChange>> {
  const moves = changes.filter((change) => change.type === "move");
  const movers = moves.length > 0 ? await loadMovers() : [];
  const paths = movers
    .flatMap((mover) => mover.emptyFilesFor?.(withIgnored.current, moves) ?? [])
    .filter((path) => !changes.some((change) => change.type === "create" && change.path === path));
  const causeOf = (path: string): MoveChange => moves.find(({ to }) => isWithin(to, dirname(path)))!;
  return new Map(paths.map((path) => [{ type: "create", path, content: "" }, causeOf(path)]));
}
