import { createHash } from "node:crypto";
import type { Reported } from "./format.ts";

/** One per finding, unchanged when lines shift. Equal findings in a file are told apart by their order. */
export function fingerprints(findings: readonly Reported[]): string[] {
  const seen = new Map<string, number>();
  return findings.map(({ rule, path = "", message }) => {
    const key = `${rule.id}|${path}|${message}`;
    const repeats = seen.get(key) ?? 0;
    seen.set(key, repeats + 1);
    return createHash("sha256")
      .update(repeats === 0 ? key : `${key}|${repeats}`)
      .digest("hex");
  });
}
