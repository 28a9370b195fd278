import type { Import, ImportFilter } from "../../model/languages/import.ts";
import type { PathTest } from "../../support/patterns/glob.ts";

export const CHAIN_HELP = "Remove one import of the chain.";

export interface ChainSearch {
  importsOf: (file: string) => readonly Import[];
  /** Whether a chain ends with this import. */
  isEnd: ImportFilter;
  /** Whether a chain may run through this file. */
  mayPass: PathTest;
}

/** For each import of the files that begins a chain: a shortest such chain. It may be that import alone. */
export function leavingChains(files: readonly string[], search: ChainSearch): Import[][] {
  const deadEnds = new Set<string>();
  return files.flatMap((file) => {
    const chains: Import[][] = [];
    for (const first of search.importsOf(file)) {
      // One import is one chain, however many files of a package or of other platforms it leads to.
      if (first.isVariant && chains.at(-1)?.[0]!.start === first.start) continue;
      const chain = search.isEnd(first) ? [first] : chainAfter(first, search, deadEnds);
      if (chain) chains.push(chain);
    }
    return chains;
  });
}

/** A search that fails adds its files to `deadEnds`, so that all failing searches together read each import once. */
function chainAfter(first: Import, search: ChainSearch, deadEnds: Set<string>): Import[] | undefined {
  const arrivals = new Map<string, Import>();
  const follow = (edge: Import): void => {
    const { to } = edge;
    if (to !== undefined && !arrivals.has(to) && !deadEnds.has(to) && search.mayPass(to))
      arrivals.set(to, edge);
  };
  follow(first);
  for (const file of arrivals.keys()) {
    const edges = search.importsOf(file);
    const last = edges.find(search.isEnd);
    if (last) {
      const chain = [last];
      while (chain.at(-1) !== first) chain.push(arrivals.get(chain.at(-1)!.from)!);
      return chain.reverse();
    }
    edges.forEach(follow);
  }
  for (const file of arrivals.keys()) deadEnds.add(file);
  return undefined;
}

/** `a.ts:3 -> b.ts:1`: the imports after the first, each by its place. */
export function wayOf(chain: readonly Import[]): string {
  return chain
    .slice(1)
    .map(({ from, line }) => `${from}:${line}`)
    .join(" -> ");
}
