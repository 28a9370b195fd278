import type { Plan } from "../../fix/plan.ts";
import type { Project } from "../../model/project/project.ts";
import { decode } from "../../support/encoding.ts";

interface OfferedMove {
  from: string;
  to: string;
}

interface EditedFile {
  /** Before and after the move. */
  paths: string[];
  text: string;
}

/**
 * The moves that the editor was asked to make, each after the edits that follow it. When it gets to such a
 * move, it announces it like any other, and following it again would rewrite what is already right.
 */
export class OfferedMoves {
  readonly #edits = new Map<string, EditedFile[]>();

  offer(moves: readonly OfferedMove[], plan: Plan): void {
    const edited = plan.files.flatMap(({ from, to, bytes }) =>
      from !== undefined && bytes ? [{ paths: [from, to ?? from], text: withLf(decode(bytes)) }] : [],
    );
    // A lone move that needs no edit can be followed any number of times.
    if (edited.length === 0 && plan.moves.length === 1) return;
    for (const move of moves) this.#edits.set(keyOf(move), edited);
  }

  /** Whether each of the moves was offered and has its edits made. An offer counts once. */
  wereFollowed(moves: readonly OfferedMove[], project: Project): boolean {
    const isMade = ({ paths, text }: EditedFile): boolean =>
      paths.some((path) => project.tree.hasFile(path) && withLf(project.text(path) ?? "") === text);
    const followed = moves.every((move) => this.#edits.get(keyOf(move))?.every(isMade));
    for (const move of moves) this.#edits.delete(keyOf(move));
    return followed;
  }
}

function keyOf({ from, to }: OfferedMove): string {
  return `${from}\0${to}`;
}

/** An editor gives all the lines of a buffer one ending. */
function withLf(text: string): string {
  return text.replaceAll("\r\n", "\n");
}
