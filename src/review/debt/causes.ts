import { groupBy } from "../../support/collections.ts";
import { basename, commonFolder, dirname } from "../../support/paths.ts";
import { type Item, targetOf } from "./items.ts";
import type { Cause } from "./types.ts";

const MOST_CAUSES = 5;
/** A cause must explain at least two findings, and at least this share of all findings. */
const LEAST_SHARE = 0.02;

export interface FoundCause extends Pick<Cause, "type" | "subject" | "specifier"> {
  items: Item[];
}

/** Groups all findings by cause, largest first. Each finding has exactly one cause. */
export function allCauses(items: readonly Item[]): FoundCause[] {
  return [...groupBy(items, ({ rule }) => rule).values()]
    .flatMap(causesWithinRule)
    .sort((a, b) => b.items.length - a.items.length);
}

/** The few reasons that explain the most findings. */
export function mainCauses(items: readonly Item[]): FoundCause[] {
  return allCauses(items)
    .filter((cause) => cause.items.length >= Math.max(2, items.length * LEAST_SHARE))
    .slice(0, MOST_CAUSES);
}

function causesWithinRule(items: readonly Item[]): FoundCause[] {
  const byType = groupBy(items, ({ rule, finding, entry }) =>
    finding.links ? "cycle" : targetOf(entry, rule) === undefined ? "folder" : "import",
  );
  const split = (type: Cause["type"], keyOf: (item: Item) => unknown): Item[][] => [
    ...groupBy(byType.get(type) ?? [], keyOf).values(),
  ];
  const inFolder = (type: Cause["type"]) => (own: Item[]) => ({
    type,
    subject: commonFolder(own.map(({ entry }) => entry.path ?? "")) || ".",
    items: own,
  });
  return [
    ...split("import", ({ entry, rule }) =>
      entry.with ? `${dirname(entry.with[0]!)}/` : targetOf(entry, rule),
    ).map(importCause),
    ...split("cycle", ({ finding }) => finding).map(inFolder("cycle")),
    ...split("folder", ({ entry }) => dirname(entry.path ?? "")).map(inFolder("folder")),
  ];
}

/** `items` are imports of one package, or of the files in one folder. */
function importCause(items: Item[]): FoundCause {
  const targets = [...new Set(items.map(({ entry, rule }) => targetOf(entry, rule)!))];
  const subject = targets.length === 1 ? targets[0]! : dirname(targets[0]!) || ".";
  const written = [...new Set(items.map(({ finding }) => String(finding.context?.specifier ?? "")))];
  const prefixes = new Set(written.map((specifier) => specifier.slice(0, -basename(specifier).length)));
  const [prefix = ""] = prefixes;
  const specifier =
    written.length === 1 ? written[0]! : prefixes.size === 1 && prefix !== "" ? `${prefix}*` : "";
  // A relative specifier says nothing that the target does not say.
  const isTelling = specifier !== "" && specifier !== subject && !specifier.startsWith(".");
  return { type: "import", subject, specifier: isTelling ? specifier : undefined, items };
}
