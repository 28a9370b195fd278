import type { BaselineEntry } from "../../engine/baseline/file.ts";
import { plural } from "../../support/text.ts";
import { printable, withoutWorkflowCommands } from "../style.ts";

/** Explains why `baseline --no-growth --base` failed. */
export function growthAsText(entries: readonly BaselineEntry[], base: string): string {
  const lines = [
    `The baseline may not grow, but it has ${plural(entries.length, "entry", "entries")} that it did not have at ${base}:`,
    ...entries.map((entry) => `  ${entry.rule}: ${entryInWords(entry)}`),
    "Fix these findings, and remove their entries with `espalier baseline --prune`.",
    "If this branch adds a new rule or the first baseline, the growth is expected. Skip this step for that one branch.",
  ];
  return withoutWorkflowCommands(lines.map(printable).join("\n"));
}

export function entryInWords({ path, with: others, subject, group, count, closes }: BaselineEntry): string {
  const details = [
    subject,
    count === undefined ? undefined : plural(count, "time"),
    closes ? "closes a cycle" : group === undefined ? undefined : `in the group of ${group}`,
  ].filter((detail) => detail !== undefined);
  const place = [path === undefined ? "the repository" : path || ".", ...(others ? [others.join(", ")] : [])];
  return `${place.join(" -> ")}${details.length > 0 ? ` (${details.join(", ")})` : ""}`;
}
