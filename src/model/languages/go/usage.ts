// What makes a Go file used, other than imports. A package is used or unused as a whole.
import { dirname } from "../../../support/paths.ts";
import type { Project } from "../../project/project.ts";
import type { EntryPoint, Usage, Use } from "../usage.ts";
import { embeddedFiles } from "./embeds.ts";
import { constraintOf, embedsOf, isStandalone, packageNameOf } from "./read/facts.ts";
import { importPathOf, isInternal } from "./resolve/modules.ts";
import { resolverOf } from "./resolve/resolver.ts";
import { isGoFile, isGoTest } from "./source-files.ts";

export const usage: Usage = { entryPoints, executables: () => [], loadsOf };

function entryPoints(project: Project): EntryPoint[] {
  const { sources, modules } = resolverOf(project);
  return sources.flatMap((file): EntryPoint | [] => {
    if (isGoTest(file)) return { file, reason: "a test, according to its name", isSupport: true };
    if (isStandalone(project, file) || constraintOf(project, file) === "tools")
      return { file, reason: "a tool, according to its build constraint", isSupport: true };
    if (packageNameOf(project, file) === "main")
      return { file, reason: "part of a command (`package main`)" };
    const folder = dirname(file);
    return isInternal(importPathOf(modules.around(folder)!, folder))
      ? []
      : { file, reason: "in a package that other repositories can import", isImportable: true };
  });
}

function loadsOf(project: Project, from: string): Use[] {
  if (!isGoFile(from)) return [];
  const folder = dirname(from);
  const embedded = embedsOf(project, from).flatMap(({ pattern, start }) =>
    embeddedFiles(project.tree, folder, pattern).map((to) => ({
      from,
      to,
      via: "`//go:embed`",
      specifier: pattern,
      start,
    })),
  );
  return [...embedded, ...usesInPackage(project, from)];
}

/**
 * Each file points to the first file of the package, and that file points to the rest. Linking every pair would be too
 * many links.
 */
function usesInPackage(project: Project, from: string): Use[] {
  const [first, ...rest] = resolverOf(project).membersOf(dirname(from));
  const name = packageNameOf(project, from);
  if (first === undefined || name === undefined || name !== packageNameOf(project, first)) return [];
  return (from === first ? rest : [first]).map((to) => ({
    from,
    to,
    via: "being in the same package",
    specifier: name,
    start: 0,
  }));
}
