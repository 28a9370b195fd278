// Guesses the target of an alias that espalier could not read: the only folder that contains the imported files.
import type { Import } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";
import { groupBy } from "../../support/collections.ts";
import { basename, childPath, isWithin } from "../../support/paths.ts";
import { isNearlyAll } from "./cluster.ts";

/** A name without a sign such as `@` may be a missing package, so several of its files must be found. */
const LEAST_FILES_OF_PLAIN_NAME = 3;

export interface AliasGuess {
  readonly alias: string;
  readonly target: string;
  readonly imports: readonly Import[];
}

export const firstSegmentOf = ({ specifier }: Import): string => specifier.split("/", 1)[0]!;

/** `folder` is the package that contains the imports. An import whose file is not at the target is left out. */
export function guessAliases({ tree }: Project, folder: string, broken: readonly Import[]): AliasGuess[] {
  const groups = [...groupBy(broken, firstSegmentOf)].filter(([alias]) => /^[@~#$\w][\w-]*$/.test(alias));
  if (groups.length === 0) return [];
  const inPackage = (paths: readonly string[]): string[] => paths.filter((path) => isWithin(path, folder));
  const [files, folders] = [inPackage(tree.files), inPackage(tree.folders)];
  const modules = new Set([...files.map(withoutExtension), ...folders]);

  return groups.flatMap(([alias, imports]) => {
    const restOf = ({ specifier }: Import): string => withoutExtension(specifier.slice(alias.length + 1));
    const rests = [...new Set(imports.map(restOf))];
    if (/^\w/.test(alias) && rests.length < LEAST_FILES_OF_PLAIN_NAME) return [];
    const has = (target: string, rest: string): boolean =>
      rest === "" || modules.has(childPath(target, rest));
    const fits = (target: string): boolean =>
      isNearlyAll(rests.filter((rest) => has(target, rest)).length, rests.length);
    const name = alias.replace(/^\W/, "");
    const named = [...modules].filter((path) => basename(path) === name && fits(path));
    const mayBeAnyFolder = named.length === 0 && rests.filter(Boolean).length > 1;
    const [target, ...others] = mayBeAnyFolder ? [...new Set([folder, ...folders])].filter(fits) : named;
    if (target === undefined || others.length > 0) return [];
    return { alias, target: target || ".", imports: imports.filter((edge) => has(target, restOf(edge))) };
  });
}

function withoutExtension(path: string): string {
  return path.replace(/\.(?:[cm]?[jt]sx?|vue|svelte|json)$/, "");
}
