import type { Project } from "../../model/project/project.ts";
import { followTaking } from "../../model/symbols/re-exports.ts";
import type { Taking } from "../../model/symbols/taking.ts";
import { getOrCreate } from "../../support/collections.ts";

/** The exports that are in use. The set grows as imports are added. */
export class TakenNames {
  readonly #project: Project;
  readonly #byFile = new Map<string, Set<string>>();
  readonly #takenWhole = new Set<string>();

  constructor(project: Project) {
    this.#project = project;
  }

  add(taking: Pick<Taking, "to" | "names" | "edge">): void {
    if (this.#takenWhole.has(taking.to)) return;
    if (!taking.names && !taking.edge) this.#takenWhole.add(taking.to);
    followTaking(this.#project, taking, this.#mark);
  }

  has(file: string, name: string): boolean {
    return this.#byFile.get(file)?.has(name) === true;
  }

  countIn(file: string): number {
    return this.#byFile.get(file)?.size ?? 0;
  }

  readonly #mark = (file: string, name: string): void => {
    getOrCreate(this.#byFile, file, () => new Set()).add(name);
  };
}
