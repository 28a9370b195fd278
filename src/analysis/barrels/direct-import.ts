// The fix that takes each name of an import from behind a barrel.
import type { Fix } from "../../kind/finding.ts";
import { exportsOf, type Reexport, routeOf } from "../../model/languages/javascript/exports.ts";
import type { ImportedName } from "../../model/languages/file-facts.ts";
import { importedNames } from "../../model/languages/javascript/imports.ts";
import {
  isRelativeSpecifier,
  resolverOf,
  withoutQuery,
} from "../../model/languages/javascript/resolve/resolver.ts";
import type { Import } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";
import { type Destination, ImportEditor } from "../../model/languages/javascript/edit/editor.ts";
import { attributesOf } from "../../model/languages/javascript/edit/statement.ts";
import { specifierFor } from "../../model/languages/javascript/edit/specifier.ts";
import { getOrCreate } from "../../support/collections.ts";
import { dirname, isWithin } from "../../support/paths.ts";
import { abridged, listed } from "../../support/text.ts";
import { KeptEffects } from "./kept-effects.ts";

/** Whether the file that `step` is written in may be left out of the way. */
export type MayBypass = (step: Import) => boolean;

/** Makes the fixes of one rule in one snapshot. */
export class DirectImports {
  readonly #project: Project;
  readonly #editor: ImportEditor;
  readonly #effects: KeptEffects;

  constructor(project: Project) {
    this.#project = project;
    this.#editor = new ImportEditor(project);
    this.#effects = new KeptEffects(project);
  }

  /** `judge` gets the files that would be bypassed. It says why they must not be, or whether that is unsafe. */
  fix(edge: Import, mayBypass: MayBypass, judge: (bypassed: string[]) => string | { unsafe: boolean }): Fix {
    const route = directRoute(this.#project, edge, mayBypass);
    if (typeof route === "string") return { declined: route };
    const { destinations, bypassed } = route;
    const verdict = judge(bypassed);
    if (typeof verdict === "string") return { declined: verdict };
    const all = this.#effects.addTo(edge, destinations);
    if (typeof all === "string") return { declined: all };
    const edits = this.#editor.redirect(edge, all);
    if (typeof edits === "string") return { declined: edits };
    const specifiers = destinations.map(({ specifier }) => `\`${specifier}\``);
    return {
      description: `Import from ${listed(abridged(specifiers, 5), "and")}`,
      changes: [{ type: "edit", path: edge.from, edits }],
      unsafe: verdict.unsafe,
    };
  }
}

export interface DirectRoute {
  destinations: Destination[];
  /** The barrels that the import no longer goes through. */
  bypassed: string[];
}

/** Where an import would take each of its names from without the barrels, or why it cannot. */
export function directRoute(
  project: Project,
  edge: Import,
  mayBypass: MayBypass,
  names = importedNames(project, edge),
): DirectRoute | string {
  if (names.some(({ imported }) => imported === "*")) {
    return "it takes the whole barrel, so there is no one file to import instead";
  }
  const bypassed = new Set<string>();
  const destinations = new Map<string, Destination & { names: ImportedName[] }>();
  for (const name of names) {
    const steps = stepsTaken(project, edge, name.imported, mayBypass);
    if (!steps) return `the barrel's source of \`${name.imported}\` could not be found`;
    const { edge: source, imported } = steps.at(-1) ?? { edge, imported: name.imported };
    if (source.to === edge.from) return `\`${name.imported}\` comes from this very file`;
    if (source.form === "require") return "the barrel is CommonJS, whose exports are not certain";
    const specifier = specifierBehind(
      project,
      edge,
      steps.map((step) => step.edge),
    );
    if (specifier === undefined) return `\`${source.specifier}\` cannot be reached from here`;
    const destination = { specifier, to: source.to, attributes: attributesOf(project, source), names: [] };
    getOrCreate(destinations, specifier, () => destination).names.push({ ...name, imported });
    for (const step of steps) bypassed.add(step.edge.from);
  }
  return { destinations: [...destinations.values()], bypassed: [...bypassed] };
}

/** The re-exports that lead to a name, for as long as each may be bypassed. */
function stepsTaken(
  project: Project,
  edge: Import,
  name: string,
  mayBypass: MayBypass,
): Reexport[] | undefined {
  const steps = routeOf(project, edge.to ?? "", name)?.steps;
  if (!steps) return undefined;
  const taken: Reexport[] = [];
  for (const step of steps) {
    if (!mayBypass(step.edge)) break;
    if (hasTwoSources(project, step.edge.from, taken.at(-1)?.imported ?? name)) return undefined;
    taken.push(step);
  }
  return taken;
}

/** A type and a value of one name, from two files. */
function hasTwoSources(project: Project, barrel: string, name: string): boolean {
  const sameName = exportsOf(project, barrel)?.named.filter((each) => each.name === name) ?? [];
  return new Set(sameName.map(({ reexport }) => reexport?.edge.to)).size > 1;
}

/** How the file of `edge` can name what the imports in `steps` lead to. It ends as the last step does. */
function specifierBehind(project: Project, edge: Import, steps: readonly Import[]): string | undefined {
  const model = steps.at(-1);
  if (!model) return edge.specifier;
  if (model.to === undefined || model.packageName !== undefined) {
    return isRelativeSpecifier(withoutQuery(model.specifier)) ? undefined : model.specifier;
  }
  // A build may point the barrel's alias at another folder, so the importer must use that alias too.
  const aliased = steps.findLast(({ specifier }) => !isRelativeSpecifier(withoutQuery(specifier)));
  if (aliased && !isRelativeSpecifier(edge.specifier))
    return specifierFor(project, edge.from, model.to, { like: model, startLike: aliased });
  // The package's name, or an alias for the barrel alone, is how outsiders know its folder.
  const isOutsidersName =
    isWithin(edge.from, dirname(edge.to ?? "")) &&
    (edge.packageName !== undefined ||
      resolverOf(project)
        .aliasesOf(edge.from)
        .some(({ pattern }) => pattern === edge.specifier));
  const style = isOutsidersName ? { base: "relative" as const } : { startLike: edge };
  return specifierFor(project, edge.from, model.to, { like: model, ...style });
}
