import type { Notice } from "../model/project/notice.ts";
import type { MoveNotice } from "../model/languages/mover.ts";
import { groupBy } from "../support/collections.ts";
import { formatLocation } from "../support/errors.ts";
import { comparePaths } from "../support/paths.ts";
import { listed } from "../support/text.ts";

export type Location = Pick<Notice, "path" | "line">;

const MOST_ALIKE = 4;

/** Whether a notice is about a reference that the user has to edit. */
export function isNotUpdated({ message }: Notice): boolean {
  return message.startsWith("not updated: ");
}

/** The location of each reference that the user has to edit, in order. */
export function referencesNotUpdated(notices: readonly MoveNotice[]): Location[] {
  return distinct(notices.filter(isNotUpdated))
    .flatMap(({ path, line, otherLines = [] }) => [line, ...otherLines].map((each) => ({ path, line: each })))
    .sort(compareNotices);
}

/**
 * Sorts notices and removes duplicates. Many notices that differ only in the quoted text become one notice
 * that lists every location.
 */
export function foldNotices(notices: readonly MoveNotice[]): Notice[] {
  const plain = distinct(notices).map(withoutOtherLines);
  const alike = groupBy(plain.sort(compareNotices), ({ message }) => message.replace(/`[^`]*`/, ""));
  return [...alike.values()].flatMap(folded).sort(compareNotices);
}

function distinct(notices: readonly MoveNotice[]): MoveNotice[] {
  return [...new Map(notices.map((notice) => [JSON.stringify(notice), notice])).values()];
}

/** Notices are printed as JSON, where `otherLines` is not a field. */
function withoutOtherLines(notice: MoveNotice): Notice {
  const plain = { ...notice };
  delete plain.otherLines;
  return plain;
}

function folded(notices: Notice[]): Notice[] {
  const [first, ...others] = notices;
  if (!first || notices.length <= MOST_ALIKE) return notices;
  const places = new Set(others.map(({ path = "", line }) => formatLocation({ file: path, line })));
  return [{ ...first, message: `${first.message}; the same applies to ${listed([...places], "and")}` }];
}

function compareNotices(a: Location, b: Location): number {
  return comparePaths(a.path ?? "", b.path ?? "") || (a.line ?? 0) - (b.line ?? 0);
}
