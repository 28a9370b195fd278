// The dependencies of the new package: those that its files use, at the ranges that they have today.
import { isBuiltin } from "node:module";
import { importsOf } from "../../model/languages/javascript/imports.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { NPM_FIELDS, packageNameOf, typesPackageOf } from "../../model/packages/ecosystems/javascript.ts";
import { strings } from "../../model/packages/json.ts";
import { SECTIONS } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import { isTestOrSample } from "../../model/project/roles.ts";
import { hasImports } from "../../model/languages/javascript/source-files.ts";
import { getOrCreate } from "../../support/collections.ts";
import { extname, isWithin, joinPath, relativePath } from "../../support/paths.ts";
import { importedByPackage } from "../dependencies/imported.ts";
import type { Site } from "./site.ts";
import type { NewTsconfig } from "./tsconfig.ts";
import { workspaceRange } from "./workspace.ts";

/** The packages that the compiled form of a file imports, although its text does not. */
const RUNTIMES: Readonly<Record<string, readonly string[]>> = {
  ".jsx": ["react", "preact", "solid-js"],
  ".tsx": ["react", "preact", "solid-js"],
  ".vue": ["vue"],
  ".svelte": ["svelte"],
  ".astro": ["astro"],
};

export interface Needs {
  /** The tables for package.json, such as `dependencies`. */
  tables: Record<string, Record<string, string>>;
  /** The packages that the files import. */
  imported: string[];
  /** Those of them that no manifest declares. */
  undeclared: string[];
}

/** `avoided` are the packages of the workspace that the new one must not depend on. */
export function needsOf(site: Site, tsconfig: NewTsconfig | undefined, avoided: ReadonlySet<string>): Needs {
  const { project, from, to, files, owner, members } = site;
  const { packages } = resolverOf(project);
  const rows = new Map<string, Map<string, string>>();
  const add = (name: string, isOnlyForDevelopment: boolean): boolean => {
    if (avoided.has(name)) return true;
    const declared = packages.declared(name, from);
    const isMember = members.some((member) => member.name === name);
    if (!declared && !isMember) return false;
    const listed = declared && packagesOf(project).at(declared.by)?.dependencies;
    const own = SECTIONS.filter((section) => listed?.[section]?.has(name));
    // Apps often list all that they bundle in `devDependencies`, but what a package imports belongs in `dependencies`.
    const keepsSections = own.includes("peer") || own.includes("optional");
    for (const section of isOnlyForDevelopment
      ? (["dev"] as const)
      : keepsSections
        ? own
        : (["production"] as const)) {
      const range = listed?.[section]?.get(name) ?? declared?.range ?? workspaceRange(site);
      getOrCreate(rows, section, () => new Map()).set(name, rebased(range, declared?.by ?? to, to));
    }
    return true;
  };

  const users = new Map<string, string[]>();
  for (const [name, all] of importedByPackage(project).get(owner)?.packages ?? []) {
    const inside = all.filter((file) => isWithin(file, from));
    if (inside.length > 0) users.set(name, inside);
  }
  const imported = [...users.keys()];
  for (const file of files) {
    const runtime = RUNTIMES[extname(file)]?.find((name) => packages.declared(name, from));
    if (runtime !== undefined) getOrCreate(users, runtime, () => []).push(file);
  }
  const edges = files.filter(hasImports).flatMap((file) => importsOf(project, file));
  const isImported = (name: string): boolean => edges.some(({ packageName }) => packageName === name);
  const undeclared = [...users].flatMap(([name, inside]) => {
    const hasTypes = add(typesPackageOf(name), true);
    return add(name, inside.every(isTestOrSample)) || hasTypes || isBuiltin(name) || !isImported(name)
      ? []
      : name;
  });

  if (tsconfig) {
    const types = strings(tsconfig.compilerOptions.types).flatMap((name) => [name, typesPackageOf(name)]);
    const usesNode = edges.some(({ target }) => target === "builtin");
    for (const written of [...strings(tsconfig.extends), ...types, ...(usesNode ? ["@types/node"] : [])]) {
      const name = packageNameOf(written);
      if (name !== undefined && !users.has(name)) add(name, true);
    }
    if (tsconfig.compilerOptions.importHelpers === true) add("tslib", false);
  }
  const tables = SECTIONS.flatMap((section) => {
    const table = [...(rows.get(section) ?? [])].sort(([a], [b]) => a.localeCompare(b, "en"));
    return table.length === 0 ? [] : [[NPM_FIELDS[section], Object.fromEntries(table)] as const];
  });
  return { tables: Object.fromEntries(tables), imported, undeclared };
}

/** A range such as `file:../a` starts from the folder of its manifest. */
function rebased(range: string, from: string, to: string): string {
  const [, protocol, path] = /^(file:|link:|portal:|workspace:(?=\.))([^/].*)/.exec(range) ?? [];
  return path === undefined ? range : protocol + relativePath(to, joinPath(from, path));
}
