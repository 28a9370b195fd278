import type { Rule } from "../kind/kind.ts";
import { importGraph } from "../model/graph/graph.ts";
import type { Project } from "../model/project/project.ts";
import { entriesMatching } from "../model/languages/listed-entries.ts";
import type { EntryPoint } from "../model/languages/usage.ts";
import { usageOf } from "../model/references/usage.ts";
import { LineIndex } from "../support/positions.ts";

/** Why a file is in use. */
export interface UseAccount {
  /** The entry point, which may be the file itself. */
  entry: string;
  /** Completes "the entry is …". */
  reason: string;
  /** The URL, if the entry is a route. */
  url?: string;
  /** From the entry to the file. */
  chain: { from: string; to: string; line: number; via: string }[];
}

/** The project's entry points, and those that rules add. */
export async function entryPointsOf(project: Project, rules: readonly Rule[]): Promise<EntryPoint[]> {
  const listed = rules.flatMap(({ id, kind, options }) =>
    entriesMatching(project, kind.entryPoints?.(options) ?? [], `listed by the rule ${id}`),
  );
  return [...listed, ...(await usageOf(project)).entryPoints()];
}

/**
 * Null if no entry point leads to the file. Undefined if the product has no entry points, so the answer is
 * unknown.
 */
export async function accountOfUse(
  project: Project,
  rules: readonly Rule[],
  file: string,
): Promise<UseAccount | null | undefined> {
  const usage = await usageOf(project);
  const entries = await entryPointsOf(project, rules);
  const way = usage.wayTo(file, entries) ?? usage.wayTo(file, usage.executables(importGraph(project).files));
  if (!way) return entries.every(({ isSupport }) => isSupport) ? undefined : null;
  return {
    entry: way.entry.file,
    reason: way.entry.reason,
    url: usage.urlOf(way.entry.file),
    chain: way.chain.map(({ from, to, start, via }) => {
      const { line } = new LineIndex(project.text(from) ?? "").position(start);
      return { from, to, line, via };
    }),
  };
}
