// What a move means for one file: edits, reasons to refuse the move, and things that the user must look at.
import { LineIndex } from "../../../../support/positions.ts";
import type { BrokenReference, Consequence, ReferenceEdit } from "../../mover.ts";
import type { Span } from "../../reference.ts";
import type { Location, Obstacle, Renaming } from "./renaming.ts";

export class Outcome {
  readonly edits: ReferenceEdit[] = [];
  readonly broken: BrokenReference[] = [];
  readonly consequences: Consequence[] = [];
  readonly names: Renaming;
  readonly text: string;
  #lines: LineIndex | undefined;

  constructor(names: Renaming, text: string) {
    this.names = names;
    this.text = text;
  }

  replace({ start, end }: Span, text: string, target?: Location): void {
    if (this.text.slice(start, end) !== text) this.edits.push({ start, end, text, target: target?.file });
  }

  refuse(offset: number, target: Location | undefined, { problem, rival }: Obstacle): void {
    const { path } = this.names;
    const reason = `the import at ${path}:${this.#lineAt(offset)} would break: ${problem}`;
    this.broken.push({ path, target: target && (target.file ?? target.path), obstacle: rival, reason });
  }

  /** `cause` is the old location of the module whose move makes the line wrong. */
  list(offset: number, cause: Location, message: string): void {
    const line = this.#lineAt(offset);
    if (this.consequences.at(-1)?.notice.line === line) return;
    this.consequences.push({
      from: cause.file ?? cause.path,
      notice: { path: this.names.newPath, line, message },
    });
  }

  listOldName(offset: number, name: string, module: Location): void {
    const moved = this.names.moved(module)!;
    this.list(
      offset,
      module,
      `not updated: the module \`${name}\` moved to ${moved.file ?? moved.path}, but this line still uses the old name`,
    );
  }

  /** The line that the offset is on once the edits are made. */
  #lineAt(offset: number): number {
    const breaks = (text: string): number => text.split("\n").length;
    const added = this.edits
      .filter(({ end }) => end <= offset)
      .reduce((sum, { start, end, text }) => sum + breaks(text) - breaks(this.text.slice(start, end)), 0);
    return (this.#lines ??= new LineIndex(this.text)).position(offset).line + added;
  }
}
