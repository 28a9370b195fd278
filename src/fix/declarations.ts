// Moves declarations, and then files, in one plan.
import { loadOrderProblem } from "../analysis/load-order/load-order.ts";
import { followDeclarations } from "../engine/baseline/follow-declarations.ts";
import type {
  DeclarationMove,
  DeclarationPlan,
  RefusedDeclarationMove,
} from "../model/languages/declaration-move.ts";
import type { Change } from "../model/project/change.ts";
import type { Project } from "../model/project/project.ts";
import { planDeclarations } from "../model/references/moves/declarations.ts";
import { UserError } from "../support/errors.ts";
import { listed } from "../support/text.ts";
import { type PlanOptions, startDraft } from "./draft.ts";
import { finishDraft, type Plan, withStep } from "./plan.ts";

export interface DeclarationOptions extends PlanOptions {
  /** Changes to apply after the moves. Like the moves, they use the current paths of the files. */
  afterwards?: readonly Change[];
  /** Writes the advice for a move of more names that would be accepted. */
  suggest(this: void, move: DeclarationMove): string;
}

const MOST_ATTEMPTS = 10;

/** Throws a `UserError` if a move is refused. */
export async function planDeclarationChanges(
  project: Project,
  moves: readonly DeclarationMove[],
  { afterwards = [], suggest, ...options }: DeclarationOptions,
): Promise<Plan> {
  const start = startDraft(project, options);
  const before = start.withIgnored.current;
  const planned = await checkedPlan(before, moves);
  if ("refused" in planned) {
    const { refused, reason } = planned;
    const longer = await moveThatWorks(before, moves, planned);
    throw new UserError(
      `${quoted(refused.names)} cannot move from ${refused.from} to ${refused.to}: ${reason}`,
      {
        help: ["Nothing was written.", ...(longer ? [suggest(longer)] : [])].join(" "),
      },
    );
  }
  let draft = await withStep(start, planned.changes);
  draft = { ...draft, notices: [...draft.notices, ...planned.notices] };
  for (const changes of [followDeclarations(before, draft.withIgnored.current, moves), afterwards])
    if (changes.length > 0) draft = await withStep(draft, changes);
  return finishDraft(draft);
}

/**
 * Plans the moves and checks the load order: in an existing cycle, one new import can make a file load too
 * early.
 */
async function checkedPlan(
  project: Project,
  moves: readonly DeclarationMove[],
): Promise<DeclarationPlan | RefusedDeclarationMove> {
  const plan = await planDeclarations(project, moves);
  if ("refused" in plan) return plan;
  const changed = plan.changes.flatMap((change) => ("path" in change ? change.path : []));
  const reason = loadOrderProblem(project, project.withChanges(plan.changes), changed);
  if (reason === undefined) return plan;
  const isNamed = ({ names }: DeclarationMove): boolean =>
    names.some((name) => reason.includes(`\`${name}\``));
  return { refused: moves.find(isNamed) ?? moves[0]!, reason };
}

function quoted(names: readonly string[]): string {
  return listed(
    names.map((name) => `\`${name}\``),
    "and",
  );
}

/** Adds the names that each refusal asks for, until the plan is accepted. */
async function moveThatWorks(
  project: Project,
  moves: readonly DeclarationMove[],
  refusal: RefusedDeclarationMove,
): Promise<DeclarationMove | undefined> {
  const others = moves.filter((move) => move !== refusal.refused);
  let { refused: move, along = [] } = refusal;
  for (let attempt = 0; attempt < MOST_ATTEMPTS && along.length > 0; attempt++) {
    move = { ...move, names: [...new Set([...move.names, ...along])] };
    const outcome = await checkedPlan(project, [...others, move]);
    if (!("refused" in outcome)) return move;
    along = outcome.refused === move ? (outcome.along ?? []) : [];
  }
  return undefined;
}
