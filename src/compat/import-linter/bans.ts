// The contracts that become `forbidden_imports`.
import { unwrapped } from "../unwrapped.ts";
import type { ContractType } from "./contract.ts";
import { isInside, type Modules } from "./modules.ts";
import { forbiddenSchema, protectedSchema } from "./schema.ts";

export const forbidden: ContractType = ({ read, place, modules, graph, includesExternalPackages }) => {
  const { source_modules: sources, forbidden_modules: targets, ...options } = read(forbiddenSchema);
  modules.requireAll(sources, place.at("source_modules"));
  const external = targets.findIndex((name) => modules.isExternal(name));
  if (external >= 0 && !includesExternalPackages)
    throw place
      .at("forbidden_modules", external)
      .error(
        `\`${targets[external]}\` is not in a root package`,
        "Correct the name. To forbid a library, set `include_external_packages` to true.",
      );
  const extent = options.as_packages ? "package" : "module";
  const [from, to] = [modules.fileGlobs(sources, extent), modules.targets(targets, extent)];
  if (from.length === 0 || to.length === 0) return [];
  const except = options.as_packages ? ownAncestors(sources, targets, modules) : [];
  return [
    {
      kind: "forbidden_imports",
      from: unwrapped(from),
      to: unwrapped(to),
      modules: options.as_packages
        ? unwrapped(sources.flatMap((name) => modules.moduleGlobs(name)))
        : "**/*.py",
      ...(except.length > 0 && { except }),
      ...(!options.allow_indirect_imports && { transitive: true, graph }),
    },
  ];
};

/** A forbidden package does not apply to a source that is inside it. The other forbidden packages still do. */
function ownAncestors(sources: string[], targets: string[], modules: Modules): object[] {
  const expand = (expressions: string[]): string[] =>
    expressions.flatMap((expression) => modules.matching(expression).map(({ name }) => name));
  const forbiddenNames = expand(targets);
  return expand(sources).flatMap((source) => {
    const around = forbiddenNames.filter((name) => name !== source && isInside(source, name));
    if (around.length === 0) return [];
    const beside = forbiddenNames.filter(
      (name) => !isInside(source, name) && around.some((outer) => isInside(name, outer)),
    );
    const stillForbidden = modules.fileGlobs(beside, "package").map((glob) => `!${glob}`);
    return {
      from: unwrapped(modules.fileGlobs([source], "package")),
      to: unwrapped([...modules.fileGlobs(around, "package"), ...stillForbidden]),
    };
  });
}

export const protectedModules: ContractType = ({ read, place, modules, includesExternalPackages }) => {
  const { protected_modules: guarded, allowed_importers: allowed, as_packages } = read(protectedSchema);
  const isLibrary = (name: string): boolean => includesExternalPackages && modules.isExternal(name);
  guarded.forEach((name, index) => {
    if (!isLibrary(name)) modules.require(name, place.at("protected_modules", index));
  });
  modules.requireAll(allowed, place.at("allowed_importers"));
  const extent = as_packages ? "package" : "module";
  const importers = modules.fileGlobs(allowed, extent);
  return guarded.flatMap((name) => {
    const to = modules.targets([name], extent);
    if (to.length === 0) return [];
    return {
      kind: "forbidden_imports",
      to: unwrapped(to),
      ...(as_packages && !isLibrary(name) && { modules: unwrapped(modules.moduleGlobs(name)) }),
      ...(importers.length > 0 && { except: [{ from: unwrapped(importers) }] }),
    };
  });
};
