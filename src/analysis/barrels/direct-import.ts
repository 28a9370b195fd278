// The fix that imports each name from its declaring file instead of from a barrel.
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

/** Whether the file that contains the re-export `step` may be bypassed. */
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

  /**
   * `judge` receives the files that would be bypassed. It returns why they must not be bypassed, or whether
   * that is unsafe.
   */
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

/** Where each name would be imported from without the barrels, or why that is impossible. */
export function directRoute(
  project: Project,
  edge: Import,
  mayBypass: MayBypass,
  names = importedNames(project, edge),
): DirectRoute | string {
  if (names.some(({ imported }) => imported === "*")) {
    return "it imports the whole barrel, so no single file can replace the barrel";
  }
  const bypassed = new Set<string>();
  const destinations = new Map<string, Destination & { names: ImportedName[] }>();
  for (const name of names) {
    const steps = stepsTaken(project, edge, name.imported, mayBypass);
    if (!steps) return `espalier could not find where the barrel gets \`${name.imported}\``;
    const { edge: source, imported } = steps.at(-1) ?? { edge, imported: name.imported };
    if (source.to === edge.from) return `\`${name.imported}\` is declared in this same file`;
    if (source.form === "require")
      return "the barrel is CommonJS, so espalier cannot be sure what it exports";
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

/** The chain of re-exports that leads to a name, up to the first one that may not be bypassed. */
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

/** Whether the barrel exports a type and a value with the same name from two files. */
function hasTwoSources(project: Project, barrel: string, name: string): boolean {
  const sameName = exportsOf(project, barrel)?.named.filter((each) => each.name === name) ?? [];
  return new Set(sameName.map(({ reexport }) => reexport?.edge.to)).size > 1;
}

/**
 * The specifier with which the importer of `edge` can import the target of `steps`. It keeps the ending of
 * the last step.
 */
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
  // Outside code refers to the folder by the package's name, or by an alias that maps only to the barrel.
  const isOutsidersName =
    isWithin(edge.from, dirname(edge.to ?? "")) &&
    (edge.packageName !== undefined ||
      resolverOf(project)
        .aliasesOf(edge.from)
        .some(({ pattern }) => pattern === edge.specifier));
  const style = isOutsidersName ? { base: "relative" as const } : { startLike: edge };
  return specifierFor(project, edge.from, model.to, { like: model, ...style });
}
