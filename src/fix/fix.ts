import { type CheckOptions, type CheckOutcome, checkWorkspace, scopeTest } from "../engine/check.ts";
import { noticeInScope, type ReportScope } from "../engine/scope.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Notice } from "../model/project/notice.ts";
import type { Finding, FixContext } from "../kind/finding.ts";
import { groupBy } from "../support/collections.ts";
import { type RuleOutcome, runRules } from "../engine/run-rules.ts";
import { type Draft, pathBefore, startDraft } from "./draft.ts";
import { newFindingsOf } from "./new-findings.ts";
import { ownConfigOf } from "./own-config.ts";
import { finishDraft, type Plan } from "./plan.ts";
import { Progress } from "./progress.ts";
import { decide, type Proposal } from "./proposals.ts";
import { needsUnsafe } from "./refusal.ts";
import { takeStep } from "./step.ts";
import { UserError } from "../support/errors.ts";
import type { Rule } from "../kind/kind.ts";

export interface FixOptions extends ReportScope, Pick<CheckOptions, "runCode" | "baseline"> {
  /** Also apply the fixes that can change what the program does. */
  unsafe?: boolean;
  /** If false, paths in config files are not updated, only reported. */
  settings?: boolean;
}

/** The result of trying to fix one finding. */
export interface FixItem {
  rule: Rule;
  /** An applied finding has the original path of its file. Other findings have the path after all fixes. */
  finding: Finding;
  status: "applied" | "skipped" | "unfixable";
  /** What was done, or why it was not. */
  detail?: string;
  /** The parts of a fix that has several, or the reasons why it was skipped. */
  details?: readonly string[];
}

export interface FixOutcome {
  plan: Plan;
  /** In the order of the config's rules. */
  items: FixItem[];
  notices: Notice[];
  /** How many findings were left alone because they are in the baseline. */
  baselined: number;
}

interface Candidate extends Proposal {
  item: FixItem;
  description: string;
  details: readonly string[] | undefined;
}

const NEVER_SETTLES = "the fix does not make the finding go away, or another rule's fix brings it back";
const SWITCHED_OFF = "the fix is switched off: set `fix: true` in the rule";

/** Checks and fixes in memory, pass after pass, until no more can be fixed. The disk is not touched. */
export async function planFixes(workspace: Workspace, options: FixOptions = {}): Promise<FixOutcome> {
  const start = startDraft(workspace.project, {
    settings: options.settings,
    ownConfig: ownConfigOf(workspace),
    safeOnly: !options.unsafe,
  });
  const check = checkerFor(workspace, options);
  const first = await check(start);
  const inScope = await scopeTest(workspace, first.outcomes, options);
  const progress = new Progress(workspace.rules);
  let [draft, outcome, applied] = [start, first, [] as FixItem[]];

  for (;;) {
    const found = outcome.outcomes.flatMap(({ rule, findings }) =>
      findings
        .map((finding) => ({ rule, finding, original: atOrigin(draft, finding) }))
        .filter(({ original }) => inScope(original, rule)),
    );
    if (progress.givesUpOnAny(found)) {
      // Start again without those fixes, so that none of their changes remain and a second run changes
      // nothing.
      [draft, outcome, applied] = [start, first, []];
      continue;
    }
    const items: FixItem[] = [];
    const candidates = new Map<Candidate, (typeof found)[number]>();
    const contexts = new Map(
      Array.from(
        groupBy(found, ({ rule }) => rule),
        ([rule, own]) => [
          rule,
          {
            together: own.filter((each) => !progress.isHopeless(each)).map(({ finding }) => finding),
            allowsUnsafe: options.unsafe === true,
            newFindings: newFindingsOf({ ...workspace, project: draft.visible.current }, rule),
          },
        ],
      ),
    );
    for (const each of found) {
      const { rule, finding } = each;
      if (isSwitchedOff(rule, finding)) {
        items.push({ rule, finding, status: "skipped", detail: SWITCHED_OFF });
        continue;
      }
      const item: FixItem = { rule, finding, status: finding.fix ? "skipped" : "unfixable" };
      const candidate = progress.isHopeless(each)
        ? NEVER_SETTLES
        : await propose(item, contexts.get(rule)!, draft, workspace, options);
      if (typeof candidate === "object") candidates.set(candidate, each);
      else item.detail = candidate;
      items.push(item);
    }

    const { draft: next, accepted, refused } = await decide(draft, [...candidates.keys()]);
    if (accepted.length === 0) {
      for (const [{ item }, reason] of refused) item.detail = reason;
      const paysDebt = options.baseline === false && applied.length > 0;
      const plan = finishDraft(paysDebt ? await withPrunedBaseline(draft, workspace, first, outcome) : draft);
      const order = new Map(workspace.rules.map((rule, index) => [rule, index]));
      return {
        plan,
        items: [...applied, ...items].sort((a, b) => (order.get(a.rule) ?? 0) - (order.get(b.rule) ?? 0)),
        notices: [...outcome.notices.filter((notice) => noticeInScope(notice, options)), ...plan.notices],
        baselined: outcome.baselined,
      };
    }
    const fixed = accepted.flatMap((candidate) => candidates.get(candidate) ?? []);
    progress.record(fixed);
    applied = applied.concat(
      accepted.map(({ item, description, details }) => ({
        rule: item.rule,
        finding: atOrigin(draft, item.finding),
        status: "applied",
        detail: description,
        details,
      })),
    );
    outcome = await check((draft = next));
  }
}

