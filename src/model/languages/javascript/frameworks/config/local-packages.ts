// A monorepo often keeps its tools' settings in a package of its own. The resolver needs those settings, so it
// cannot be asked where that package is.
import { joinPath } from "../../../../../support/paths.ts";
import type { Exports } from "./script-module.ts";
import { choice, type Value } from "./value.ts";
import { isDeclarationFile } from "../../source-files.ts";
import { exportedTargets } from "../../resolve/patterns.ts";
import { strings } from "../../../../packages/json.ts";
import type { Package } from "../../../../packages/package.ts";

/** By name. */
export type LocalPackages = ReadonlyMap<string, Package>;

const BUILD_OUTPUT = /^(?:\.\/)?(?:dist|build|lib|out)\/(?:(?:esm|cjs|src)\/)?(.+?)(?:\.d)?\.\w+$/;

/** The possible source files of a specifier, the most likely first. The paths may have no extension. */
export function pathsInLocalPackage(packages: LocalPackages, specifier: string): string[] {
  const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
  const { folder, manifest } = packages.get(name) ?? {};
  if (folder === undefined || !manifest) return [];
  const entries = subpath === "" ? strings([manifest.source, manifest.module, manifest.main]) : [];
  return [...exportedTargets(manifest.exports, `.${subpath}`), ...entries, `.${subpath}`]
    .flatMap((path) => [path.replace(BUILD_OUTPUT, "src/$1"), path])
    .filter((path) => !isDeclarationFile(path))
    .map((path) => joinPath(folder, path));
}

/**
 * Such a package may merge its arguments in ways that espalier cannot evaluate, so they count in addition to the
 * result.
 */
export function keepingArguments({ main, named }: Exports): Exports {
  return { main: kept(main), named: kept(named) };
}

function kept(value: Value): Value {
  if (value.type === "table") {
    const entries = Array.from(value.entries, ([name, each]): [string, Value] => [name, keptFunction(each)]);
    return { ...value, entries: new Map(entries) };
  }
  return keptFunction(value);
}

function keptFunction(value: Value): Value {
  if (value.type !== "function") return value;
  const call = (args: readonly Value[]): Value =>
    choice([value.call(args), ...args.filter(({ type }) => type !== "text" && type !== "constant")]);
  return { ...value, call };
}
