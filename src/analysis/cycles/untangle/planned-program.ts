import { getOrCreate } from "../../../support/collections.ts";
import type { Program, SnapshotProgram, Step } from "../../load-order/program.ts";
import type { Layout, PlannedImport, View } from "./layout.ts";

const RUNNING: View = { withTypes: false, targetOf: ({ loads }) => loads };

/** The program as it would load with a layout. */
export class PlannedProgram implements Program {
  readonly layout: Layout;
  /** The sources and targets of the moves. */
  readonly changed: ReadonlySet<string>;
  readonly #before: SnapshotProgram;
  readonly #homes: ReadonlyMap<string, string>;
  readonly #loads = new Map<string, string[]>();
  readonly #steps = new Map<string, Step[]>();

  constructor(before: SnapshotProgram, layout: Layout) {
    const moves = [...layout.moves.values()];
    this.layout = layout;
    this.changed = new Set(moves.flatMap(({ from, to }) => [from, to]));
    this.#before = before;
    this.#homes = new Map(moves.flatMap(({ nodes, to }) => nodes.map(({ unit }) => [unit!.id, to] as const)));
  }

  importsOf(file: string): PlannedImport[] {
    return this.layout.importsOf(file, RUNNING);
  }

  loads(file: string): readonly string[] {
    return getOrCreate(this.#loads, file, () => this.importsOf(file).map(({ to }) => to));
  }

  steps(file: string): readonly Step[] {
    if (!this.changed.has(file)) return this.#before.steps(file);
    const source = this.layout.moves.get(file)?.from ?? file;
    return getOrCreate(this.#steps, file, () =>
      this.#before.steps(source).filter(({ id }) => (this.#homes.get(id) ?? source) === file),
    );
  }

  homeOf(id: string): string | undefined {
    return this.#homes.get(id) ?? this.#before.homeOf(id);
  }
}
