// Go's modules. go.mod and go.work share one syntax: directives that stand alone or in `( )` blocks.
import { LineIndex } from "../../../support/positions.ts";
import type { Ecosystem } from "../package.ts";

export const go: Ecosystem = {
  manifests: ["go.mod"],
  workspaceFiles: ["go.work"],
  read(project, [path]) {
    const file = parseModFile(project.text(path!) ?? "");
    const production = new Map(
      argumentsOf(file, "require").map(([name, version]) => [name!.text, version!.text]),
    );
    return { manifest: {}, name: argumentsOf(file, "module")[0]?.[0]!.text, dependencies: { production } };
  },
};

/** `text` has no quotes. The span includes them. */
export interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface ModFile {
  /** The valid directives only. */
  readonly directives: readonly { verb: string; words: readonly Word[] }[];
  readonly problem: { message: string; line: number } | undefined;
}

/** The usual form of each directive that espalier reads, and a test of its arguments. */
const FORMS = new Map<string, [form: string, fits: (words: readonly string[]) => boolean]>([
  ["module", ["module PATH", ({ length }) => length === 1]],
  ["require", ["require PATH VERSION", ({ length }) => length === 2]],
  ["use", ["use FOLDER", ({ length }) => length === 1]],
  ["tool", ["tool PATH", ({ length }) => length === 1]],
  ["replace", ["replace PATH => FOLDER", isReplacement]],
]);
const OTHER_VERBS = new Set(["go", "toolchain", "godebug", "exclude", "retract", "ignore"]);
const TOKEN = /\/\/.*|"(?:[^"\\\n]|\\.)*"|`[^`\n]*`|=>|[()\n"`]|(?:(?!\/\/|=>)[^\s()"`])+/g;

function isReplacement(words: readonly string[]): boolean {
  const arrow = words.indexOf("=>");
  return [arrow, words.length - arrow - 1].every((count) => count === 1 || count === 2);
}

/** Invalid lines are skipped. The first of them is returned as `problem`. */
export function parseModFile(text: string): ModFile {
  const directives: { verb: string; words: Word[] }[] = [];
  let problem: ModFile["problem"];
  const complain = ({ start }: Word, message: string): void => {
    problem ??= { message, line: new LineIndex(text).position(start).line };
  };
  let block: Word | undefined;
  for (const line of linesOf(text)) {
    const texts = line.map((word) => word.text);
    const opensBlock = texts[1] === "(";
    if (block && opensBlock) complain(block, "this `(` is never closed");
    if (opensBlock || (block && texts[0] === ")")) {
      block = opensBlock && texts[2] !== ")" ? line[0] : undefined;
      continue;
    }
    const [verb, ...words] = block ? [block, ...line] : line;
    const [form, fits] = FORMS.get(verb!.text) ?? [];
    if (texts.includes('"') || texts.includes("`")) complain(line[0]!, "a quote is never closed");
    else if (fits?.(words.map((word) => word.text))) directives.push({ verb: verb!.text, words });
    else if (form !== undefined) complain(line[0]!, `expected \`${form}\``);
    else if (!OTHER_VERBS.has(verb!.text)) complain(verb!, `\`${verb!.text}\` is not a known directive`);
  }
  if (block) complain(block, "this `(` is never closed");
  return { directives, problem };
}

function linesOf(text: string): Word[][] {
  const lines: Word[][] = [[]];
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    const isQuoted = token.length > 1 && /^["`]/.test(token);
    if (token === "\n") lines.push([]);
    else if (!token.startsWith("//"))
      lines.at(-1)!.push({ text: isQuoted ? token.slice(1, -1) : token, start, end: start + token.length });
  }
  return lines.filter(({ length }) => length > 0);
}

export function argumentsOf({ directives }: ModFile, verb: string): (readonly Word[])[] {
  return directives.filter((each) => each.verb === verb).map(({ words }) => words);
}

export interface Replacement {
  readonly module: string;
  /** Set if only this version is replaced. */
  readonly version: string | undefined;
  /** Undefined if the replacement is another module instead of a folder. */
  readonly folder: Word | undefined;
}

export function replacementsIn(file: ModFile): Replacement[] {
  return argumentsOf(file, "replace").map((words) => {
    const arrow = words.findIndex(({ text }) => text === "=>");
    const target = words[arrow + 1]!;
    return {
      module: words[0]!.text,
      version: arrow === 2 ? words[1]!.text : undefined,
      folder: /^\.\.?(?:\/|$)/.test(target.text) ? target : undefined,
    };
  });
}
