import { type Import, namedPath } from "../../model/languages/import.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import type { GraphView } from "./graph-view.ts";
import type { ImportMatch } from "./match.ts";

/**
 * For each start and each matching target, finds a shortest chain of imports whose last import matches. The
 * search runs backwards from the targets, because there are usually fewer targets than starts.
 */
export function chainsFrom(
  starts: readonly string[],
  match: Pick<ImportMatch, "test" | "variantOf">,
  view: GraphView,
  counts: (edge: Import) => boolean,
): Import[][] {
  const edges = starts.length > 0 ? view.files.flatMap((file) => view.importsOf(file).filter(counts)) : [];
  const incoming = groupBy(edges, ({ to }) => to);
  const chains: Import[][] = [];
  for (const alike of groupBy(starts, (file) => match.variantOf(file)).values()) {
    const lastSteps = edges.filter((edge) => match.test(edge, view, alike[0]));
    for (const [target, arrivals] of groupBy(lastSteps, (edge) => namedPath(edge) ?? edge.specifier)) {
      const nextStep = new Map<string, Import>();
      const add = (edge: Import): void => void getOrCreate(nextStep, edge.from, () => edge);
      arrivals.forEach(add);
      for (const file of nextStep.keys()) incoming.get(file)?.forEach(add);
      for (const start of alike.filter((file) => file !== target && nextStep.has(file))) {
        const chain = [nextStep.get(start)!];
        while (!arrivals.includes(chain.at(-1)!)) chain.push(nextStep.get(chain.at(-1)!.to!)!);
        chains.push(chain);
      }
    }
  }
  return chains;
}
