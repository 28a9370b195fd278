// This is separate from graph.ts, so that a report can check for a graph without loading the scanner and the resolver.
import type { Derivation } from "../project/project.ts";
import type { ImportGraph } from "./types.ts";

/** Contains the graph of a snapshot, once the graph has been built. */
export const builtGraph: Derivation<{ graph?: ImportGraph }> = { compute: () => ({}) };
