// If a sibling imports only a few of a file's exports, the advice is to move those declarations, not the whole
// file.
import type { BoundaryJudge, Promotion } from "../../kind/boundary.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { DeclarationMove } from "../../model/languages/declaration-move.ts";
import { SCRIPT_EXTENSION } from "../../model/languages/javascript/source-files.ts";
import { namesTakenBy } from "../../model/languages/languages.ts";
import type { Project } from "../../model/project/project.ts";
import { offeredBy } from "../../model/symbols/re-exports.ts";
import { getOrCreate } from "../../support/collections.ts";
import { pathsBeside } from "../names/new-file.ts";
import { denialTest } from "./denial-test.ts";

const MOST_NAMES = 3;
/** Each plan parses files and creates a snapshot, so one check makes only a few plans. */
const MOST_PLANS = 3;

type Answer = Promise<DeclarationMove | undefined>;

const inSnapshot = {
  compute: () => ({ plans: 0, answers: new Map<BoundaryJudge, Map<string, Answer>>() }),
};

/** An editor checks after each keystroke. A plan is made again only when the file or one of its importers has changed. */
const earlierPlans = new WeakMap<BoundaryJudge, Map<string, { inputs: unknown[]; pays: boolean }>>();

/** Finds a move of declarations that can be planned, and that reduces the number of denied imports. */
export function declarationsToPromote(project: Project, promotion: Promotion, judge: BoundaryJudge): Answer {
  const state = project.derive(inSnapshot);
  const answers = getOrCreate(state.answers, judge, () => new Map<string, Answer>());
  return getOrCreate(answers, promotion.file, async () => {
    const move = state.plans < MOST_PLANS ? candidate(project, promotion, judge) : undefined;
    if (!move) return undefined;
    state.plans++;
    const graph = importGraph(project);
    const importers = graph.importersOf(move.from).map(({ from }) => graph.importsOf(from));
    const inputs = [project.text(move.from), move.names.join(), move.to, ...importers];
    if (!earlierPlans.has(judge)) earlierPlans.set(judge, new Map());
    const plans = earlierPlans.get(judge)!;
    let plan = plans.get(move.from);
    if (plan?.inputs.length !== inputs.length || plan.inputs.some((each, at) => each !== inputs[at]))
      plans.set(move.from, (plan = { inputs, pays: await pays(project, move, judge) }));
    return plan.pays ? move : undefined;
  });
}

function candidate(
  project: Project,
  { file, target }: Promotion,
  judge: BoundaryJudge,
): DeclarationMove | undefined {
  if (!SCRIPT_EXTENSION.test(file) || !project.tree.hasFile(file)) return undefined;
  const denied = importGraph(project).importersOf(file).filter(denialTest(project, judge));
  const taken = denied.flatMap((edge) => namesTakenBy(project, edge).map(({ imported }) => imported));
  const names = [...new Set(taken)].sort();
  if (names.length === 0 || names.length > MOST_NAMES || names.includes("*")) return undefined;
  // If the sibling needs most of the exports, it is better to move the whole file.
  if (offeredBy(project, file).size < 2 * names.length) return undefined;
  const [named] =
    names.length === 1 && names[0] !== "default" ? pathsBeside(project.tree, target, names) : [];
  return { from: file, names, to: named ?? target };
}

async function pays(project: Project, move: DeclarationMove, judge: BoundaryJudge): Promise<boolean> {
  const { planDeclarations } = await import("../../model/references/moves/declarations.ts");
  const { runtimeCycles } = await import("../../model/graph/cycles/running.ts");
  // In a cycle, only a simulation of the load order shows whether the move is safe, and that is too slow here.
  if (runtimeCycles(project).some(({ members }) => members.includes(move.from))) return false;
  const plan = await planDeclarations(project, [move]);
  if ("refused" in plan) return false;
  const after = project.withChanges(plan.changes);
  const changed = plan.changes.flatMap((change) => ("path" in change ? change.path : []));
  const denials = (snapshot: Project): number =>
    changed.flatMap((file) => importGraph(snapshot).importsOf(file)).filter(denialTest(snapshot, judge))
      .length;
  return denials(after) < denials(project);
}
