// The files that a file uses without an edge in the import graph.
import { dirname, joinPath } from "../../../../support/paths.ts";
import { packageFolderOf } from "../../paths/bases.ts";
import type { Project } from "../../../project/project.ts";
import type { Import } from "../../import.ts";
import { filesOf } from "../../paths/computed.ts";
import { locate } from "../../paths/locate.ts";
import { pathsOf, passingText } from "../../paths/readers.ts";
import type { Use } from "../../usage.ts";
import { AUTO_IMPORT, AUTO_IMPORTED_COMPONENT, autoImportedBy } from "../auto-imported.ts";
import { importsOf } from "../imports.ts";
import { isRelativeSpecifier } from "../resolve/specifiers.ts";
import { aliasTargetsIn } from "./alias-targets.ts";
import { filesInCommands } from "./commands.ts";
import { fileAt } from "./written-paths.ts";

type Load = Omit<Use, "from">;

/** These files have megabytes of code that loads nothing from the repository, and take seconds to parse. */
export const BUNDLED_TOOL = /(?:^|\/)(?:\.yarn\/|\.pnp\.)/;
const STARTS_PROGRAMS =
  /^(?:(?:node:)?(?:child_process|worker_threads|cluster)|execa|cross-spawn|tinyexec|zx)$/;
const STRING_WITH_SCRIPT = /(["'`])([^"'`\n]{0,300}\.[cm]?[jt]sx?(?: [^"'`\n]{0,300})?)\1/g;

export function findLoads(project: Project, from: string): Use[] {
  if (BUNDLED_TOOL.test(from)) return [];
  const imports = importsOf(project, from);
  return [
    ...writtenLoads(project, from),
    ...autoImportedBy(project, from).map(({ name: specifier, isComponent, start, to }) => {
      return { to, specifier, start, via: isComponent ? AUTO_IMPORTED_COMPONENT : AUTO_IMPORT };
    }),
    ...otherTargetsOf(project, from, imports),
    ...(imports.some(({ specifier }) => STARTS_PROGRAMS.test(specifier)) ? startedBy(project, from) : []),
    ...compiledFormOf(project, from),
  ].map((load) => ({ from, ...load }));
}

function writtenLoads(project: Project, from: string): Load[] {
  const { references, computed } = pathsOf(project, from, "loads");
  const loads: Load[] = [];
  for (const reference of references) {
    const { strength, via, specifier, start, form } = reference;
    if (strength !== "load") continue;
    const located = locate(project, from, reference).to;
    const to = (form && sourceOfOutput(project, from, specifier, located)) ?? located;
    if (to !== undefined) loads.push({ to, via, specifier, start });
  }
  for (const path of computed) {
    const { strength, via, prefix: specifier, start } = path;
    for (const to of strength === "load" ? filesOf(project, from, path) : [])
      loads.push({ to, via, specifier, start });
  }
  return loads;
}

/** The graph gives an import one target, and at run time it may have another. */
function otherTargetsOf(project: Project, from: string, imports: readonly Import[]): Load[] {
  const aliasTargets = aliasTargetsIn(project, from);
  const loads: Load[] = [];
  for (const edge of imports) {
    const { to, specifier, start } = edge;
    const others = aliasTargets(edge);
    const source = sourceOfOutput(project, from, specifier, to);
    if (source !== undefined) others.push(source);
    for (const other of others)
      if (other !== to) loads.push({ to: other, via: "an import", specifier, start });
  }
  return loads;
}

/** As when `bin/cli.js` imports `../dist/cli.js`, which is built from `src/cli.ts`. */
function sourceOfOutput(
  project: Project,
  from: string,
  specifier: string,
  to: string | undefined,
): string | undefined {
  const isInTree = to !== undefined && project.tree.hasFile(to);
  return !isInTree && isRelativeSpecifier(specifier)
    ? fileAt(project, joinPath(dirname(from), specifier))
    : undefined;
}

/** In a file that starts processes or threads, a string with a script's name is a command or its argument. */
function startedBy(project: Project, from: string): Load[] {
  const folders = [dirname(from), packageFolderOf(project, from)];
  return [...passingText(project, from).matchAll(STRING_WITH_SCRIPT)].flatMap(
    ({ 2: specifier = "", index }) =>
      filesInCommands(project, specifier, folders)
        .filter((to) => to !== from)
        .map((to) => ({ to, via: "a command", specifier, start: index + 1 })),
  );
}

/** If `a.js` is next to `a.ts`, imports resolve to `a.ts`, but Node loads `a.js`. */
function compiledFormOf({ tree }: Project, from: string): Load[] {
  const to = from.replace(/\.([cm]?)tsx?$/, ".$1js");
  return to !== from && tree.hasFile(to) ? [{ to, via: "its compiled form", specifier: "", start: 0 }] : [];
}
