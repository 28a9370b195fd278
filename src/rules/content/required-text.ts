import type { FileView } from "../../kind/file-view.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Context } from "../../kind/kind.ts";
import { searchableText } from "../../kind/contents.ts";
import { insertionFix } from "../../kind/inserted-content.ts";

const NOT_TEXT: Finding = {
  message: "the file is binary, so it cannot contain the required text",
  help: "Exclude the file from the rule's `paths`.",
  keepMessage: true,
};

const LINE_ENDING_HELP =
  "The pattern would match with LF line endings. Convert the file to " +
  "LF, or add `\\r?` before each line end in the pattern.";

/** For the kinds that require some text. Returns `finding`, with its fix, unless the file's text `passes`. */
export function requireText(
  file: FileView,
  context: Context<unknown>,
  passes: (text: string) => boolean,
  finding: Finding,
): Finding | undefined {
  const text = searchableText(file);
  if (text === undefined) return NOT_TEXT;
  if (passes(text)) return undefined;
  const passesWithLf = text.includes("\r") && passes(text.replace(/\r\n?/g, "\n"));
  return {
    ...finding,
    help: passesWithLf ? LINE_ENDING_HELP : finding.help,
    fix: insertionFix(context, file.path, passes),
  };
}
