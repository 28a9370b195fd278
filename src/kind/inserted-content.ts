// The text that `file_create`, `file_prepend` and `file_append` write.
import * as v from "valibot";
import { applyEdits, type TextEdit } from "../model/project/change.ts";
import { readInsideRoot } from "../model/project/on-disk.ts";
import type { Project } from "../model/project/project.ts";
import { decode } from "../support/encoding.ts";
import type { Finding } from "./finding.ts";
import type { Context, OptionsOf, Setup } from "./kind.ts";
import { described, projectPath } from "./options.ts";
import { lineEndingOf } from "./contents.ts";
import { textFix } from "./text-fix.ts";
import type { FixSetting } from "./rule.ts";

export const contentArguments = {
  content: described("The text to write.", v.optional(v.string())),
  content_from: described(
    "A file that contains the text. The path is relative to the root.",
    v.optional(projectPath),
  ),
};

/** A `prepare` for kinds whose fix takes `contentArguments`. */
export function requiringContent<Options>(options: Options, { fix, place }: Setup): Options {
  if (fix && (fix.arguments.content === undefined) === (fix.arguments.content_from === undefined)) {
    throw place.at("fix", fix.operation).error("give either `content` or `content_from`");
  }
  return options;
}

export function contentOf(fix: FixSetting, project: Project): Buffer | { declined: string } {
  const { content = "", content_from } = fix.arguments as OptionsOf<typeof contentArguments>;
  if (content_from === undefined) return Buffer.from(content);
  const source = readInsideRoot(project, content_from);
  return "bytes" in source ? source.bytes : { declined: `${content_from} cannot be used: ${source.problem}` };
}

/** Adds the content with the file's own line ending, but only if the file then passes the rule. */
export function insertionFix(
  context: Context<unknown>,
  path: string,
  satisfies: (text: string) => boolean,
): Finding["fix"] {
  const { fix } = context.rule;
  const atTop = fix?.operation === "file_prepend";
  return textFix(context, path, `Add the text at the ${atTop ? "top" : "end"}`, (text) => {
    const source = contentOf(fix!, context.project);
    if ("declined" in source) return source;
    const content = decode(source).replace(/\r?\n/g, (own) =>
      text.includes("\n") ? lineEndingOf(text) : own,
    );
    const edits = [insertion(text, atTop ? shebangLength(text) : text.length, content)];
    if (satisfies(applyEdits(text, edits))) return { edits };
    return { declined: "the fix's content would not satisfy the rule's pattern" };
  });
}

/** `#![` starts a Rust attribute. */
function shebangLength(text: string): number {
  return /^#!(?!\[)[^\n]*\n?/.exec(text)?.[0].length ?? 0;
}

function insertion(text: string, offset: number, content: string): TextEdit {
  const wouldJoinLines = offset > 0 && text[offset - 1] !== "\n" && !/^\r?\n/.test(content);
  return { start: offset, end: offset, text: wouldJoinLines ? lineEndingOf(text) + content : content };
}
