import { reachable } from "../../../model/graph/queries.ts";
import { groupBy } from "../../../support/collections.ts";
import type { Architecture, ArchitectureEdge } from "../../../kind/boundary.ts";
import type { Element } from "./elements.ts";
import type { PolicyVerdict } from "./policy.ts";
import { EVERY_FILE } from "./selectors.ts";
import { membershipOf, type Memberships } from "./memberships.ts";
import { conditionOf } from "./wording.ts";

/** Tests the policies on a typical file for each pair of elements, so no real file is needed. */
export function allowedBetweenElements(
  elements: readonly Element[],
  positionOf: (path: string) => Memberships,
  verdictOf: (from: Memberships, to: Memberships, typeOnly: boolean) => PolicyVerdict | undefined,
): Architecture {
  const edgeBetween = (from: Element, to: Element): ArchitectureEdge[] => {
    const ask = (value: string, typeOnly: boolean) =>
      verdictOf(typical(from, "one"), typical(to, value), typeOnly);
    const verdicts = [ask("other", false), ask("one", false), ask("other", true), ask("one", true)];
    const first = verdicts.findIndex((verdict) => verdict?.allowed);
    if (first < 0) return [];
    const { policy } = verdicts[first]!;
    const shared = [...from.captureNames].filter((name) => to.captureNames.has(name));
    const condition =
      (policy && conditionOf(policy)) ?? (first > 0 ? `same ${shared.join(", ")}` : undefined);
    return [{ from: from.name, to: to.name, ...(condition !== undefined && { condition }) }];
  };
  const edges = elements.flatMap((from) =>
    elements.flatMap((to) => (from === to ? [] : edgeBetween(from, to))),
  );

  // An element has a lower rank than another if more elements may reach it.
  const incoming = groupBy(edges, (edge) => edge.to);
  const reach = elements.map(
    ({ name }) => reachable([name], (node) => incoming.get(node)?.map((edge) => edge.from) ?? []).size,
  );
  const levels = [...new Set(reach)].sort((a, b) => a - b);
  return {
    nodes: elements.map((element, position) => ({
      name: element.name,
      rank: levels.indexOf(reach[position]!),
      contains: (path) => positionOf(path).some((membership) => membership.element === element),
    })),
    edges,
  };
}

function typical(element: Element, value: string): Memberships {
  const captures = Object.fromEntries([...element.captureNames].map((name) => [name, value]));
  return [membershipOf(element, { ...captures, ...element.fixed }, [EVERY_FILE])];
}
