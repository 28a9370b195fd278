import * as v from "valibot";
import { searchTimer } from "../support/patterns/regex/guard.ts";
import { compileRegex } from "../support/patterns/regex/regex.ts";
import { regexAs } from "./options.ts";

/** Even a safe regex is tried at each offset, which can take minutes on a text much longer than this. */
const UNTIMED_LENGTH = 20_000;

/** A user's regex, for searching text of any length. */
export interface Pattern {
  /** As it was written. */
  text: string;
  find(subject: string): RegExpExecArray | null;
  findAll(subject: string): RegExpExecArray[];
  count(subject: string): number;
}

export const pattern = regexAs((text): Pattern => {
  const regex = compileRegex(text);
  const timed = searchTimer(text);
  const search = <T>(subject: string, run: () => T): T =>
    subject.length < UNTIMED_LENGTH ? run() : timed(subject, run);
  let global: RegExp | undefined;
  const everywhere = (): RegExp => (global ??= compileRegex(text, "g"));
  return {
    text,
    find: (subject) => search(subject, () => regex.exec(subject)),
    findAll: (subject) => search(subject, () => [...subject.matchAll(everywhere())]),
    count: (subject) => search(subject, () => subject.match(everywhere())?.length ?? 0),
  };
});

/** A pattern whose first group is the text that is wanted. */
export const capturingPattern = v.pipe(
  pattern,
  v.check(({ text }) => groupsOf(text).count > 0, "the pattern needs a group, as in `version (\\d+)`"),
);

/** The groups of a valid pattern. Adding an empty alternative makes the pattern match, which reveals its groups. */
export function groupsOf(text: string): { count: number; names: string[] } {
  const { source, flags } = compileRegex(text);
  const match = new RegExp(`|${source}`, flags).exec("")!;
  return { count: match.length - 1, names: Object.keys(match.groups ?? {}) };
}
