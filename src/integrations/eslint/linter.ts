import { dirname } from "node:path";
import type { CheckOutcome } from "../../engine/check.ts";
import { IncrementalProject } from "../../engine/incremental/incremental-project.ts";
import { openWorkspace, type Workspace } from "../../engine/workspace.ts";
import { planChanges } from "../../fix/plan.ts";
import type { Notice } from "../../model/project/notice.ts";
import type { Project } from "../../model/project/project.ts";
import type { Finding } from "../../kind/finding.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { ancestors } from "../../support/paths.ts";
import { configFolder } from "../config-folder.ts";
import { formatNotice } from "../format-notice.ts";
import { InlineRules, type InlineRuleSet } from "./inline-rules.ts";
import type { LintAnswer, LintProblem, LintRequest } from "./messages.ts";
import type { Rule } from "../../kind/kind.ts";

/**
 * The result of one check, by path. It is reused for every file whose text in ESLint is the same as on disk.
 */
interface Checked {
  workspace: Workspace;
  rules: readonly Rule[];
  findings: Map<string | undefined, { rule: Rule; finding: Finding }[]>;
  notices: Map<string | undefined, Notice[]>;
  /** For each folder with findings, the file that shows them. */
  shownAt: Map<string, string>;
}

interface Opened {
  project: IncrementalProject;
  /** The file that was linted last. ESLint never says that a buffer was closed, so only this one overrides the disk. */
  buffer?: string;
  /** By ESLint rule and options. */
  checks: Map<string, Checked>;
}

/** For inline rules that cannot share the project's own config. */
const NO_RULES = { version: 1, rules: [] };

/**
 * Handles the requests of the ESLint rules. Projects stay open for the life of the process, and watch the disk.
 */
export class Linter {
  readonly #opened = new Map<string, Opened>();
  readonly #inlineRules = new InlineRules();
  readonly #told = new Set<string>();

  async lint(request: LintRequest): Promise<LintAnswer> {
    const { rule: name, options, file } = request;
    const { opened, workspace } = await (name === "check"
      ? this.#configured(request)
      : this.#atWorkingFolder(request));
    const path = opened.project.pathOf(file);
    if (path === undefined)
      return {
        problems: [],
        notices: this.#untold([{ message: `${file} is outside the project, and is not checked` }]),
      };

    const key = JSON.stringify([name, options]);
    const inline =
      name === "check" ? undefined : await this.#inlineRules.of(name, options, workspace.project);
    const { rules } = inline ?? workspace;
    let checked = opened.checks.get(key);
    if (checked?.workspace !== workspace || checked.rules !== rules) {
      const outcome = await (inline
        ? checkInline(opened.project, workspace, inline)
        : opened.project.check(workspace));
      opened.checks.set(key, (checked = { workspace, rules, ...byPath(outcome), shownAt: new Map() }));
    }

    const levels = options.levels as string[] | undefined;
    const problems: LintProblem[] = [];
    for (const { rule, finding } of [
      ...(inline ? folderFindings(checked, path) : []),
      ...(checked.findings.get(path) ?? []),
    ]) {
      const { line = 1, column = 1, end, level = rule.level } = finding;
      if (levels && !levels.includes(level)) continue;
      const message = inOneLine(finding) + (inline ? "" : ` (${rule.id})`);
      problems.push({
        message,
        start: { line, column },
        end,
        fix: await textFix(finding, path, workspace.project),
      });
    }
    const { notices } = checked;
    return {
      problems,
      notices: this.#untold([...(notices.get(undefined) ?? []), ...(notices.get(path) ?? [])]),
    };
  }

  /** The project that `espalier check` would see from ESLint's folder, or else that of the file's nearest config. */
  async #configured(request: LintRequest) {
    const { cwd, file, options } = request;
    const config = options.config as string | undefined;
    const folder = config === undefined ? (configFolder(cwd) ?? configFolder(dirname(file)) ?? cwd) : cwd;
    const opened = this.#open(folder, config, request);
    return { opened, workspace: await opened.project.updateOrThrow() };
  }

  /** Inline rules see the files under ESLint's folder. Where `check` sees the same ones, there is one graph for both. */
  async #atWorkingFolder(request: LintRequest) {
    const { cwd } = request;
    if ((configFolder(cwd) ?? cwd) === cwd) {
      const opened = this.#open(cwd, undefined, request);
      const workspace = await opened.project.update();
      if (workspace?.config.ignore.length === 0 && workspace.config.respectGitignore)
        return { opened, workspace };
    }
    const opened = this.#open(cwd, NO_RULES, request);
    return { opened, workspace: await opened.project.updateOrThrow() };
  }

  /** The project for a folder and a config, with the request's text in place of its file. */
  #open(cwd: string, config: string | object | undefined, { file, text }: LintRequest): Opened {
    const opened = getOrCreate<string, Opened>(this.#opened, JSON.stringify([cwd, config]), () => ({
      // The next lint applies the change, so there is nothing to do now.
      project: new IncrementalProject({ cwd, open: () => openWorkspace({ cwd, config }), onDiskChange() {} }),
      checks: new Map(),
    }));
    if (opened.buffer !== undefined && opened.buffer !== file)
      opened.project.setBuffer(opened.buffer, undefined);
    opened.buffer = file;
    opened.project.setBuffer(file, text);
    return opened;
  }

  /** Each notice is given once. */
  #untold(notices: readonly Notice[]): string[] {
    const untold = [...new Set(notices.map(formatNotice))].filter((text) => !this.#told.has(text));
    for (const text of untold) this.#told.add(text);
    return untold;
  }
}

/** The project's own facts, baseline and notices have nothing to do with these rules. */
async function checkInline(
  project: IncrementalProject,
  workspace: Workspace,
  { rules, notices }: InlineRuleSet,
): Promise<CheckOutcome> {
  const config = { ...workspace.config, facts: [] };
  const outcome = await project.check({ ...workspace, config, rules }, { baseline: false });
  return {
    ...outcome,
    notices: [{ notices }, workspace.project, ...outcome.outcomes].flatMap((source) => source.notices),
  };
}

function byPath({ outcomes, notices }: CheckOutcome): Pick<Checked, "findings" | "notices"> {
  const all = outcomes.flatMap(({ rule, findings }) => findings.map((finding) => ({ rule, finding })));
  return {
    findings: groupBy(all, ({ finding }) => finding.path),
    notices: groupBy(notices, ({ path }) => path),
  };
}

/** ESLint reports only on files, so a folder's findings go to the first file in it that is linted. */
function folderFindings({ findings, shownAt }: Checked, file: string) {
  return ancestors(file).flatMap((folder) =>
    findings.has(folder) && getOrCreate(shownAt, folder, () => file) === file ? findings.get(folder)! : [],
  );
}

function inOneLine({ message, help }: Finding): string {
  return help === undefined ? message : `${message.replace(/[.!?]?$/, (stop) => stop || ".")} ${help}`;
}

/** ESLint can change the text of the file that it lints, and nothing else. */
async function textFix(finding: Finding, path: string, project: Project): Promise<LintProblem["fix"]> {
  try {
    const fix = await finding.fix?.();
    if (!fix || "declined" in fix) return undefined;
    const staysInFile = fix.changes.every(
      (change) => (change.type === "edit" || change.type === "write") && change.path === path,
    );
    if (!staysInFile) return undefined;
    const edits = (await planChanges(project, fix.changes)).files[0]?.edits;
    return edits?.length ? { description: fix.description, edits, unsafe: fix.unsafe === true } : undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
