import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import { UserError } from "../support/errors.ts";
import { candidatesFor } from "../support/patterns/glob-index.ts";
import { FileView, UnreadableFile } from "../kind/file-view.ts";
import type { Finding } from "../kind/finding.ts";
import type { Context, Rule } from "../kind/kind.ts";
import type { Environment } from "../kind/rule.ts";
import { selectionOf } from "../kind/selection.ts";
import { asConfigured } from "../kind/as-configured.ts";

export interface RuleOutcome {
  rule: Rule;
  findings: Finding[];
  notices: Notice[];
}

export interface RunOptions {
  /** Limits the `checkFile` and `byImporter` kinds to these files. The others always see everything. */
  files?: readonly string[];
}

interface Run extends RuleOutcome {
  context: Context<unknown>;
  /** Whether the kind has asked for files, folders or both. */
  asked: Set<"files" | "folders">;
}

/** Runs rules over a snapshot. The outcomes are in the rules' order. */
export async function runRules(
  rules: readonly Rule[],
  project: Project,
  environment: Environment,
  options: RunOptions = {},
): Promise<RuleOutcome[]> {
  const runs: Run[] = [];
  for (const rule of rules) runs.push(await startRun(rule, project, environment, options));
  // Whole-project rules run first: if one builds the import graph, the other rules reuse the sources that it
  // read.
  for (const run of runs) await checkWhole(run);
  checkEachFile(
    runs.filter((run) => run.rule.kind.checkFile !== undefined),
    project,
    options,
  );
  for (const run of runs) await noticeWhatIsIdle(run);
  return runs.map(({ rule, findings, notices }) => ({ rule, findings, notices }));
}

/** Whether a rule looks at a file or folder, by its `paths` and by its kind's own options. */
export async function ruleCovers(
  rule: Rule,
  path: string,
  project: Project,
  environment: Environment,
): Promise<boolean> {
  const { context } = await startRun(rule, project, environment, {});
  return context.selects(path) && (rule.kind.covers?.(path, context) ?? rule.kind.paths !== "none");
}

async function startRun(
  rule: Rule,
  project: Project,
  environment: Environment,
  options: RunOptions,
): Promise<Run> {
  const findings: Finding[] = [];
  const selects = await selectionOf(rule, project, findings);
  const notices: Notice[] = [];
  const asked: Run["asked"] = new Set(rule.kind.checkFile || rule.kind.byImporter ? ["files"] : []);
  let files: string[] | undefined;
  let folders: string[] | undefined;
  const context: Context<unknown> = {
    ...environment,
    project,
    rule,
    options: rule.options,
    selects,
    focus: options.files,
    get files() {
      asked.add("files");
      return (files ??= candidatesFor(rule.globs, project.tree.files).filter((path) => selects(path)));
    },
    get folders() {
      asked.add("folders");
      return (folders ??= candidatesFor(rule.globs, project.tree.folders).filter((path) => selects(path)));
    },
    notice: (message, path) => void notices.push({ path, message: `${rule.id}: ${message}` }),
    matchedNothing(part) {
      if (!rule.spec.inherited) context.notice(`${part} matches nothing`);
    },
    async runNested(nested, focus) {
      const [outcome] = await runRules([nested], project, environment, { files: focus });
      for (const notice of outcome!.notices) project.notice(notice);
      return outcome!.findings;
    },
  };
  return { rule, context, asked, findings, notices };
}

/** The outer loop is over files, so that each file is read once for all rules. */
function checkEachFile(runs: Run[], project: Project, options: RunOptions): void {
  if (runs.length === 0) return;
  const paths = options.files ?? project.tree.files;
  project.eachFile(paths, (path, done) => {
    let file: FileView | undefined;
    for (const { rule, context, findings } of runs) {
      if (!context.selects(path)) continue;
      try {
        const found = rule.kind.checkFile!((file ??= new FileView(project, path)), context);
        if (found === undefined) continue;
        for (const finding of "message" in found ? [found] : found)
          findings.push(asReported({ path, ...finding }, rule));
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw namingRule(error, rule);
      }
    }
    project.progress("Checking", done, paths.length);
  });
}

async function checkWhole({ rule, context, findings }: Run): Promise<void> {
  try {
    for (const finding of (await rule.kind.check?.(context)) ?? []) findings.push(asReported(finding, rule));
    for (const part of rule.kind.idleParts?.(context) ?? []) context.matchedNothing(part);
  } catch (error) {
    throw namingRule(error, rule);
  }
}

async function noticeWhatIsIdle({ rule, context, asked, findings }: Run): Promise<void> {
  if (rule.kind.judgesImports && !rule.spec.inherited && !context.focus)
    (await import("./shallow-globs.ts")).noticeShallowGlobs(context);
  if (rule.expectsMatches && findings.length === 0 && selectsNothing(context, asked)) {
    const help = "Correct the rule's `paths` or `scope_filter`, or restore the files.";
    findings.push({ message: "the rule expects matches, but selects nothing", help, isAboutRule: true });
  }
  if (rule.globs.length === 0 || rule.kind.mayMatchNothing || rule.spec.inherited || findings.length > 0)
    return;
  if (context.focus && rule.kind.byImporter) return;
  noticeIdlePaths(context, asked);
}

function asReported(finding: Finding, rule: Rule): Finding {
  const level = finding.path === undefined ? undefined : rule.levelAt(finding.path);
  return asConfigured(level === undefined || level === "off" ? finding : { ...finding, level }, rule);
}

function selectsNothing(context: Context<unknown>, asked: Run["asked"]): boolean {
  return (!asked.has("folders") || context.folders.length === 0) && context.files.length === 0;
}

function noticeIdlePaths(context: Context<unknown>, asked: Run["asked"]): void {
  const { rule, project } = context;
  const matches = (sort: "files" | "folders") =>
    candidatesFor(rule.globs, project.tree[sort]).some(rule.matches);
  const wanted = asked.size === 1 ? [...asked] : (["files", "folders"] as const);
  if (wanted.some(matches)) return;
  if (matches("folders")) context.notice("`paths` matches only folders; add `/**` for the files in them");
  else if (matches("files")) context.notice("`paths` matches only files, but this rule checks folders");
  else context.matchedNothing("`paths`");
}

function namingRule(error: unknown, rule: Rule): unknown {
  if (!(error instanceof UserError) || error.location) return error;
  const { location } = rule.place;
  return new UserError(`rule \`${rule.id}\`: ${error.problem}`, { location, help: error.help, cause: error });
}
