// Answers whether the config would allow an import, which does not have to exist.
import { environmentOf, ruleApplies } from "../config/conditions.ts";
import { languageOf, LANGUAGES } from "../model/languages/languages.ts";
import type { Project } from "../model/project/project.ts";
import { type BoundaryJudge, contextOf, type JudgedImport, type Part } from "../kind/boundary.ts";
import { graphView } from "../analysis/imports/graph-view.ts";
import type { Level } from "../kind/finding.ts";
import { selectionOf } from "../kind/selection.ts";
import { worded } from "../kind/worded.ts";
import { joinPath, toSlashes } from "../support/paths.ts";
import type { Workspace } from "./workspace.ts";
import type { Rule } from "../kind/kind.ts";

export interface ImportQuestion {
  typeOnly?: boolean;
  dynamic?: boolean;
}

/** What one rule decides about an import. */
export interface RuleVerdict {
  /** The rule's id. */
  rule: string;
  kind: string;
  allowed: boolean;
  /** The policy that decided, by its `id` or as `policies[2]`. */
  policy?: string;
  /** For a denial, the finding's message. */
  reason: string;
  level?: Level;
  help?: string;
}

export interface ImportVerdict {
  /** False if any rule would report the import, at any level. */
  allowed: boolean;
  /** One sentence that names the deciding rule. */
  reason: string;
  /** Every rule that applies to the import, in the config's order. */
  verdicts: RuleVerdict[];
}

/**
 * Whether the config allows one file to import another. Both paths are relative to the root, and do not have to
 * exist. `to` may also be a folder, `pkg:NAME` or `node:NAME`.
 */
export async function allowsImport(
  workspace: Workspace,
  from: string,
  to: string,
  question: ImportQuestion = {},
): Promise<ImportVerdict> {
  const { typeOnly = false, dynamic = false } = question;
  const importer = joinPath(toSlashes(from));
  // The importer may be a folder, which has no language.
  const language = languageOf(importer) ?? languageOf(to) ?? LANGUAGES[0]!;
  const imagined = language.importBetween(workspace.project, importer, toSlashes(to));
  const dependency: JudgedImport = { ...imagined, from: importer, typeOnly, dynamic };
  const verdicts: RuleVerdict[] = [];
  for (const { rule, evaluator } of await importRules(workspace)) {
    const selects = await selectionOf(rule, workspace.project);
    const verdict = selects(dependency.from)
      ? verdictOf(rule, evaluator, dependency, workspace.project)
      : undefined;
    if (verdict) verdicts.push({ rule: rule.id, kind: rule.kindName, ...verdict });
  }
  const denials = verdicts.filter(({ allowed }) => !allowed);
  const deciding = denials.find(({ level }) => level === "error") ?? denials[0] ?? verdicts[0];
  if (!deciding) return { allowed: true, reason: "no rule restricts this import", verdicts };
  const { allowed, rule, policy, reason } = deciding;
  const source = `the rule \`${rule}\`${policy === undefined ? "" : `, policy \`${policy}\``}`;
  return { allowed, reason: `${allowed ? "allowed" : "denied"} by ${source}: ${reason}`, verdicts };
}

/** The layers, elements and modules that contain a path, for each rule that has some. */
export async function partsOf(workspace: Workspace, path: string): Promise<{ rule: Rule; parts: Part[] }[]> {
  return (await importRules(workspace))
    .map(({ rule, evaluator }) => ({ rule, parts: evaluator.boundary.partsOf(joinPath(toSlashes(path))) }))
    .filter(({ parts }) => parts.length > 0);
}

async function importRules({
  config,
  rules,
  project,
}: Workspace): Promise<{ rule: Rule; evaluator: BoundaryJudge }[]> {
  const environment = await environmentOf(config, project, false);
  const found = [];
  for (const rule of rules) {
    const evaluator = rule.kind.boundary?.(rule.options, project.tree);
    if (evaluator && (await ruleApplies(rule, environment)) === true) found.push({ rule, evaluator });
  }
  return found;
}

function verdictOf(
  rule: Rule,
  evaluator: BoundaryJudge,
  dependency: JudgedImport,
  project: Project,
): Omit<RuleVerdict, "rule" | "kind"> | undefined {
  const decision = evaluator.settle(dependency, graphView(project));
  if (!decision) return undefined;
  const policy = decision.policy === undefined ? {} : { policy: decision.policy };
  const wording = decision.explain(dependency);
  if (decision.allowed) return { allowed: true, ...policy, reason: wording.message };
  const exemption = evaluator.exemptionOf(dependency);
  if (exemption) return { allowed: true, reason: `\`${exemption}: ignore\` exempts this import` };
  const waiver = decision.waiver?.(dependency, project);
  if (waiver !== undefined) return { allowed: true, reason: waiver };
  const { message, help } = worded(
    { path: dependency.from, ...wording, context: contextOf(dependency) },
    rule,
  );
  return {
    allowed: false,
    ...policy,
    reason: message,
    level: (rule.levelAt(dependency.from) as Level | undefined) ?? decision.level ?? rule.level,
    help,
  };
}
