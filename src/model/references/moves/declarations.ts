// Plans the moves of declarations that a user asks for, and refuses those that would make a new cycle.
import { groupBy } from "../../../support/collections.ts";
import { runtimeCycles } from "../../graph/cycles/running.ts";
import { shortestPath } from "../../graph/queries.ts";
import type {
  DeclarationMove,
  DeclarationPlan,
  RefusedDeclarationMove,
} from "../../languages/declaration-move.ts";
import { languageOf, LANGUAGES } from "../../languages/languages.ts";
import type { Project } from "../../project/project.ts";
import { dependentsIn } from "../../symbols/dependents.ts";
import { namedImportsOf } from "../../graph/named-imports.ts";

export async function planDeclarations(
  project: Project,
  moves: readonly DeclarationMove[],
): Promise<DeclarationPlan | RefusedDeclarationMove> {
  const plans: DeclarationPlan[] = [];
  for (const [language, own] of groupBy(moves, ({ from }) => languageOf(from) ?? LANGUAGES[0]!)) {
    const planner = await (await language.mover?.())?.declarationPlanner?.();
    if (!planner)
      return { refused: own[0]!, reason: `espalier cannot move declarations in ${language.name}` };
    const plan = planner(project, own, dependentsIn(project));
    if ("refused" in plan) return plan;
    plans.push(plan);
  }
  const changes = plans.flatMap((plan) => plan.changes);
  return (
    newCycle(project, project.withChanges(changes), moves) ?? {
      changes,
      notices: plans.flatMap((plan) => plan.notices),
    }
  );
}

function newCycle(
  before: Project,
  after: Project,
  moves: readonly DeclarationMove[],
): RefusedDeclarationMove | undefined {
  const earlier = runtimeCycles(before).map(({ members }) => new Set(members));
  const group = runtimeCycles(after).find(
    ({ members }) => !earlier.some((known) => members.every((member) => known.has(member))),
  );
  if (!group) return undefined;
  const { members } = group;
  const move = moves.find(({ to }) => members.includes(to)) ?? moves[0]!;
  const start = members.includes(move.to) ? move.to : members[0]!;
  const dependencies = group.dependencies();
  const cycle =
    shortestPath(
      start,
      (file) => file === start,
      (file) => dependencies.get(file) ?? [],
    ) ?? [];
  const along = namedImportsOf(after, move.to)
    .filter(({ edge }) => edge.to === move.from && !edge.typeOnly)
    .flatMap(({ names }) => names.flatMap(({ local, typeOnly }) => (typeOnly ? [] : (local ?? []))));
  const files = [start, ...cycle.map(({ to }) => to)].join(" → ");
  const needs =
    along.length > 0
      ? `. The moved code needs ${along.map((name) => `\`${name}\``).join(", ")} from ${move.from}`
      : "";
  return {
    refused: move,
    reason: `the move would create an import cycle: ${files}${needs}`,
    ...(along.length > 0 && { along }),
  };
}
