import * as v from "valibot";
import { searchTimer } from "../../support/regex-guard.ts";
import { compileRegex } from "../../support/regex.ts";
import type { Finding } from "../finding.ts";
import { compiled } from "../options.ts";

/** Even a safe regex is tried at each offset, which can take minutes on a text much longer than this. */
const UNTIMED_LENGTH = 20_000;

/** A user's regex, for searching text of any length. */
export interface Pattern {
  /** As it was written. */
  text: string;
  find(subject: string): RegExpExecArray | null;
}

export const pattern = v.pipe(
  v.string(),
  compiled((text: string): Pattern => {
    const regex = compileRegex(text);
    const timed = searchTimer(text);
    return {
      text,
      find: (subject) =>
        subject.length < UNTIMED_LENGTH ? regex.exec(subject) : timed(subject, () => regex.exec(subject)),
    };
  }),
);

/** For kinds that demand a match. */
export const NOT_TEXT: Finding = {
  message: "the file is binary, so it cannot hold the required text",
  help: "Leave it out of the rule's `paths`.",
  keepMessage: true,
};

/** The advice for text that fails a test only because of its line endings. */
export function lineEndingAdvice(text: string, passes: (text: string) => boolean): string | undefined {
  if (!text.includes("\r") || !passes(text.replace(/\r\n?/g, "\n"))) return undefined;
  return "It would match with LF line endings. Convert the file, or let the pattern take `\\r?` before a line's end.";
}
