// Finds the repair that causes a problem in the load order, so that only this repair has to change.
import type { LoadProblem } from "../../load-order/simulation.ts";
import type { Repair } from "./layout.ts";
import type { PlannedProgram } from "./planned-program.ts";
import type { Node, Sources } from "./sources.ts";

export interface Blame {
  readonly repair: Repair;
  /** For a move: the declarations that must not move. */
  readonly nodes?: readonly Node[];
  /** The repair removes the import that loaded the needed file. */
  readonly cutsTheWay: boolean;
}

/** The files of the problem's `after` walk must be named as in the plan. */
export function blameFor(problem: LoadProblem, plan: PlannedProgram, sources: Sources): Blame | undefined {
  const { before, after, needed, early } = problem;
  for (const { from, to } of before.importsTo(needed)) {
    const blame = plan.loads(from).includes(to) ? undefined : whatRemoved(from, to, plan, sources);
    if (blame) return blame;
  }
  for (const { from, to } of after.importsTo(early ?? needed).toReversed()) {
    const repair = plan.importsOf(from).find((each) => each.to === to)?.cause;
    if (repair) return { repair, cutsTheWay: false };
  }
  const [repair] = plan.layout.movesFrom(needed);
  return repair && { repair, cutsTheWay: false };
}

function whatRemoved(
  from: string,
  to: string,
  { layout }: PlannedProgram,
  sources: Sources,
): Blame | undefined {
  const links = sources.of(from).links.filter(({ loads }) => loads === to);
  const shortcut = links.map((link) => layout.shortcuts.get(link)).find((each) => each?.stopsLoading);
  if (shortcut) return { repair: shortcut, cutsTheWay: true };

  // Either the code that needs the import has moved, or the imported declarations have moved.
  const taken = links.flatMap((link) => link.taken).filter(({ isValue }) => isValue);
  const users = taken.flatMap((each) => [...each.users.keys()]);
  const declarations = taken.flatMap(({ name }) => sources.of(to).exported.get(name.imported) ?? []);
  for (const node of [...declarations, ...users]) {
    const repair = layout.moves.get(layout.homeOf(node));
    if (repair) return { repair, nodes: [node], cutsTheWay: true };
  }
  return undefined;
}
