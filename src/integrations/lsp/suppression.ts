import { parseSuppressions } from "../../engine/suppressions.ts";
import { isComponentFile, isSourceFile } from "../../model/languages/javascript/source-files.ts";
import { parseSource } from "../../model/languages/javascript/syntax/syntax.ts";
import { basename, extname } from "../../support/paths.ts";
import { LineIndex } from "../../support/positions.ts";

/** Text to insert. The reason, if one is still needed, belongs between `before` and `after`. */
export interface Insertion {
  offset: number;
  before: string;
  after: string | undefined;
}

type Comment = readonly [open: string, close: string];

const SLASHES: Comment = ["//", ""];
const JSX: Comment = ["{/*", " */}"];
const MARKUP: Comment = ["<!--", " -->"];

const COMMENTS = new Map(
  (
    [
      [
        SLASHES,
        ".c .cc .cpp .cs .dart .go .h .hpp .java .json5 .jsonc .kt .less .proto .rs .scala .scss .swift",
      ],
      [
        ["#", ""],
        ".bash .ex .exs .graphql .nix .pl .ps1 .py .r .rb .sh .tf .toml .yaml .yml .zsh Dockerfile Makefile",
      ],
      [["/*", " */"], ".css"],
      [["--", ""], ".hs .lua .sql"],
      [MARKUP, ".htm .html .md .svg .xml"],
    ] satisfies [Comment, string][]
  ).flatMap(([comment, names]) => names.split(" ").map((name) => [name, comment as Comment])),
);

/** What only works at the very start of a file: a shebang, an XML declaration, front matter. */
const OPENING = /^(?:#!|<\?xml).*|^---\r?\n[^]*?\n---/;

/**
 * The comment that suppresses a rule on a line, or in the whole file if `line` is undefined. Undefined if no
 * comment is possible there.
 */
export function suppressionOf(
  path: string,
  text: string,
  id: string,
  line: number | undefined,
): Insertion | undefined {
  const lines = new LineIndex(text);
  const wholeFile = line === undefined;
  // Only the line directly above counts, so a second rule is added to the existing comment.
  const above = wholeFile
    ? undefined
    : parseSuppressions(text).find((known) => !known.wholeFile && known.id !== "" && known.line === line - 1);
  if (above) {
    const [directive] = /^.*?espalier-ignore-next-line[ \t]+/.exec(lines.lineText(above.line))!;
    return {
      offset: lines.offset({ line: above.line, column: directive.length + 1 }),
      before: `${id}, `,
      after: undefined,
    };
  }

  const opening = OPENING.exec(text)?.[0];
  const firstFree = opening === undefined ? 1 : lines.position(opening.length).line + 1;
  const target = line ?? firstFree;
  // Astro's front matter is code, and takes comments.
  if (target > lines.lineCount || (target < firstFree && !(target > 1 && isSourceFile(path))))
    return undefined;
  const offset = lines.offset({ line: target, column: 1 });
  const indent = wholeFile ? "" : /^[ \t]*/.exec(lines.lineText(target))![0];
  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const using = ([open, close]: Comment): Insertion => ({
    offset,
    before: `${indent}${open} espalier-ignore-${wholeFile ? "file" : "next-line"} ${id} -- `,
    after: close + lineBreak,
  });

  if (!isSourceFile(path)) {
    const comment = COMMENTS.get(extname(path) || basename(path));
    return comment && using(comment);
  }
  // Inside JSX `//` is text, and inside a template string everything is.
  const inCode = [SLASHES, JSX].map(using).find((insertion) => makesComment(path, text, insertion));
  return inCode ?? (isComponentFile(path) ? using(MARKUP) : undefined);
}

function makesComment(path: string, text: string, { offset, before, after }: Insertion): boolean {
  const { comments } = parseSource(path, text.slice(0, offset) + before + after + text.slice(offset));
  return comments.some(({ start }) => start >= offset && start < offset + before.length);
}
