// The unused exports that their own file needs. Few files get this far, and only those files are parsed.
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { scriptOf } from "../../model/languages/javascript/read/script.ts";
import { isComponentFile } from "../../model/languages/javascript/source-files.ts";
import { passingText } from "../../model/languages/paths/readers.ts";
import type { Project } from "../../model/project/project.ts";
import type { OwnUse } from "../../model/symbols/own-uses.ts";
import { escapeRegex } from "../../support/text.ts";
import type { UnusedExport } from "./unused-exports.ts";

async function ownUses(project: Project, file: string): Promise<readonly OwnUse[] | undefined> {
  return (await import("../../model/symbols/own-uses.ts")).ownUsesIn(project, file);
}

const mayBeUsed = ({ isMentioned, source }: UnusedExport): boolean => isMentioned && !source;

/** The exports that other code in the file refers to. */
export async function usedInFile(
  project: Project,
  file: string,
  unused: readonly UnusedExport[],
): Promise<UnusedExport[]> {
  const candidates = unused.filter(mayBeUsed);
  const uses = candidates.length > 0 ? await ownUses(project, file) : [];
  const markup = isComponentFile(file) ? (scriptOf(file, passingText(project, file)).markup ?? "") : "";
  return candidates.filter(
    ({ name, local = name }) =>
      !uses || uses.some((use) => use.name === name && use.isUsed) || markup.includes(local),
  );
}

/**
 * The exports that can appear in the type of an export that stays. When the compiler writes `.d.ts` files, it
 * must be able to import such a name into the declarations of other files. Otherwise it fails with TS4023.
 */
export async function neededByDeclarations(
  project: Project,
  file: string,
  unused: readonly UnusedExport[],
): Promise<UnusedExport[]> {
  if (!unused.some(mayBeUsed) || !resolverOf(project).tsconfigOf(file)?.emitsDeclarations) return [];
  const text = passingText(project, file);
  const candidates = unused.filter((each) => mayBeUsed(each) && (each.typeOnly || namesType(text, each)));
  // The type of a component includes nearly everything that its script declares.
  if (candidates.length === 0 || isComponentFile(file)) return candidates;
  const uses = await ownUses(project, file);
  if (!uses) return candidates;
  const staying = uses.filter((use) => !unused.some(({ name }) => name === use.name));
  const exposed = new Set(staying.flatMap(({ exposes }) => exposes));
  return candidates.filter(({ name }) => exposed.has(name));
}

/** Whether a value's name can be part of a type too. */
function namesType(text: string, { name, local = name }: UnusedExport): boolean {
  const word = `${escapeRegex(local)}(?![\\w$])`;
  return new RegExp(
    String.raw`\b(?:class|enum|namespace|interface|type)\s+${word}|${word}\s*(?::\s*unique\b|=\s*Symbol\b)`,
  ).test(text);
}
