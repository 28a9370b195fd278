import { exportsOf, routeOf } from "../../model/languages/javascript/exports.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Import } from "../../model/languages/import.ts";
import { importedNames } from "../../model/languages/javascript/imports.ts";
import { isPublicEntry } from "../../model/languages/javascript/entries/public-entries.ts";
import { subprojectsOf } from "../../model/packages/subprojects.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { isComponentFile, isDeclarationFile } from "../../model/languages/javascript/source-files.ts";
import { syntaxTree } from "../../model/languages/javascript/syntax/syntax.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { PathTest } from "../../support/patterns/glob.ts";
import { runsCode } from "../../analysis/barrels/forwarding.ts";
import { matchesIndexPattern } from "./index-files.ts";

/** Finds imports that use a barrel although they could import the declaring file directly. */
export class Barrels {
  readonly #project: Project;
  readonly #indexPattern: RegExp;
  readonly #isAllowed: PathTest;
  readonly #running = new Map<string, boolean>();
  readonly #barrels = new Map<string, boolean>();

  constructor(project: Project, indexPattern: RegExp, isAllowed: PathTest) {
    this.#project = project;
    this.#indexPattern = indexPattern;
    this.#isAllowed = isAllowed;
  }

  /** The imported names that the target only re-exports. `*` means that the import takes all names. */
  namesPassedTo(edge: Import): string[] {
    const project = this.#project;
    const { from, to } = edge;
    if (to === undefined || edge.isVariant || !this.#isBarrel(to) || !this.mayBypass(edge, to)) return [];
    const names = importedNames(project, edge).filter(({ local }) => !this.#passesOn(edge, local));
    return names
      .map(({ imported }) => imported)
      .filter((name) => {
        if (name === "*") return this.#onlyForwards(to) && to !== from;
        const [first] = routeOf(project, to, name)?.steps ?? [];
        return first !== undefined && this.mayBypass(first.edge);
      });
  }

  /** Whether `edge` stays inside one package, and `file` (its importer or its target) may be bypassed. */
  mayBypass(edge: Import, file = edge.from): boolean {
    const project = this.#project;
    const { from, to, packageName } = edge;
    if (to === undefined || packageName !== undefined || !project.tree.hasFile(to)) return false;
    const [resolver, subprojects] = [resolverOf(project), subprojectsOf(project)];
    if (resolver.packageOf(from) !== resolver.packageOf(to)) return false;
    if (subprojects.holding(from) !== subprojects.holding(to)) return false;
    // A file that imports a value, runs code and then exports the value may have changed that value.
    if (file === from && edge.form !== "export-from" && this.#runsCode(file)) return false;
    // If a file has platform variants, its re-exports depend on the platform.
    return (
      !this.#isAllowed(file) &&
      !isPublicEntry(project, file) &&
      resolverOf(project).platformVariantsOf(file).length === 0
    );
  }

  /** Whether the importer only re-exports the name. That is normal in a barrel or an entry file, and is not a use. */
  #passesOn({ from, form, start }: Import, local: string | undefined): boolean {
    if (form === "export-from" && local === undefined) return true;
    if (!this.#isBarrel(from) && !isPublicEntry(this.#project, from)) return false;
    const { named = [], stars = [] } = exportsOf(this.#project, from) ?? {};
    return stars.some((star) => star.start === start) || named.some(({ source }) => source?.start === start);
  }

  #isBarrel(file: string): boolean {
    return getOrCreate(this.#barrels, file, () => {
      const edges = importGraph(this.#project).importsOf(file);
      if (edges.length === 0 || isComponentFile(file) || isDeclarationFile(file)) return false;
      if (matchesIndexPattern(file, this.#indexPattern)) return true;
      return edges.some(({ form }) => form === "export-from") && this.#onlyForwards(file);
    });
  }

  #runsCode(file: string): boolean {
    return getOrCreate(this.#running, file, () =>
      runsCode(syntaxTree(this.#project, file)?.program.body ?? []),
    );
  }

  #onlyForwards(file: string): boolean {
    const { named = [], stars = [] } = exportsOf(this.#project, file) ?? {};
    // In CommonJS, the object in `module.exports` is only a container for the names.
    const names = named.filter(({ name, system }) => system === "es" || name !== "default");
    const sources = [...stars, ...names.map(({ reexport }) => reexport?.edge)];
    return sources.every((edge) => edge !== undefined) && sources.some((edge) => this.mayBypass(edge));
  }
}
