// The files from which a program can start to load the files that change.
import { importGraph } from "../../model/graph/graph.ts";
import { reachable, stronglyConnected } from "../../model/graph/queries.ts";
import { usage } from "../../model/languages/javascript/entries/usage.ts";
import { isTestOrSample } from "../../model/project/roles.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { SnapshotProgram } from "./program.ts";

export interface Start {
  /** They load one after the other: an entry point, and then perhaps a file that it loads with `import()`. */
  readonly files: readonly string[];
  /** The start is a test, a story or a config. */
  readonly isSupport: boolean;
}

/** Entry points, files that nothing imports, and files that `import()` loads. */
export function startsFor(program: SnapshotProgram, changed: readonly string[]): Start[] {
  const graph = importGraph(program.project);
  const known = new Map<string, string[]>();
  const loadersOf = (file: string): string[] =>
    getOrCreate(known, file, () =>
      graph.importersOf(file).flatMap((edge) => (program.loadedBy(edge) === undefined ? [] : edge.from)),
    );
  const entries = new Map(usage.entryPoints(program.project).map((entry) => [entry.file, entry]));
  const isSupport = (file: string): boolean => entries.get(file)?.isSupport ?? isTestOrSample(file);
  const isEntry = (file: string): boolean => entries.has(file) && !isSupport(file);

  const above = reachable(changed, loadersOf);
  // Any file of a cycle that only tests import, or that nothing imports, may be the first to load.
  const unreached = stronglyConnected(above, loadersOf)
    .filter((files) => !files.some(isEntry))
    .filter((files) =>
      files
        .flatMap(loadersOf)
        .every((from) => files.includes(from) || (isSupport(from) && !isSupport(files[0]!))),
    );
  const firsts = new Set([...unreached.flat(), ...[...above].filter((file) => entries.has(file))]);

  const starts: Start[] = [];
  for (const file of [...above].sort()) {
    const lazyLoaders = graph.importersOf(file).flatMap(({ from, dynamic }) => (dynamic ? from : []));
    if (firsts.has(file) && (entries.has(file) || lazyLoaders.length === 0))
      starts.push({ files: [file], isSupport: isSupport(file) });
    for (const loader of new Set(lazyLoaders)) {
      const first = [...reachable([loader], loadersOf)].find(isEntry) ?? loader;
      starts.push({ files: [first, file], isSupport: isSupport(first) });
    }
  }
  return starts;
}
