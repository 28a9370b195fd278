import { isAbsolute } from "node:path";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag, type Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { CheckOutcome } from "../../engine/check.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { isInstalledFile } from "../../model/project/roles.ts";
import type { Finding, Level } from "../../kind/finding.ts";
import { type Location, UserError } from "../../support/errors.ts";
import { pathFrom } from "../../support/native-paths.ts";
import type { Rule } from "../../kind/kind.ts";

/** A finding, a notice or an error, at the place where an editor can show it. */
export interface Problem extends Pick<Finding, "line" | "column" | "end" | "message" | "help"> {
  /** Relative to the root. It may point outside the root, to a config. */
  path: string;
  level: Level;
  /** Absent for notices and errors. */
  cause?: { rule: Rule; finding: Finding };
}

type Spot = Pick<Problem, "path" | "line" | "column">;

/**
 * A finding about a folder, a missing file or the whole project has no text to point at, so it is shown in the
 * config.
 */
export function problemsOf({ outcomes, notices }: CheckOutcome, workspace: Workspace): Problem[] {
  const { project, config } = workspace;
  const atConfig = spotOf(
    config.files[0] === undefined ? undefined : { file: config.files[0] },
    project.root,
  );
  const hasText = (path: string | undefined): path is string =>
    path !== undefined && project.tree.hasFile(path);
  const naming = (path: string | undefined, message: string): string =>
    path ? `${path}: ${message}` : message;

  const problems: Problem[] = [];
  for (const { rule, findings } of outcomes) {
    let atRule: Spot | undefined;
    for (const finding of findings) {
      const { path, line, column, end, message, help, level = rule.level } = finding;
      const cause = { rule, finding };
      if (hasText(path)) problems.push({ path, line, column, end, message, help, level, cause });
      else {
        atRule ??= spotOf(rule.place.location, project.root) ?? atConfig ?? { path: "" };
        problems.push({ ...atRule, message: naming(path, message), help, level, cause });
      }
    }
  }
  for (const { path, line, message } of notices) {
    if (hasText(path)) problems.push({ path, line, message, level: "info" });
    else problems.push({ path: "", ...atConfig, message: naming(path, message), level: "info" });
  }
  return problems;
}

/** Undefined for an error that points at no file. */
export function problemOfError(error: unknown, root: string): Problem | undefined {
  if (!(error instanceof UserError)) return undefined;
  const spot = spotOf(error.location, root);
  return spot && { ...spot, message: error.problem, help: error.help, level: "error" };
}

function spotOf(location: Location | undefined, root: string): Spot | undefined {
  if (!location || !isAbsolute(location.file)) return undefined;
  const path = pathFrom(root, location.file);
  return isInstalledFile(path) ? undefined : { path, line: location.line, column: location.column };
}

export function looksTheSame(a: Problem, b: Problem): boolean {
  return (
    a.message === b.message &&
    a.help === b.help &&
    a.level === b.level &&
    a.line === b.line &&
    a.column === b.column &&
    a.end?.line === b.end?.line &&
    a.end?.column === b.end?.column &&
    a.cause?.rule.id === b.cause?.rule.id &&
    a.cause?.rule.policyUrl === b.cause?.rule.policyUrl
  );
}

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function toDiagnostic(problem: Problem, document: TextDocument | undefined): Diagnostic {
  const { message, help, level, cause } = problem;
  const href = cause?.rule.policyUrl;
  return {
    range: rangeOf(problem, document),
    severity: SEVERITIES[level],
    source: "espalier",
    code: cause?.rule.id,
    codeDescription: href === undefined ? undefined : { href },
    ...(cause?.rule.kind.reportsUnusedCode && { tags: [DiagnosticTag.Unnecessary] }),
    message: help === undefined ? message : `${message}\n${help}`,
  };
}

/** A problem without an end extends to the end of its line, if the file is open. */
function rangeOf({ line = 1, column = 1, end }: Problem, document: TextDocument | undefined): Range {
  const start = { line: line - 1, character: column - 1 };
  if (end) return { start, end: { line: end.line - 1, character: end.column - 1 } };
  const rest = document?.getText({ start, end: { line, character: 0 } }).trimEnd() ?? "";
  return { start, end: { line: start.line, character: start.character + rest.length } };
}
