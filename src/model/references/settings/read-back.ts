// Parses an edited config again, to check that each edited string has the intended value.
import { isSafeIn } from "../../../support/encoding.ts";
import type { Span } from "../../languages/reference.ts";
import { applyEdits, type TextEdit } from "../../project/change.ts";
import type { Project } from "../../project/project.ts";
import { formatOf } from "./settings.ts";
import { everyStringIn, type WrittenString } from "./strings.ts";

export interface StringEdit extends TextEdit {
  /** The value that the parser must find here after the edit. */
  readonly value: string;
}

/** Text that needs no escaping in any format. */
const PLAIN = /^[\w./][\w./-]*$/;

/** The edits that must not be made, each with the reason. */
export function misreadEdits<Edit extends StringEdit>(
  project: Project,
  file: string,
  edits: readonly Edit[],
): Map<Edit, string> {
  const misread = new Map<Edit, string>();
  if (edits.length === 0) return misread;
  const text = project.text(file) ?? "";
  const read = (source: string): WrittenString[] =>
    formatOf(file)?.strings?.(file, source) ?? everyStringIn(file, source);
  const isReadable = read(text).length > 0;

  const areReadBack = (some: readonly Edit[]): boolean => {
    if (!isReadable) return some.every(({ value }) => PLAIN.test(value));
    const strings = read(applyEdits(text, some));
    let shift = 0;
    return some.every((edit) => {
      const start = edit.start + shift;
      shift += edit.text.length - (edit.end - edit.start);
      return valueIn(strings, { start, end: start + edit.text.length }).includes(edit.value);
    });
  };
  // One bad edit can stop the whole file from parsing, so halve the edits until it is found.
  const bisect = (some: readonly Edit[]): void => {
    if (some.length === 0 || areReadBack(some)) return;
    if (some.length === 1)
      return void misread.set(some[0]!, "that text has a different meaning in this file's syntax");
    bisect(some.slice(0, some.length >> 1));
    bisect(some.slice(some.length >> 1));
  };
  for (const edit of edits)
    if (!isSafeIn(() => project.bytes(file), edit.text)) misread.set(edit, "this file is not UTF-8");
  bisect(edits.filter((edit) => !misread.has(edit)).sort((a, b) => a.start - b.start));
  return misread;
}

/** A path may be several strings, as in `join(__dirname, "a", "b")`. */
function valueIn(strings: readonly WrittenString[], { start, end }: Span): string {
  return strings
    .filter((each) => each.start < end && start < each.end)
    .map(({ value }) => value)
    .join("/");
}
