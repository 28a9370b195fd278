import { environmentOf, ruleApplies } from "../config/conditions.ts";
import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import { saveStore } from "../model/project/store.ts";
import type { Finding } from "../kind/finding.ts";
import { type RuleOutcome, runRules } from "./run-rules.ts";
import { comparePaths, compareText } from "../support/paths.ts";
import { adviser } from "./advice.ts";
import { BASELINE_FILE } from "./baseline/name.ts";
import {
  filesInScope,
  type FindingTest,
  isPerFile,
  isRuleInScope,
  noticeInScope,
  type ReportScope,
  touchedBy,
  withinPaths,
} from "./scope.ts";
import { applySuppressions } from "./suppressions.ts";
import { uncheckedParts } from "./unchecked-parts.ts";
import { configuredIds } from "./configured-ids.ts";
import type { Workspace } from "./workspace.ts";
import type { Rule } from "../kind/kind.ts";

export interface CheckOptions extends ReportScope {
  /** False also reports the findings that are in the baseline. */
  baseline?: boolean;
  /** False skips the rules and facts that start programs. */
  runCode?: boolean;
  /** False skips the `help` that is expensive to compute, for a caller that does not show it. */
  advice?: boolean;
  /** Replaces `runRules`, for a caller that caches earlier outcomes. */
  run?: typeof runRules;
}

export interface CheckOutcome {
  /** One for each rule that ran, in the config's order, with its findings sorted. */
  outcomes: RuleOutcome[];
  notices: Notice[];
  /** How many findings the baseline hid. */
  baselined: number;
}

/** The whole check: conditions, rules, suppressions, the baseline, and the scope that was asked for. */
export async function checkWorkspace(
  workspace: Workspace,
  options: CheckOptions = {},
): Promise<CheckOutcome> {
  const { config, project } = workspace;
  const files = options.run ? undefined : filesInScope(project.tree.files, options);
  const found = await runApplicableRules(workspace, options, files);
  const suppressed = await applySuppressions(
    await withEslintComments(found, project),
    project,
    configuredIds(config),
  );
  const baselined =
    options.baseline === false
      ? { outcomes: suppressed.outcomes, notices: [], known: 0 }
      : await excuseKnown(suppressed.outcomes, workspace);

  const inScope = await scopeTest(workspace, baselined.outcomes, options);
  const withAdvice = adviser(project, found);
  const outcomes: RuleOutcome[] = [];
  for (const outcome of baselined.outcomes) {
    const findings = outcome.findings
      .filter((finding) => inScope(finding, outcome.rule))
      .sort(compareFindings);
    outcomes.push({ ...outcome, findings: options.advice === false ? findings : await withAdvice(findings) });
  }
  // A suppression or a baseline entry can only be called stale if its file was checked.
  const checked = files && new Set(files);
  const stale = checked
    ? suppressed.notices.filter(({ path = "" }) => checked.has(path))
    : [...suppressed.notices, ...baselined.notices];
  const unguarded = outcomes.some(
    ({ rule: { kind, spec } }) => kind.definesArchitecture || (spec.inherited && kind.anchoredBy),
  )
    ? await (await import("./unguarded.ts")).unguardedParts(outcomes, project)
    : [];
  const notices = [
    ...[config, project, ...outcomes].flatMap((source) => source.notices),
    ...stale,
    ...unguarded,
    ...(await unknownAliases(outcomes, project)),
    ...(await unreadLanguages(outcomes, project, options)),
    ...uncheckedParts(workspace, options),
  ];
  saveStore(project);
  return {
    outcomes,
    notices: notices.filter((notice) => noticeInScope(notice, options)).sort(compareFindings),
    baselined: baselined.known,
  };
}

/** Returns a test for the findings that are in a scope. `outcomes` are those of the whole workspace. */
export async function scopeTest(
  workspace: Workspace,
  outcomes: readonly RuleOutcome[],
  { paths, changed, baseline, runCode }: CheckOptions,
): Promise<FindingTest> {
  const isWithinPaths = withinPaths(paths);
  if (!changed) return isWithinPaths;
  const isTouched = touchedBy(changed);
  // Checking the earlier state is expensive, so it is done only if there are findings outside the changed
  // files.
  const doubtful = outcomes.filter(
    ({ rule, findings }) =>
      changed.files.size > 0 &&
      rule.kind.keptByChanged !== "touched" &&
      !isPerFile(rule) &&
      findings.some((finding) => isWithinPaths(finding, rule) && !isTouched(finding, rule)),
  );
  let isBroken: FindingTest | undefined;
  if (doubtful.length > 0) {
    const { brokenByChange } = await import("./broken-by-change.ts");
    isBroken = await brokenByChange(doubtful, async (rules) => {
      const before = { ...workspace, rules, project: changed.before(workspace.project) };
      return (await checkWorkspace(before, { baseline, runCode })).outcomes;
    });
  }
  return (finding, rule) =>
    isWithinPaths(finding, rule) && (isTouched(finding, rule) || isBroken?.(finding, rule) === true);
}

