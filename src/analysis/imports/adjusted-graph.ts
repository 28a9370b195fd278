// The import graph with more edges, or with a different definition of packages and built-in modules.
import * as v from "valibot";
import type { OptionsOf } from "../../kind/kind.ts";
import { described, matchedAs, oneOrMany } from "../../kind/options.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import type { ImportGraph } from "../../model/graph/types.ts";
import { packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { Derivation, Project } from "../../model/project/project.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { matchValueList } from "../boundaries/policies/conditions.ts";
import { findExtras } from "./extra-imports.ts";
import { EXTRA_SORTS, isCall } from "./extra-sorts.ts";

const extraSort = v.pipe(
  v.string(),
  v.check(
    (word) => Object.hasOwn(EXTRA_SORTS, word) || isCall(word),
    "expected `jsdoc`, `triple-slash`, `amd`, or a call such as `jest.mock()`",
  ),
);
const specifiers = v.optional(oneOrMany(matchedAs("wildcard", v.string())));

export const adjustments = {
  extra_imports: described(
    "What also counts as an import: `jsdoc`, `triple-slash`, `amd`, or the first argument of a call such as `jest.mock()`. The option " +
      "`imports` can select these, and also the narrower types `jsdoc-tag`, `jsdoc-type`, `reference-path`, `reference-types` and " +
      "`amd-dependency`.",
    v.optional(oneOrMany(extraSort)),
  ),
  builtins: described(
    "More modules that the runtime provides, such as `vscode`. `!*` removes the default built-in modules.",
    specifiers,
  ),
  packages: described("Specifiers that count as packages, whatever they resolve to.", specifiers),
};

export type Adjustments = OptionsOf<typeof adjustments>;

type ExtrasByFile = Map<string, ReturnType<typeof findExtras>>;

/** Keyed by the requested types of import. */
const extras: Derivation<Map<string, ExtrasByFile>> = {
  compute: () => new Map(),
  update: (previous, _project, { edited }) =>
    new Map(
      [...previous].map(([sorts, known]) => [
        sorts,
        new Map([...known].filter(([file]) => !edited.has(file))),
      ]),
    ),
};

const graphs: Derivation<Map<string, ImportGraph>> = { compute: () => new Map() };

export function adjustedGraph(project: Project, written: Adjustments = {}): ImportGraph {
  const whole = importGraph(project);
  const settings = [written.extra_imports, written.builtins, written.packages];
  if (settings.every((each) => each === undefined)) return whole;
  return getOrCreate(project.derive(graphs), JSON.stringify(settings), () =>
    adjusted(project, whole, written),
  );
}

function adjusted(project: Project, whole: ImportGraph, written: Adjustments): ImportGraph {
  const retarget = retargeting(project, written);
  const outgoing = new Map<string, readonly Import[]>();
  let imports: Import[] | undefined;
  let incoming: Map<string | undefined, Import[]> | undefined;
  const importsOf = (file: string): readonly Import[] =>
    getOrCreate(outgoing, file, () => {
      const [own, added] = [whole.importsOf(file), extrasOf(project, file, written.extra_imports)];
      const edges = added.length > 0 ? [...own, ...added].sort((a, b) => a.start - b.start) : own;
      return retarget ? edges.map(retarget) : edges;
    });
  const all = (): Import[] => (imports ??= whole.files.flatMap(importsOf));
  return {
    files: whole.files,
    get imports() {
      return all();
    },
    get importCount() {
      return all().length;
    },
    get unresolved() {
      return all().filter(({ target }) => target === "unresolved");
    },
    importsOf,
    filesImportedBy: (file) => importsOf(file).flatMap(({ to }) => to ?? []),
    mayBeInCycle: () => true,
    importersOf: (file) => (incoming ??= groupBy(all(), ({ to }) => to)).get(file) ?? [],
    changedSince: () => undefined,
  };
}

function extrasOf(project: Project, from: string, sorts: readonly string[] = []): Import[] {
  if (sorts.length === 0 || !isSourceFile(from) || !project.tree.hasFile(from)) return [];
  const known = getOrCreate(project.derive(extras), sorts.join(), (): ExtrasByFile => new Map());
  return getOrCreate(known, from, () => findExtras(project, from, sorts)).map((found) => ({
    ...found,
    ...resolverOf(project).resolve(from, found.specifier, found.form),
    from,
    dynamic: false,
  }));
}

function retargeting(project: Project, { builtins, packages }: Adjustments) {
  if (!builtins && !packages) return undefined;
  const anyOf = (patterns: string[] = []) => (patterns.length > 0 ? matchValueList(patterns) : () => false);
  const isAdded = anyOf(builtins?.filter((each) => !each.startsWith("!")));
  const isRemoved = anyOf(builtins?.filter((each) => each.startsWith("!")).map((each) => each.slice(1)));
  const isPackage = anyOf(packages);
  return (edge: Import): Import => {
    const { from, specifier } = edge;
    const name = specifier.replace(/^node:/, "");
    const as = (target: Import["target"]): Import => ({
      ...edge,
      target,
      to: undefined,
      packageName: packageNameOf(name) ?? name,
    });
    if (isAdded(name) || isAdded(specifier)) return as("builtin");
    if (edge.target !== "builtin") return isPackage(specifier) ? as("package") : edge;
    if (!isRemoved(name)) return edge;
    return as(resolverOf(project).declares(from, specifier) ? "package" : "unresolved");
  };
}
