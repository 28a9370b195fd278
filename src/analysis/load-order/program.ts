// A project as the loader sees it: what each file loads, and what then runs in it.
import { importGraph } from "../../model/graph/graph.ts";
import type { Import, ImportFilter } from "../../model/languages/import.ts";
import { mayRun, runs } from "../../model/languages/javascript/erasure.ts";
import { importedNames } from "../../model/languages/javascript/imports.ts";
import { isGlobalStylesheet } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { LoadEffects, type State, WORLD } from "./effects.ts";
import { type Unit, Units } from "./units.ts";

/** The state that stylesheets change. If two CSS rules apply to one element, the later rule wins. */
export const STYLES = "the styles";

const PACKAGE = "package:";

/** One piece of code that runs when its file loads. Other steps and state are named by their ids. */
export interface Step {
  readonly id: string;
  /** The name in messages, such as "`limit` of src/a.ts". */
  readonly label: string;
  readonly reads: ReadonlySet<string>;
  readonly writes: ReadonlySet<string>;
  /** `reads`, and every declaration that a call might read. */
  mayRead(): ReadonlySet<string>;
}

/** A snapshot, or a plan for one. A package that is imported only for its side effects counts as a file. */
export interface Program {
  /** In the order of the file's imports. */
  loads(file: string): readonly string[];
  steps(file: string): readonly Step[];
  /** The file that contains a declaration. Undefined for other state. */
  homeOf(id: string): string | undefined;
}

export class SnapshotProgram implements Program {
  readonly project: Project;
  readonly units: Units;
  readonly #effects: LoadEffects;
  readonly #mayRun: ImportFilter;
  readonly #identify: (unit: Unit) => string;
  readonly #known = new Map<string, Unit>();
  readonly #loads = new Map<string, string[]>();
  readonly #steps = new Map<string, Step[]>();

  /** `identify` gives a declaration that has moved the id that it had before. */
  constructor(project: Project, identify = (unit: Unit): string => unit.id) {
    this.project = project;
    this.units = new Units(project);
    this.#effects = new LoadEffects(this.units);
    this.#mayRun = mayRun(project);
    this.#identify = identify;
  }

  loads(file: string): readonly string[] {
    return getOrCreate(this.#loads, file, () =>
      importGraph(this.project)
        .importsOf(file)
        .flatMap((edge) => this.loadedBy(edge) ?? []),
    );
  }

  /** The file or package that an import loads at the time when its own file loads, if any. */
  loadedBy(edge: Import): string | undefined {
    if (edge.dynamic || edge.isVariant || !this.#mayRun(edge)) return undefined;
    if (edge.to !== undefined) return runs(this.project, edge, "are erased") ? edge.to : undefined;
    const isBare = edge.form === "import" && importedNames(this.project, edge).length === 0;
    return isBare ? PACKAGE + edge.specifier : undefined;
  }

  steps(file: string): readonly Step[] {
    return getOrCreate(this.#steps, file, () => {
      const isStylesheet = isGlobalStylesheet(file);
      if (!isStylesheet && !file.startsWith(PACKAGE))
        return (this.units.in(file)?.units ?? []).flatMap((unit) => (unit.isType ? [] : this.#stepOf(unit)));
      const reads = new Set<string>();
      const writes = new Set([isStylesheet ? STYLES : WORLD]);
      return [
        { id: file, label: file.replace(PACKAGE, "the package "), reads, writes, mayRead: () => reads },
      ];
    });
  }

  homeOf(id: string): string | undefined {
    return this.#known.get(id)?.file;
  }

  labelOf(id: string): string {
    const unit = this.#known.get(id);
    return unit ? labelOf(unit) : id;
  }

  /** The files that can see what is written to a variable. A function that only adds to it does not count. */
  observersOf(id: string): string[] {
    const variable = this.#known.get(id);
    if (!variable) return [];
    const { project, units } = this;
    const observes = ({ parts }: Unit, name: string): boolean =>
      parts.some(({ uses: { now, later } }) =>
        [now, later].some(({ reads, writes }) => reads.has(name) && !writes.has(name)),
      );
    const isReadAtHome = units
      .in(variable.file)!
      .units.some((unit) => variable.names.some((name) => observes(unit, name)));
    const importers = importGraph(project)
      .importersOf(variable.file)
      .filter((edge) =>
        importedNames(project, edge).some(({ imported }) =>
          units.exportedAs(variable.file, imported).includes(variable),
        ),
      );
    return [...(isReadAtHome ? [variable.file] : []), ...importers.map(({ from }) => from)];
  }

  #stepOf(unit: Unit): Step {
    const idsOf = (states: ReadonlySet<State>): Set<string> =>
      new Set(Array.from(states, (state) => (typeof state === "string" ? state : this.#idOf(state))));
    const { reads, writes } = this.#effects.of(unit);
    let mayRead: Set<string> | undefined;
    return {
      id: this.#idOf(unit),
      label: labelOf(unit),
      reads: idsOf(reads),
      writes: idsOf(writes),
      mayRead: () => (mayRead ??= idsOf(this.#effects.mayRead(unit))),
    };
  }

  #idOf(unit: Unit): string {
    const id = this.#identify(unit);
    this.#known.set(id, unit);
    return id;
  }
}

function labelOf({ names: [name], file }: Unit): string {
  if (name === undefined) return `a statement of ${file}`;
  return name === "default" ? `the default export of ${file}` : `\`${name}\` of ${file}`;
}
