// Uses that the import graph has no edge for, although they are plain imports when the program runs.
import { dirname, extname, joinPath } from "../../../../support/paths.ts";
import { importGraph } from "../../../graph/graph.ts";
import { aliasedPaths, matchingAliases } from "../resolve/alias.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isRelativeSpecifier } from "../resolve/specifiers.ts";
import { scanImports } from "../read/scan/scan.ts";
import type { Project } from "../../../project/project.ts";
import type { Use } from "../../../references/uses.ts";
import { filesInCommands } from "./commands.ts";
import { fileAt } from "./written-paths.ts";
import { packagesOf } from "../../../packages/packages.ts";

const NODE_SHEBANG = /^#!.*\b(?:node|bun|deno|tsx|ts-node)\b/;

const STARTS_PROGRAMS =
  /^(?:(?:node:)?(?:child_process|worker_threads|cluster)|execa|cross-spawn|tinyexec|zx)$/;
const STRING_WITH_SCRIPT = /(["'`])([^"'`\n]{0,300}\.[cm]?[jt]sx?(?: [^"'`\n]{0,300})?)\1/g;

export function hiddenUsesOf(project: Project, from: string): Use[] {
  const use = (to: string, via: string, specifier = "", start = 0): Use => ({
    from,
    to,
    strength: "load",
    via,
    specifier,
    start,
  });
  const unplaced = importGraph(project)
    .importsOf(from)
    .filter(
      ({ specifier, to }) => specifier.startsWith(".") && (to === undefined || !project.tree.hasFile(to)),
    );
  // As when `bin/cli.js` imports `../dist/cli.js`.
  const uses = [...unplaced, ...importsOfBareScript(project, from)].flatMap(({ specifier, start }) => {
    const to = isRelativeSpecifier(specifier)
      ? fileAt(project, joinPath(dirname(from), specifier))
      : undefined;
    return to === undefined ? [] : use(to, "an import", specifier, start);
  });
  // The graph follows one condition of package.json's `imports`, and another platform takes another.
  for (const { specifier, start } of importGraph(project).importsOf(from)) {
    for (const to of specifier.startsWith("#") ? underAnyCondition(project, from, specifier) : [])
      uses.push(use(to, "an import", specifier, start));
  }
  for (const { to, text, start } of startedBy(project, from)) uses.push(use(to, "a command", text, start));
  // Where `a.js` stands beside `a.ts`, imports lead to the source, and Node loads the other.
  const compiled = from.replace(/\.([cm]?)tsx?$/, ".$1js");
  return compiled !== from && project.tree.hasFile(compiled)
    ? [...uses, use(compiled, "its compiled form")]
    : uses;
}

/** In a file that starts processes or threads, a string with a script's name is a command or its argument. */
function startedBy(project: Project, from: string): { to: string; text: string; start: number }[] {
  const imports = importGraph(project).importsOf(from);
  if (!imports.some(({ specifier }) => STARTS_PROGRAMS.test(specifier))) return [];
  const folders = [dirname(from), packagesOf(project).folderOf(from)];
  return [...(project.text(from) ?? "").matchAll(STRING_WITH_SCRIPT)].flatMap(({ 2: text = "", index }) =>
    filesInCommands(project, text, folders)
      .filter((to) => to !== from)
      .map((to) => ({ to, text, start: index + 1 })),
  );
}

function underAnyCondition(project: Project, from: string, specifier: string): string[] {
  const aliases = resolverOf(project)
    .aliasesOf(from)
    .filter(({ source }) => source === "imports");
  const best = matchingAliases(aliases, specifier).slice(0, 1);
  return aliasedPaths(
    best.map(({ alias }) => alias),
    specifier,
  ).flatMap((path) => fileAt(project, path) ?? []);
}

/** An executable such as `bin/www` has no extension, so it is no source file. */
function importsOfBareScript(
  project: Project,
  path: string,
): readonly { specifier: string; start: number }[] {
  const text = extname(path) === "" && project.tree.hasFile(path) ? project.text(path) : undefined;
  return text !== undefined && NODE_SHEBANG.test(text) ? scanImports(`${path}.ts`, text) : [];
}
