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

/** For each import in `files` that starts a chain, finds a shortest such chain. The chain may be only that import. */
export function leavingChains(files: readonly string[], search: ChainSearch): Import[][] {
  const deadEnds = new Set<string>();
  return files.flatMap((file) => {
    const chains: Import[][] = [];
    for (const first of search.importsOf(file)) {
      // One import is one chain, even if it resolves to several files of a package or of several platforms.
      if (first.isVariant && chains.at(-1)?.[0]!.start === first.start) continue;
      const chain = search.isEnd(first) ? [first] : chainAfter(first, search, deadEnds);
      if (chain) chains.push(chain);
    }
    return chains;
  });
}

/** A failed search adds its files to `deadEnds`, so all failed searches together read each import only once. */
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

/** The location of each import after the first, as in `a.ts:3 -> b.ts:1`. */
export function wayOf(chain: readonly Import[]): string {
  return chain
    .slice(1)
    .map(({ from, line }) => `${from}:${line}`)
    .join(" -> ");
}