async function withEslintComments(outcomes: RuleOutcome[], project: Project): Promise<RuleOutcome[]> {
  if (!outcomes.some(({ rule, findings }) => rule.eslintRule !== undefined && findings.length > 0))
    return outcomes;
  const { withoutDisabled } = await import("./eslint-comments.ts");
  return outcomes.map((outcome) => {
    const { eslintRule } = outcome.rule;
    return eslintRule === undefined
      ? outcome
      : { ...outcome, findings: withoutDisabled(outcome.findings, eslintRule, project) };
  });
}

/** Removes the findings that are in the baseline, or in another tool's list of accepted violations. */
export async function excuseKnown(all: RuleOutcome[], workspace: Workspace) {
  const { known } = workspace.config;
  const { outcomes, excused } =
    known.length > 0
      ? (await import("./baseline/known-findings.ts")).excuseKnownFindings(all, known)
      : { outcomes: all, excused: [] };
  const baselined = await applyBaselines(outcomes, workspace);
  return { ...baselined, known: baselined.known + excused.length };
}

/** Applies espalier's own baseline or, if there is none, the alint baseline that the config names. */
async function applyBaselines(outcomes: RuleOutcome[], workspace: Workspace) {
  const { config, project } = workspace;
  if (project.tree.hasFile(BASELINE_FILE))
    return (await import("./baseline/apply.ts")).applyBaseline(outcomes, workspace);
  if (config.alintBaseline)
    return (await import("./baseline/alint.ts")).applyAlintBaseline(outcomes, config.alintBaseline, project);
  return { outcomes, notices: [], known: 0 };
}

async function unknownAliases(outcomes: readonly RuleOutcome[], project: Project): Promise<Notice[]> {
  const rules = outcomes.map(({ rule }) => rule);
  const judging = rules.filter(({ kind }) => kind.judgesImports);
  if (judging.length === 0 || rules.some(({ kind }) => kind.reportsUnresolvedImports)) return [];
  return (await import("./unknown-aliases.ts")).unknownAliasesNotice(project, judging);
}

async function unreadLanguages(
  outcomes: readonly RuleOutcome[],
  project: Project,
  scope: ReportScope,
): Promise<Notice[]> {
  const rules = outcomes
    .map(({ rule }) => rule)
    .filter(({ kind }) => kind.importScope !== undefined || kind.isOnlyForJavaScript);
  if (rules.length === 0) return [];
  const { unreadLanguageNotices } = await import("./unread-languages.ts");
  return unreadLanguageNotices(rules, project, (path) => noticeInScope({ path }, scope));
}

async function runApplicableRules(
  workspace: Workspace,
  options: CheckOptions,
  files: string[] | undefined,
): Promise<RuleOutcome[]> {
  const { runCode = true, run = runRules } = options;
  const environment = await environmentOf(workspace.config, workspace.project, runCode);
  const byRule = new Map<Rule, RuleOutcome>();
  const applicable: Rule[] = [];
  for (const rule of workspace.rules) {
    if ((rule.kind.runsCode && !runCode) || !isRuleInScope(rule, options)) continue;
    const applies = await ruleApplies(rule, environment);
    if (applies === true) applicable.push(rule);
    else if (applies !== false)
      byRule.set(rule, { rule, findings: [{ message: applies.problem }], notices: [] });
  }
  // A change can break a rule about imports in a file that it did not touch.
  const reaching = files && options.changed ? applicable.filter((rule) => !isPerFile(rule)) : [];
  const confined = applicable.filter((rule) => !reaching.includes(rule));
  const outcomes = await run(confined, workspace.project, environment, { files });
  if (reaching.length > 0) outcomes.push(...(await run(reaching, workspace.project, environment)));
  for (const outcome of outcomes) byRule.set(outcome.rule, outcome);
  return workspace.rules.flatMap((rule) => byRule.get(rule) ?? []);
}

function compareFindings(a: Finding, b: Finding): number {
  return (
    comparePaths(a.path ?? "", b.path ?? "") ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0) ||
    compareText(a.message, b.message)
  );
}
