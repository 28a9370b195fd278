import { isRecord } from "../../../../support/collections.ts";
import { childPath, joinPath } from "../../../../support/paths.ts";
import { sourcesOf } from "./build-output.ts";
import type { Context } from "./context.ts";
import type { Package } from "../../../packages/package.ts";
import { conditionalTargets, exportsBySubpath } from "./patterns.ts";
import type { ResolutionScope } from "./scope.ts";
import type { Alias } from "./alias.ts";
import { onceForEach } from "../frameworks/frameworks.ts";
import { frameworkAliases } from "../frameworks/modules.ts";

/** The aliases that apply in a scope, except those of tools, in the order in which they are tried. */
export function ownAliases({ tsconfigs, importMap, owner }: ResolutionScope, context: Context): Alias[] {
  const aliases = [...context.declaredAliases];
  for (const { paths, baseUrl, path, pathsDeclaredIn = path } of tsconfigs) {
    for (const [pattern, targets] of paths)
      aliases.push({ source: "paths", pattern, targets, declaredIn: pathsDeclaredIn });
    if (baseUrl !== undefined)
      aliases.push({ source: "baseUrl", pattern: "*", targets: [childPath(baseUrl, "*")], declaredIn: path });
  }
  aliases.push(...importMap);
  const imports = owner?.manifest.imports;
  return owner && isRecord(imports)
    ? [...aliases, ...manifestAliases("imports", owner, Object.entries(imports), context)]
    : aliases;
}

/**
 * The aliases of frameworks and bundlers. This parses their configs, so call it only if nothing else resolves an
 * import.
 */
export function toolAliases({ project }: Context, folder: string): readonly Alias[] {
  return asToolAliases(frameworkAliases(project, childPath(folder, "index")));
}

const asToolAliases = onceForEach((aliases: readonly Omit<Alias, "source">[]) =>
  aliases.map((alias): Alias => ({ ...alias, source: "tool" })),
);

/** The aliases for what a package exposes under `name`. Without `exports`, it exposes every file. */
export function packageAliases(name: string, local: Package, context: Context): Alias[] {
  const { exports, main = "./index" } = local.manifest;
  const subpaths = exportsBySubpath(exports ?? { ".": `./${String(main)}`, "./*": "./*" });
  const entries = Object.entries(subpaths).map(([subpath, value]): [string, unknown] => [
    name + subpath.slice(1),
    value,
  ]);
  return manifestAliases("workspace", local, entries, context);
}

function manifestAliases(
  source: Alias["source"],
  { folder, manifestPath }: Package,
  entries: readonly [string, unknown][],
  context: Context,
): Alias[] {
  return entries.map(([pattern, value]) => {
    const targets = conditionalTargets(value, () => true)
      .filter((target) => target.startsWith("."))
      .map((target) => joinPath(folder, target))
      .flatMap((path) => withSources(path, folder, context));
    return { source, pattern, targets: [...new Set(targets)], declaredIn: manifestPath };
  });
}

export function withSources(path: string, packageFolder: string, { tsconfigs }: Context): string[] {
  return [path, ...sourcesOf(path, packageFolder, tsconfigs).map((guess) => guess.path)];
}