/**
 * Whether `fix: true` would give the finding a fix. Renames are offered without that setting, and a fix with
 * arguments needs more than `true`.
 */
function isSwitchedOff({ kind, fix }: Rule, finding: Finding): boolean {
  if (fix || finding.fix || finding.keepMessage || finding.isAboutRule || finding.path === undefined)
    return false;
  const [usual] = Object.entries(kind.fixes ?? {});
  return usual !== undefined && usual[0] !== "file_rename" && Object.keys(usual[1]).length === 0;
}

/** Removes the baseline entries of the findings that the draft has fixed. */
async function withPrunedBaseline(
  draft: Draft,
  workspace: Workspace,
  first: CheckOutcome,
  last: CheckOutcome,
): Promise<Draft> {
  const { withoutRepaired } = await import("../engine/baseline/record.ts");
  const changes = withoutRepaired(
    { workspace, outcomes: first.outcomes },
    { workspace: { ...workspace, project: draft.visible.current }, outcomes: last.outcomes },
    (path) => pathBefore(draft, path),
  );
  const step = await takeStep(draft, changes);
  if ("draft" in step) return step.draft;
  throw new UserError(step.refusals[0]!.reason, { help: "Nothing was written." });
}

/** The finding's fix, or why it will not be tried. Undefined if it has none. */
async function propose(
  item: FixItem,
  context: FixContext,
  { visible }: Draft,
  { config }: Workspace,
  options: FixOptions,
) {
  const fix = await item.finding.fix?.(context);
  if (!fix) return undefined;
  if ("declined" in fix) {
    item.details = fix.details;
    return fix.declined;
  }
  if (fix.unsafe && !options.unsafe) return needsUnsafe(fix.description);
  const limit = config.fixSizeLimit ?? Infinity;
  for (const change of fix.changes) {
    if ((change.type !== "edit" && change.type !== "write") || !visible.current.tree.hasFile(change.path))
      continue;
    const size = visible.current.stat(change.path)?.size ?? 0;
    if (size > limit) return `${change.path} has ${size} bytes, more than the \`fix_size_limit\` of ${limit}`;
  }
  return { rule: item.rule, changes: fix.changes, item, description: fix.description, details: fix.details };
}

/** External programs read the disk and not the draft, so rules that run a program are run only once. */
function checkerFor(workspace: Workspace, options: FixOptions): (draft: Draft) => Promise<CheckOutcome> {
  const remembered = new Map<Rule, RuleOutcome>();
  const run: typeof runRules = async (rules, ...rest) => {
    const outcomes = await runRules(
      rules.filter((rule) => !remembered.has(rule)),
      ...rest,
    );
    for (const outcome of outcomes) if (outcome.rule.kind.runsCode) remembered.set(outcome.rule, outcome);
    return [...outcomes, ...rules.flatMap((rule) => remembered.get(rule) ?? [])];
  };
  const { runCode, baseline, rules } = options;
  return (draft) =>
    checkWorkspace({ ...workspace, project: draft.visible.current }, { runCode, baseline, rules, run });
}

function atOrigin(draft: Draft, finding: Finding): Finding {
  if (finding.path === undefined) return finding;
  const paths = finding.identity?.paths?.map((path) => pathBefore(draft, path));
  return { ...finding, path: pathBefore(draft, finding.path), identity: { ...finding.identity, paths } };
}
