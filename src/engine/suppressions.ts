import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import type { Finding } from "../kind/finding.ts";
import type { RuleOutcome } from "./run-rules.ts";
import { nearest } from "../support/spelling.ts";
import { type Fact, factOf } from "../model/project/facts.ts";
import { mentionsSuppression } from "../model/project/suppression-mark.ts";
import { decode } from "../support/encoding.ts";
import { LineIndex } from "../support/positions.ts";

interface Suppression {
  /** The comment's own line. */
  line: number;
  /** The offset of the word `espalier`. */
  start: number;
  /** The last line that it covers. */
  until: number;
  wholeFile: boolean;
  /** Empty if the comment names no rule. */
  id: string;
  hasReason: boolean;
}

// The directive must open a comment, so that prose and strings that mention it do not count.
const DIRECTIVE =
  /(?:^|[\s{])(?:\/\/+|\/\*+|\*|#+|<!--|--|;+|%+)[ \t]*espalier-ignore-(next-line|file)(?![\w-])[ \t]*([\w@][\w@/.:-]*(?:[ \t]*,[ \t]*[\w@][\w@/.:-]*)*)?(.*)/;

/** The start of an import or re-export whose names go on over several lines. */
const OPEN_CLAUSE = /^\s*(?:import\b[^"'{(]*|export\s*(?:type\s*)?)\{[^}]*$/;

export function parseSuppressions(text: string): Suppression[] {
  const lines = text.split(/\r\n?|\n/);
  const positions = new LineIndex(text);
  return lines.flatMap((lineText, index) => {
    const match = lineText.includes("espalier-ignore-") ? DIRECTIVE.exec(lineText) : null;
    if (!match) return [];
    const hasReason = /^\s*--\s+(?!\*\/|-->)\S/.test(match[3]!);
    const wholeFile = match[1] === "file";
    const until = wholeFile ? Infinity : statementEnd(lines, index + 1) + 1;
    const start = positions.offset({
      line: index + 1,
      column: lineText.indexOf("espalier-ignore-", match.index) + 1,
    });
    return (match[2] ?? "")
      .split(",")
      .map((id) => ({ line: index + 1, start, until, wholeFile, id: id.trim(), hasReason }));
  });
}

/** An import is reported at its specifier, which a formatter may have wrapped onto a later line. */
function statementEnd(lines: readonly string[], start: number): number {
  if (!OPEN_CLAUSE.test(lines[start] ?? "")) return start;
  for (let index = start; index < lines.length; index++) if (lines[index]!.includes("}")) return index;
  return start;
}

/** Found by text search, so that it works in a file of any language. */
const writtenSuppressions: Fact<Suppression[]> = {
  name: "suppressions",
  find(project, path) {
    const bytes = project.borrow(path);
    return bytes && (mentionsSuppression(bytes) ? parseSuppressions(decode(bytes)) : []);
  },
};

/** By file. Where a language's reader knows the real comments, the same words inside a string do not count. */
async function suppressionsIn(
  project: Project,
  paths: Iterable<string>,
): Promise<Map<string, Suppression[]>> {
  const found = new Map<string, Suppression[]>();
  for (const path of paths) {
    const written = project.tree.hasFile(path) ? factOf(project, writtenSuppressions, path) : undefined;
    if (!written?.length) continue;
    const comments = (await import("../model/languages/languages.ts")).factsOf(
      project,
      path,
    )?.directiveComments;
    const isInComment = ({ start }: Suppression): boolean =>
      comments?.some((comment) => comment.start <= start && start < comment.end) ?? true;
    found.set(path, written.filter(isInComment));
  }
  return found;
}

type Place = Pick<Finding, "path" | "line">;

/** A comment suppresses one location. The finding is then reported at its next location that has no comment. */
function placesOf(finding: Finding): Place[] {
  return [finding, ...(finding.otherPlaces ?? [])];
}

/**
 * Drops the suppressed findings, and gives a notice for each comment that suppresses nothing or has no reason.
 * `configuredIds` includes the rules that did not run, whose suppressions cannot be called stale.
 */
export async function applySuppressions(
  outcomes: readonly RuleOutcome[],
  project: Project,
  configuredIds: ReadonlySet<string>,
): Promise<{ outcomes: RuleOutcome[]; notices: Notice[] }> {
  const paths = new Set(project.suppressing);
  for (const { findings } of outcomes)
    for (const { path } of findings.flatMap(placesOf)) if (path !== undefined) paths.add(path);
  const byFile = await suppressionsIn(project, paths);
  const used = new Set<Suppression>();
  const isSuppressed = ({ path, line = 0 }: Place, ruleId: string): boolean => {
    if (path === undefined) return false;
    const covering = (byFile.get(path) ?? []).filter(
      (suppression) =>
        suppression.id === ruleId &&
        (suppression.wholeFile || (suppression.line < line && line <= suppression.until)),
    );
    for (const suppression of covering) used.add(suppression);
    return covering.length > 0;
  };
  const kept = outcomes.map((outcome) => ({
    ...outcome,
    findings: outcome.findings.flatMap((finding) => {
      const [first, ...otherPlaces] = placesOf(finding).filter(
        (place) => !isSuppressed(place, outcome.rule.id),
      );
      if (!first) return [];
      return finding.otherPlaces ? { ...finding, ...first, otherPlaces } : finding;
    }),
  }));

  const ranIds = new Set(outcomes.map(({ rule }) => rule.id));
  const problemWith = (suppression: Suppression): string | undefined => {
    const { id, hasReason } = suppression;
    if (id === "") return "the suppression names no rule, so it suppresses nothing";
    if (used.has(suppression))
      return hasReason ? undefined : `the suppression of \`${id}\` has no \`-- reason\``;
    if (ranIds.has(id))
      return `the suppression of \`${id}\` is stale: it matches no finding, so you can remove it`;
    if (configuredIds.has(id)) return undefined;
    const guess = nearest(id, configuredIds);
    return `the suppression names \`${id}\`, which is not a rule in the config${guess ? `. Did you mean \`${guess}\`?` : ""}`;
  };
  const notices: Notice[] = [];
  for (const [path, suppressions] of byFile) {
    // Documentation may show suppression comments in code samples.
    const isProse = /\.mdx?$/.test(path);
    for (const suppression of suppressions) {
      const message = isProse && !used.has(suppression) ? undefined : problemWith(suppression);
      if (message !== undefined) notices.push({ path, line: suppression.line, message });
    }
  }
  return { outcomes: kept, notices };
}
