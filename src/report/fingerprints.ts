import { createHash } from "node:crypto";
import type { CiFinding } from "./ci-findings.ts";

/**
 * One fingerprint for each finding, which a CI host uses to track the finding across commits. It does not
 * depend on the line number or the message, which can contain a count. Identical findings in a file are
 * distinguished by their order.
 */
export function fingerprints(findings: readonly CiFinding[]): string[] {
  const seen = new Map<string, number>();
  return findings.map(({ rule, path, message, identity }) => {
    // A group, such as a cycle, stays the same finding when its members change.
    const others = identity?.isGroup ? undefined : identity?.paths;
    const wording = path === undefined && !identity ? message.replace(/\d[\d,]*/g, "") : undefined;
    const key = JSON.stringify([rule.id, path, identity?.subject ?? wording, others]);
    const repeats = seen.get(key) ?? 0;
    seen.set(key, repeats + 1);
    return createHash("sha256").update(`${key}${repeats}`).digest("hex");
  });
}
