// What a move means for Go: edits, reasons to refuse the move, and things that the user must look at.
import { getOrCreate } from "../../../../support/collections.ts";
import { LineIndex } from "../../../../support/positions.ts";
import type { BrokenReference, Consequence, MoveEffects, MoveNotice, ReferenceEdit } from "../../mover.ts";
import type { Span } from "../../reference.ts";
import type { Move } from "../../relocation.ts";

/** Every path argument is an old path. */
export class Outcome implements MoveEffects {
  readonly notices: MoveNotice[] = [];
  readonly consequences: Consequence[] = [];
  isRefused = false;
  readonly #move: Move;
  readonly #files = new Map<string, { edits: ReferenceEdit[]; broken: BrokenReference[]; spans: Span[] }>();

  constructor(move: Move) {
    this.#move = move;
  }

  /** `spans` are the parts of the file's text that were dealt with. */
  of(path: string) {
    return getOrCreate(this.#files, path, () => ({ edits: [], broken: [], spans: [] }));
  }

  /** `path` is a Go file, and `cause` the file whose move is to blame. */
  refuse(path: string, cause: string, reason: string): void {
    this.isRefused = true;
    this.of(path).broken.push({ path, target: cause, obstacle: undefined, reason });
  }

  /** Something that does not change what the program does. */
  tell(path: string, message: string, offset?: number, otherLines?: number[]): void {
    this.notices.push(this.#noticeAt(path, message, offset, otherLines));
  }

  /** Something that may change what the program does, so that a fix needs `--unsafe` to move `cause`. */
  warn(cause: string, path: string, message: string, offset?: number, otherLines?: number[]): void {
    this.consequences.push({ from: cause, notice: this.#noticeAt(path, message, offset, otherLines) });
  }

  lineAt(path: string, offset: number): number {
    return new LineIndex(this.#move.before.text(path) ?? "").position(offset).line;
  }

  #noticeAt(path: string, message: string, offset: number | undefined, otherLines?: number[]): MoveNotice {
    return {
      path: this.#move.relocation.newPath(path) ?? path,
      ...(offset !== undefined && { line: this.lineAt(path, offset) }),
      message,
      otherLines,
    };
  }
}
