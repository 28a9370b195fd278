import type { Derivation, Project } from "../../../project/project.ts";
import { getOrCreate } from "../../../../support/collections.ts";
import { parseFailure, parseScript, type SyntaxTree } from "./parser.ts";
import { scriptOf } from "../read/script.ts";

export { type SyntaxTree, walkSyntax } from "./parser.ts";

/** Parses according to the file's name. For Vue, Svelte and Astro, the program contains all the file's scripts. */
export function parseSource(path: string, text: string): SyntaxTree {
  return parseScript(scriptOf(path, text));
}

/**
 * A tree takes about thirty times as much memory as its text, so only the latest trees are kept, up to this much text.
 */
const KEPT_CHARACTERS = 2_000_000;

interface Recent {
  /** Oldest first. */
  trees: Map<string, { tree: SyntaxTree; characters: number }>;
  characters: number;
}

const recent: Derivation<Recent> = { compute: () => ({ trees: new Map(), characters: 0 }) };

/**
 * The syntax tree of a file. It is parsed on request and shared, so do not change it. Undefined, with a notice, if the
 * file cannot be read or parsed. If the parser recovered from all errors, the complete tree is returned.
 */
export function syntaxTree(project: Project, path: string): SyntaxTree | undefined {
  const text = project.text(path);
  if (text === undefined) return undefined;
  const tree = treeOfText(project, path, text);
  const [error] = tree.errors;
  if (!error || tree.program.body.length > 0) return tree;
  const [message, line] = parseFailure(error, text);
  project.notice({ path, line, message });
  return undefined;
}

/** The same shared tree, for a caller that has read the file with `project.text` and deals with errors itself. */
export function treeOfText(project: Project, path: string, text: string): SyntaxTree {
  const kept = project.derive(recent);
  return getOrCreate(kept.trees, path, () => {
    kept.characters += text.length;
    for (const [oldest, entry] of kept.trees) {
      if (kept.characters <= KEPT_CHARACTERS) break;
      kept.characters -= entry.characters;
      kept.trees.delete(oldest);
    }
    return { tree: parseSource(path, text), characters: text.length };
  }).tree;
}
