// Finds the names and tags that a file uses without an import, because a framework imports them automatically.
import { getOrCreate } from "../../../support/collections.ts";
import { basename, dirname } from "../../../support/paths.ts";
import { capitalize, splitWords } from "../../../support/patterns/name-case.ts";
import { type AutoImports, autoImportsFor } from "./frameworks/auto-imports.ts";
import { isIndexFile } from "../../project/roles.ts";
import { exportedNames } from "./exports.ts";
import { isSourceFile } from "./source-files.ts";
import type { Derivation, Project } from "../../project/project.ts";
import { passingText } from "../paths/readers.ts";
import { escapeRegex } from "../../../support/text.ts";

export const AUTO_IMPORT = "an auto-import";
export const AUTO_IMPORTED_COMPONENT = "an auto-imported component";

export interface AutoImported {
  /** The name as it is written in the file. */
  readonly name: string;
  readonly isComponent: boolean;
  /** The offset of its first use. */
  readonly start: number;
  readonly to: string;
}

/** What the files with the same auto-imports can use. */
interface Vocabulary {
  /** Maps each global name to the scripts that export it. */
  readonly globals: ReadonlyMap<string, readonly string[]>;
  /** Finds the words that start like a global name or a tag, and that are not property accesses. */
  readonly words: RegExp;
}

const WITHOUT_MARKUP = /\.[cm]?ts$/;

/** Looking up every word of every file is slow. Comparing the first few letters rules out nearly all words. */
const START_LENGTH = 5;

/** The first use of each auto-imported file. */
export function autoImportedBy(project: Project, file: string): AutoImported[] {
  const first = new Map<string, AutoImported>();
  for (const use of autoImportsIn(project, file)) if (!first.has(use.to)) first.set(use.to, use);
  return [...first.values()];
}

/**
 * The first use of each name. This matches words and ignores scopes, so a local variable of the same name counts too.
 */
export function autoImportsIn(project: Project, file: string): AutoImported[] {
  const offered = isSourceFile(file) || /\.mdx?$/.test(file) ? autoImportsFor(project, file) : undefined;
  if (!offered) return [];
  const { globals, words } = vocabularyOf(project, offered);
  // A component is used in a template or in JSX, so other scripts matter only for the global names.
  if (globals.size === 0 && WITHOUT_MARKUP.test(file)) return [];
  const text = passingText(project, file);
  const found = new Map<string, AutoImported>();
  // `matchAll` would copy this long regex for each file.
  for (let match = words.exec(text); match; match = words.exec(text)) {
    const { 0: name, index: start } = match;
    const isTag = name.includes("-") || text[start - 1] === "<";
    const components = offered.components.get(isTag ? pascalCase(name) : name);
    for (const to of components ?? globals.get(name) ?? []) {
      const key = `${name} ${to}`;
      if (to !== file && !found.has(key))
        found.set(key, { name, isComponent: components !== undefined, start, to });
    }
  }
  return [...found.values()];
}

const vocabularies: Derivation<Map<AutoImports, Vocabulary>> = { compute: () => new Map() };

function vocabularyOf(project: Project, offered: AutoImports): Vocabulary {
  return getOrCreate(project.derive(vocabularies), offered, () => {
    const globals = new Map<string, string[]>();
    for (const script of offered.scripts) {
      for (const name of exportedNames(project, script)) {
        const names = name === "default" ? namesOfDefault(script) : [name];
        for (const each of names) getOrCreate(globals, each, () => []).push(script);
      }
    }
    return { globals, words: wordsStartingLike([...globals.keys(), ...offered.components.keys()]) };
  });
}

/** A template may write `UserCard` as `user-card`. */
function wordsStartingLike(names: readonly string[]): RegExp {
  const starts = new Set(names.map((name) => name.slice(0, START_LENGTH).toLowerCase()));
  const spellings = Array.from(starts, (start) =>
    Array.from(start, (letter) => escapeRegex(letter)).join("-?"),
  );
  return new RegExp(
    String.raw`(?<![\w$]|[^.]\.|[a-z]-)(?=[a-z_$])(?:${spellings.join("|")})[\w$]*(?:-[a-z\d]+)*`,
    "gi",
  );
}

/** The global names of a default export, which come from the name of its file. */
export function namesOfDefault(script: string): string[] {
  const name = basename(isIndexFile(script) ? dirname(script) : script).replace(/\.\w+$/, "");
  const [first = "", ...others] = splitWords(name);
  return [name, first.toLowerCase() + others.map(capitalize).join("")];
}

function pascalCase(tag: string): string {
  return tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}
