import { toList } from "../../../support/collections.ts";
import { basename } from "../../../support/paths.ts";
import { listed } from "../../../support/text.ts";
import { namedPath } from "../../../model/languages/import.ts";
import type { JudgedImport } from "../../../kind/boundary.ts";
import type { Policy } from "./policy.ts";
import { EVERY_PACKAGE, type WrittenSelector } from "./selectors.ts";
import type { Membership, Memberships } from "./memberships.ts";

export const NAMED_IN_HELP = 8;

/** `` `ui` (feature cart) ``, or the path of a file in no element. */
export function importerLabel(importer: Membership, { from }: JudgedImport): string {
  return elementLabel(importer) ?? `\`${from}\``;
}

export function targetLabel(target: Memberships, dependency: JudgedImport, hasElements: boolean): string {
  const labels = target.flatMap((membership) => elementLabel(membership) ?? []);
  if (labels.length > 0) return listed(labels, "and");
  if (target[0]!.keys.includes(EVERY_PACKAGE))
    return `the ${dependency.target === "builtin" ? "built-in" : "package"} \`${dependency.specifier}\``;
  const path = namedPath(dependency);
  const name = path === "." ? `the root package \`${dependency.specifier}\`` : `\`${path}\``;
  return `${name}${hasElements ? ", which is in no element" : ""}`;
}

function elementLabel({ element, captures, around }: Membership): string | undefined {
  if (!element) return undefined;
  const values = Object.entries(captures)
    .filter(([, value]) => value !== element.name)
    .map(([name, value]) => `${name} ${value}`);
  const root = around?.[0]!.root;
  if (values.length === 0 && root !== undefined && basename(root) !== element.name) values.push(root);
  return `\`${element.name}\`${values.length > 0 ? ` (${values.join(", ")})` : ""}`;
}

/** What the policies allow, as a list for a sentence. Undefined if nothing. */
export function allowedTargets(policies: readonly Policy[]): string | undefined {
  const all = policies.flatMap((policy) => {
    const condition = conditionOf(policy);
    const wanted = policy.targets.filter((each) => typeof each !== "string" || !each.startsWith("!"));
    return wanted
      .slice(0, NAMED_IN_HELP + 1)
      .map((each) => `\`${selectorText(each)}\`${condition === undefined ? "" : ` (${condition})`}`);
  });
  const distinct = [...new Set(all)];
  const shown = distinct.length > NAMED_IN_HELP ? [...distinct.slice(0, NAMED_IN_HELP), "more"] : distinct;
  return shown.length > 0 ? listed(shown, "and") : undefined;
}

/** `same feature, types only`. */
export function conditionOf({ relations, typeOnly, admits }: Policy): string | undefined {
  const parts = relations.map(({ relation, capture }) => `${relation} ${capture}`);
  if (typeOnly) parts.push("types only");
  if (admits) parts.push("some imports");
  return parts.length > 0 ? parts.join(", ") : undefined;
}

function selectorText(selector: WrittenSelector): string {
  if (typeof selector === "string") return selector;
  const conditions = Object.entries(selector).map(([name, values]) => `${name}: ${toList(values).join("|")}`);
  return `{ ${conditions.join(", ")} }`;
}
