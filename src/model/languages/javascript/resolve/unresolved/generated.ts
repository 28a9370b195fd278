import {
  ancestors,
  childPath,
  dirname,
  extname,
  isAboveRoot,
  isWithin,
  joinPath,
} from "../../../../../support/paths.ts";
import { isGeneratedPath } from "../../frameworks/outputs.ts";
import { isSourceFile, SCRIPT_EXTENSION } from "../../source-files.ts";
import { isGitIgnored } from "../../../../project/is-ignored.ts";
import type { Project } from "../../../../project/project.ts";
import { absentFiles, isAbsent } from "../../../../project/sparse-checkout.ts";
import { packageNameOf } from "../../../../packages/ecosystems/javascript.ts";
import { exportedTargets } from "../patterns.ts";
import { isRelativeSpecifier, resolverOf } from "../resolver.ts";
import { withoutLoaders, withoutQuery } from "../specifiers.ts";
import type { Import } from "../../../import.ts";
import { absentSubmodules } from "../../../../project/submodules.ts";

const ENDINGS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".d.ts", ".json", "/index.ts", "/index.js"];

/**
 * The file that a generator will write for an unresolved import. Either git ignores that file, or a tool lists it as
 * output.
 */
export function generatedTarget(project: Project, edge: Import): string | undefined {
  const bare = withoutQuery(withoutLoaders(edge.specifier));
  for (const path of pathsMeant(project, edge)) {
    // Under a `baseUrl`, the package `tmp` is not the ignored folder of that name.
    if (path === bare && !bare.includes("/")) continue;
    const file = spellingsOf(path).find((each) => isIgnoredOutput(project, each));
    if (file !== undefined) return file;
    if (isGeneratedPath(project, path)) return path;
  }
  return undefined;
}

/** Whether the imported file is tracked by git, and is missing only because of a sparse checkout. */
export function hasAbsentTarget(project: Project, edge: Import): boolean {
  return (
    absentFiles(project).length > 0 &&
    pathsMeant(project, edge)
      .flatMap(spellingsOf)
      .some((path) => isAbsent(project, path))
  );
}

/** The submodule that the import points into, if that is not checked out. */
export function absentSubmoduleOf(project: Project, edge: Import): string | undefined {
  return absentSubmodules(project).find((folder) =>
    pathsMeant(project, edge).some((path) => isWithin(path, folder)),
  );
}

/** The paths where the imported file would be. They may have no extension. */
export function pathsMeant(project: Project, { from, specifier }: Import): string[] {
  const bare = withoutQuery(withoutLoaders(specifier));
  const paths = isRelativeSpecifier(bare)
    ? [joinPath(dirname(from), bare)]
    : [...resolverOf(project).aliasTargets(from, bare), ...pathsInWorkspace(project, from, bare)].map(
        (path) => joinPath(path),
      );
  return paths.filter((path) => !isAboveRoot(path));
}

/** A package without `exports` offers every file in it. */
function pathsInWorkspace(project: Project, from: string, specifier: string): string[] {
  const name = packageNameOf(specifier) ?? specifier;
  if (name === specifier) return [];
  const resolver = resolverOf(project);
  const local = resolver.packages.local(name, resolver.packageOf(from)?.folder ?? "");
  if (!local) return [];
  const subpath = `.${specifier.slice(name.length)}`;
  const { exports } = local.manifest;
  const targets = exports === undefined ? [subpath] : exportedTargets(exports, subpath);
  return targets.map((target) => joinPath(local.folder, target));
}

function spellingsOf(path: string): string[] {
  const written = extname(path) === "" ? [] : [path];
  const stem = path.replace(SCRIPT_EXTENSION, "");
  return [...written, ...ENDINGS.map((ending) => stem + ending)];
}

/**
 * An ignore pattern such as `*.js` would excuse every mistyped import. To detect such a pattern, test a made-up name
 * next to the nearest source files: a broad pattern matches it, and the pattern for a generator's output does not.
 */
function isIgnoredOutput(project: Project, file: string): boolean {
  if (!isGitIgnored(project, file)) return false;
  const [ending = ""] = /(?:\/index)?(?:\.d)?\.[^./]*$/.exec(file) ?? [];
  const withSources = ancestors(file).find((folder) => project.tree.filesIn(folder).some(isSourceFile)) ?? "";
  return !isGitIgnored(project, childPath(withSources, `made-up-name${ending}`));
}
