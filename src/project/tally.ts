import type { Derivation } from "./project.ts";

/** What a run looked at besides files. The graph fills it in, so that a report need not load the graph to ask. */
export const tally: Derivation<{ imports?: number }> = {
  compute: () => ({}),
  update: (previous) => ({ ...previous }),
};
