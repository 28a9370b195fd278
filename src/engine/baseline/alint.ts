import { createHash } from "node:crypto";
import type { AlintBaseline } from "../../compat/alint/baseline.ts";
import { splitLines } from "../../kind/contents.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Notice } from "../../model/project/notice.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import type { RuleOutcome } from "../run-rules.ts";

type Entry = AlintBaseline["entries"][number];

/** Removes the findings that are in alint's baseline, and counts them. */
export function applyAlintBaseline(
  outcomes: readonly RuleOutcome[],
  { path, entries }: AlintBaseline,
  project: Project,
): { outcomes: RuleOutcome[]; notices: Notice[]; known: number } {
  const unspent = groupBy(structuredClone(entries), (entry) => entry.rule_id);
  let known = 0;
  let left = 0;
  const fresh = outcomes.map((outcome) => {
    const own = unspent.get(outcome.rule.id);
    if (!own) return outcome;
    const findings = unknownFindings(outcome, own, project);
    known += outcome.findings.length - findings.length;
    left += own.filter(({ count }) => count > 0).length;
    return { ...outcome, findings };
  });
  const message = `${plural(left, "entry matches", "entries match")} no current finding`;
  return { outcomes: fresh, notices: left > 0 ? [{ path, message }] : [], known };
}

/**
 * alint identifies some findings by the text of their line, and others by internal keys that espalier cannot
 * compute. If no line fingerprint matches for a rule, its findings are matched by path and count.
 */
function unknownFindings({ rule, findings }: RuleOutcome, entries: Entry[], project: Project): Finding[] {
  const byPath = groupBy(entries, (entry) => entry.path ?? "");
  const spend = ({ path = "" }: Finding, fingerprint?: string): boolean => {
    const entry = byPath
      .get(path)
      ?.find((each) => each.count > 0 && (fingerprint === undefined || each.fingerprint === fingerprint));
    if (entry) entry.count--;
    return entry !== undefined;
  };
  const lines = new Map<string, string[]>();
  const isKnownLine = (finding: Finding): boolean => {
    const { path, line } = finding;
    if (path === undefined || line === undefined || !byPath.has(path)) return false;
    const text = getOrCreate(lines, path, () => splitLines(project.text(path) ?? ""))[line - 1];
    return spend(finding, fingerprintOf([rule.id, path, text ?? ""]));
  };
  const rest = findings.filter((finding) => !isKnownLine(finding));
  const isByLine = rest.length < findings.length;
  return rest.filter((finding) => (isByLine && finding.line !== undefined) || !spend(finding));
}

function fingerprintOf(parts: readonly string[]): string {
  const hash = createHash("sha256");
  for (const part of parts) {
    const length = Buffer.alloc(4);
    length.writeUInt32LE(Buffer.byteLength(part));
    hash.update(length).update(part);
  }
  return hash.digest("hex");
}
