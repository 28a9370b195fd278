import type { Node } from "@oxc-project/types";
import type { TextEdit } from "../../../../project/change.ts";
import type { Span } from "../../../reference.ts";
import { FILE_COMMENT } from "../../syntax/extents.ts";
import type { Part, TopLevel } from "../declarations/top-level.ts";
import { removalOf } from "../removal.ts";

/** These comments apply to a region of the file, and not to the statement below them. */
const SECTION_COMMENT = /^\s*(?:#(?:end)?region\b|(?:es|ox)lint-enable\b)/;

/** The edits of one script, as they are collected. */
export class EditDraft {
  readonly edits: TextEdit[] = [];
  /** The statements that no longer import or export anything. */
  readonly unlinked = new Set<Node>();
  /** Why the edits cannot be made. The first reason is kept. */
  obstacle: string | undefined;
  readonly newline: string;
  readonly semicolon: string;
  readonly #top: TopLevel;
  readonly #removed: Span[] = [];

  constructor(top: TopLevel) {
    const { text, parts } = top;
    this.#top = top;
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    const endings = parts.map(({ statement }) => text[statement.end - 1]);
    this.semicolon = endings.includes(";") || endings.every((last) => last === "}") ? ";" : "";
  }

  replace(start: number, end: number, text = ""): void {
    this.edits.push({ start, end, text });
  }

  /** Removes the statement of a part, with the comments that belong to it. */
  remove({ statement, extent }: Part): void {
    const { text, tree } = this.#top;
    const above = tree.comments.filter(({ start, end }) => start >= extent.start && end <= statement.start);
    const lastToKeep = above.findLastIndex(
      ({ value, end }, at) =>
        FILE_COMMENT.test(value) ||
        SECTION_COMMENT.test(value) ||
        /\n\s*\n/.test(text.slice(end, above[at + 1]?.start ?? statement.start)),
    );
    const start = lastToKeep === -1 ? extent.start : (above[lastToKeep + 1] ?? statement).start;
    this.#removed.push({ start, end: extent.end });
    this.unlinked.add(statement);
  }

  /** All the edits. With `lastLine`, that line is added at the end of the file. */
  finish(lastLine?: string): TextEdit[] {
    const { text } = this.#top;
    const removals = removalOf(text, this.#removed);
    if (lastLine === undefined) return [...this.edits, ...removals];
    const whole = removals.find(({ start, end }) => start === 0 && end === text.length);
    if (whole) return [{ ...whole, text: lastLine + this.newline }];
    const end = text.trimEnd().length;
    return [...this.edits, ...removals, { start: end, end, text: this.newline.repeat(2) + lastLine }];
  }
}
