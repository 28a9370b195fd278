// The names and tags that a file uses without an import, where a framework supplies one.
import { getOrCreate } from "../../../support/collections.ts";
import { basename, dirname } from "../../../support/paths.ts";
import { capitalize, splitWords } from "../../../support/patterns/name-case.ts";
import { type AutoImports, autoImportsFor } from "./frameworks/auto-imports.ts";
import { isIndexFile } from "../../project/roles.ts";
import { exportedNames } from "./exports.ts";
import { isSourceFile } from "./source-files.ts";
import type { Derivation, Project } from "../../project/project.ts";
import { textOf } from "../paths/readers.ts";

export interface AutoImported {
  /** As it is written. */
  readonly name: string;
  readonly isComponent: boolean;
  /** Of its first use. */
  readonly start: number;
  readonly to: string;
}

/** A name that is no member of something, or the name of a tag. */
const WORD = /(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*(?:-[A-Za-z\d]+)*/g;

/** This goes by words, not by scopes: a local variable of the same name counts as a use. */
export function autoImportedBy(project: Project, file: string): AutoImported[] {
  const offered = isSourceFile(file) || /\.mdx?$/.test(file) ? autoImportsFor(project, file) : undefined;
  if (!offered) return [];
  const globals = globalsOf(project, offered);
  const text = textOf(project, file);
  const found = new Map<string, AutoImported>();
  for (const { 0: name, index: start } of text.matchAll(WORD)) {
    const isTag = name.includes("-") || text[start - 1] === "<";
    const components = offered.components.get(isTag ? pascalCase(name) : name);
    for (const to of components ?? globals.get(name) ?? []) {
      if (to !== file && !found.has(to))
        found.set(to, { name, isComponent: components !== undefined, start, to });
    }
  }
  return [...found.values()];
}

const knownGlobals: Derivation<Map<AutoImports, Map<string, string[]>>> = { compute: () => new Map() };

/** From each global name to the scripts that export it. */
function globalsOf(project: Project, offered: AutoImports): Map<string, string[]> {
  return getOrCreate(project.derive(knownGlobals), offered, () => {
    const globals = new Map<string, string[]>();
    for (const script of offered.scripts) {
      for (const name of exportedNames(project, script)) {
        const names = name === "default" ? namesOfDefault(script) : [name];
        for (const each of names) getOrCreate(globals, each, () => []).push(script);
      }
    }
    return globals;
  });
}

function namesOfDefault(script: string): string[] {
  const name = basename(isIndexFile(script) ? dirname(script) : script).replace(/\.\w+$/, "");
  const [first = "", ...others] = splitWords(name);
  return [name, first.toLowerCase() + others.map(capitalize).join("")];
}

function pascalCase(tag: string): string {
  return tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}
