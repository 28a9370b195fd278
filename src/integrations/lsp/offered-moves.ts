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
 * The moves that the server sent to the editor, together with their edits. When the editor performs such a
 * move, it sends a rename request as for any other. Updating the references again would break them.
 */
export class OfferedMoves {
  readonly #edits = new Map<string, EditedFile[]>();

  offer(moves: readonly OfferedMove[], plan: Plan): void {
    const edited = plan.files.flatMap(({ from, to, bytes }) =>
      from !== undefined && bytes ? [{ paths: [from, to ?? from], text: withLf(decode(bytes)) }] : [],
    );
    // A single move that needs no edit can safely be handled again.
    if (edited.length === 0 && plan.moves.length === 1) return;
    for (const move of moves) this.#edits.set(keyOf(move), edited);
  }

  /** Whether each of the moves was offered, and its edits were made. Each offer is used only once. */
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

/** An editor uses one line ending for a whole buffer, so texts are compared with LF. */
function withLf(text: string): string {
  return text.replaceAll("\r\n", "\n");
}
