// Whether edits of imports, or moves of declarations, change what happens while a program loads.
import type { Project } from "../../model/project/project.ts";
import { type Program, SnapshotProgram } from "./program.ts";
import { Simulation } from "./simulation.ts";
import { startsFor } from "./starts.ts";

/**
 * The first thing that would be read too early, lost or reordered. `changed` lists the edited files and the
 * new files.
 */
export function loadOrderProblem(
  before: Project,
  after: Project,
  changed: readonly string[],
): string | undefined {
  const program = new SnapshotProgram(before);
  const existing = changed.filter((file) => before.tree.hasFile(file));
  const simulation = new Simulation(program, startsFor(program, existing));
  const [problem] = simulation.problemsOf(programAfter(program, after, changed), new Set(changed));
  return problem?.reason;
}

/** A declaration that has moved from one of the changed files to another keeps its id. */
export function programAfter(before: SnapshotProgram, after: Project, changed: readonly string[]): Program {
  const isChanged = new Set(changed);
  const program: SnapshotProgram = new SnapshotProgram(after, ({ id, file, names: [name] }) => {
    if (name === undefined || !isChanged.has(file) || before.units.in(file)?.declared.has(name)) return id;
    const hasLost = (other: string): boolean =>
      before.units.in(other)?.declared.has(name) === true && !program.units.in(other)?.declared.has(name);
    return `${changed.find(hasLost) ?? file}#${name}`;
  });
  return program;
}
