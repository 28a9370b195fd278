import type { LanguageAccount } from "../kind/judged-languages.ts";
import type { CheckReport, RuleResult, Violation } from "../engine/report.ts";
import type { Finding } from "../kind/finding.ts";
import type { Style } from "./style.ts";

export interface ReportContext {
  style: Style;
  ascii: boolean;
  compact: boolean;
  /** Without the summary. */
  quiet: boolean;
  /** Whether to show policy links. */
  docs: boolean;
  width: number;
  /** What was looked at. `imports` is absent when no rule needed the graph. */
  checked: { files: number; imports?: number; languages?: LanguageAccount };
  /** No config was found, so the default rules ran. */
  usedDefaults: boolean;
  /** The command that fixes what this check reports. */
  fixCommand: string;
  /** Some of the fixes are likely to need `--unsafe`. */
  needsUnsafe?: boolean;
  /** For a finding about an import: the specifier, as it is written in the source. */
  specifierOf(this: void, violation: Violation): string | undefined;
  /** For a finding about unused code that may have just been written: advice to show instead of its `help`. */
  helpIfNew?(this: void, violation: Violation): string | undefined;
  /** A project path as seen from the current folder. */
  displayPath(this: void, path: string): string;
  sourceOf(this: void, path: string): string | undefined;
  ci: CiContext;
}

/** What the formats for CI hosts need beyond the report. */
export interface CiContext {
  failOnWarning: boolean;
  /** A project path as seen from the top of the repository. */
  repositoryPath(path: string): string;
  identityOf(violation: Violation): Finding["identity"];
  /** The project file that a finding without a path is attached to. */
  homeOfRule(id: string): { path: string; line?: number };
  notice(message: string): void;
}

export type Format = (report: CheckReport, context: ReportContext) => string;

export interface Reported extends Violation {
  rule: RuleResult;
  specifier?: string;
}

/** Every violation with its rule, in the config's order, its path as the user sees it. */
export function reported(report: CheckReport, { displayPath, specifierOf }: ReportContext): Reported[] {
  return report.results.flatMap((rule) =>
    rule.violations.map((violation) => ({
      ...violation,
      rule,
      specifier: specifierOf(violation),
      path: violation.path === undefined ? undefined : displayPath(violation.path),
    })),
  );
}

export function messageWithHelp({ message, help }: Violation): string {
  return help === undefined ? message : `${message}\n${help}`;
}

export function countByLevel(report: CheckReport): Record<RuleResult["level"], number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { level, violations } of report.results) counts[level] += violations.length;
  return counts;
}

export function toJson(value: unknown): string {
  // JSON does not escape these characters, and a terminal or a CI runner would interpret them.
  return JSON.stringify(value, undefined, 2).replace(
    /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|(?<=##)\[/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
