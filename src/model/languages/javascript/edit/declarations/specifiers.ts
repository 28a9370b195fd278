// Chooses the specifier for an import that the move writes.
import { dirname } from "../../../../../support/paths.ts";
import type { Project } from "../../../../project/project.ts";
import type { Import } from "../../../import.ts";
import { locate, spelledPath, type WrittenPath } from "../../../paths/locate.ts";
import { importsOf } from "../../imports.ts";
import { resolverOf } from "../../resolve/resolver.ts";
import { SCRIPT_EXTENSION } from "../../source-files.ts";
import { respelled, specifierFor } from "../specifier.ts";
import type { Moves } from "./moves.ts";

/**
 * `like` is the import that the new one replaces. If there is none, the imports of `neighbour` help to choose
 * the style.
 */
export function specifierOf(
  moves: Moves,
  file: string,
  target: string,
  like: Import | { neighbour: string },
) {
  const { project, layout, dependents } = moves;
  if ("specifier" in like) return specifierFor(layout, file, target, { like });
  const models = [
    ...importsOf(project, file),
    ...importsOf(project, like.neighbour),
    ...dependents.importersOf(like.neighbour),
  ].filter(
    ({ to = "", packageName, specifier }) =>
      SCRIPT_EXTENSION.test(to) && packageName === undefined && !/[?!]/.test(specifier),
  );
  // Many projects write `./a` inside a folder, and use an alias for everything else.
  const isLocal = dirname(file) === dirname(target);
  const model = models.find(({ from, to }) => (dirname(from) === dirname(to!)) === isLocal) ?? models[0];
  if (model) return specifierFor(layout, file, target, { like: model });
  const isNative =
    /\.m[jt]s$/.test(target) || resolverOf(project).packageOf(file)?.manifest.type === "module";
  return specifierFor(layout, file, target, { extension: isNative });
}

/**
 * Rewrites a path that was written in `from`, so that it has the same target when it is written in `file`.
 */
export function carriedSpecifier(
  layout: Project,
  from: string,
  file: string,
  path: WrittenPath,
): string | undefined {
  const { to, packageName } = locate(layout, from, path);
  const spelled = spelledPath(from, path);
  if (spelled === undefined ? locate(layout, file, path).to === to : dirname(from) === dirname(file))
    return path.specifier;
  const like = { ...path, to, packageName, isRelative: spelled !== undefined };
  const checked = to === undefined ? undefined : specifierFor(layout, file, to, { like });
  return checked ?? (spelled === undefined ? undefined : respelled(file, spelled, like));
}
