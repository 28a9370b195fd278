import { isDeepStrictEqual } from "node:util";
import { builtGraph } from "../../model/graph/built-graph.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { ImportGraph } from "../../model/graph/types.ts";
import type { Project } from "../../model/project/project.ts";
import type { Environment, ScopeFilter } from "../../kind/rule.ts";
import { type RuleOutcome, runRules } from "../run-rules.ts";
import { isPerFile } from "../scope.ts";
import { groupBy } from "../../support/collections.ts";
import { comparePaths } from "../../support/paths.ts";
import { Reads, recording } from "./reads.ts";
import type { SnapshotDifference } from "./snapshots.ts";
import type { Rule } from "../../kind/kind.ts";

interface Memory {
  outcome: RuleOutcome;
  environment: Environment;
  reads: Reads;
  /** The graph that the rule saw, if it asked for one. */
  graph: ImportGraph | undefined;
  /** What has changed since the outcome was last known to be valid. */
  difference: SnapshotDifference;
}

/** How much of a rule must run again: all of it, none of it, or only for some paths. */
type Work = "all" | "none" | readonly string[];

const noDrift = (): SnapshotDifference => ({ edited: new Set(), treeChanged: false, diskChanged: false });
function changesSelection({ edited, treeChanged, diskChanged }: SnapshotDifference, rule: Rule): boolean {
  const isOutdated = ({ manifest, readsGit }: ScopeFilter): boolean =>
    treeChanged || (manifest !== undefined && edited.has(manifest)) || (readsGit === true && diskChanged);
  return (treeChanged && rule.gitTrackedOnly) || rule.scopeFilters.some(isOutdated);
}

/** Caches each rule's outcome and what the rule read, and runs again only the part that a change affects. */
export class RuleMemory {
  readonly #memories = new Map<Rule, Memory>();
  readonly #latest = (): Project => this.#project;
  #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  advance(project: Project, { edited, treeChanged, diskChanged }: SnapshotDifference): void {
    this.#project = project;
    for (const { difference } of this.#memories.values()) {
      for (const path of edited) difference.edited.add(path);
      difference.treeChanged ||= treeChanged;
      difference.diskChanged ||= diskChanged;
    }
  }

  /** After the config was reloaded: moves a rule's cache to the identical new rule, or drops it. */
  replace(rule: Rule, successor: Rule | undefined): void {
    const memory = this.#memories.get(rule);
    this.#memories.delete(rule);
    if (!memory || !successor) return;
    this.#memories.set(successor, { ...memory, outcome: { ...memory.outcome, rule: successor } });
  }

  /** The outcomes that `runRules` would give on the latest snapshot. */
  async run(rules: readonly Rule[], environment: Environment): Promise<RuleOutcome[]> {
    for (const rule of rules) {
      if (!isDeepStrictEqual(this.#memories.get(rule)?.environment, environment)) this.#memories.delete(rule);
    }
    // Per-file rules with the same work run together, so that they share each read.
    const batches = groupBy(rules.filter(isPerFile), (rule) => JSON.stringify(this.#perFileWork(rule)));
    for (const batch of batches.values()) await this.#redo(batch, this.#perFileWork(batch[0]!), environment);
    for (const rule of rules) {
      if (!isPerFile(rule)) await this.#redo([rule], this.#wholeWork(rule), environment);
    }
    return rules.map((rule) => {
      const { outcome, reads } = this.#memories.get(rule)!;
      for (const notice of reads.notices) this.#project.notice(notice);
      return outcome;
    });
  }

  #perFileWork(rule: Rule): Work {
    const difference = this.#memories.get(rule)?.difference;
    if (!difference || changesSelection(difference, rule)) return "all";
    const edited = [...difference.edited];
    return difference.treeChanged || edited.some(rule.matches) ? edited : "none";
  }

  #wholeWork(rule: Rule): Work {
    const memory = this.#memories.get(rule);
    if (!memory) return "all";
    const { reads, difference, graph } = memory;
    if (difference.treeChanged || (reads.opaque && difference.diskChanged)) return "all";
    for (const path of difference.edited) if (reads.files.has(path)) return "all";
    for (const [derivation, value] of reads.derived) {
      if (this.#project.derive(derivation) !== value) return "all";
    }
    const latest = graph && importGraph(this.#project);
    if (!latest || latest === graph) return "none";
    return (rule.kind.byImporter && latest.changedSince(graph)) || "all";
  }

  async #redo(rules: readonly Rule[], work: Work, environment: Environment): Promise<void> {
    if (work === "none") {
      for (const rule of rules) this.#memories.get(rule)!.difference = noDrift();
      return;
    }
    const paths = work === "all" ? undefined : new Set(work);
    const files = paths && [...paths].filter((path) => this.#project.tree.hasFile(path)).sort(comparePaths);
    const reads = new Reads();
    const outcomes = await runRules(rules, recording(this.#latest, reads), environment, { files });
    reads.finished = true;
    const sawGraph = reads.derived.delete(builtGraph);

    for (const outcome of outcomes) {
      const { rule } = outcome;
      const earlier = this.#memories.get(rule);
      const graph =
        !isPerFile(rule) && (sawGraph || rule.kind.byImporter) ? importGraph(this.#project) : undefined;
      // Kinds that can run on only some files declare their own dependencies.
      if (isPerFile(rule) || rule.kind.byImporter) reads.derived.clear();
      if (isPerFile(rule)) reads.files.clear();
      const kept = paths && earlier ? patched(earlier, { outcome, reads }, paths) : { outcome, reads };
      this.#memories.set(rule, { ...kept, environment, graph, difference: noDrift() });
    }
  }
}

type Result = Pick<Memory, "outcome" | "reads">;

/** An earlier result, updated with what a run on only `paths` found. */
function patched(earlier: Result, partial: Result, paths: ReadonlySet<string>): Result {
  const { rule, findings, notices } = partial.outcome;
  // For items without a path: a per-file rule reports "matches nothing" again in every run, but a rule with a
  // focus does not.
  const isRedone = ({ path }: { path?: string }): boolean =>
    path === undefined ? isPerFile(rule) : paths.has(path);
  const merge = <T extends { path?: string }>(before: readonly T[], after: readonly T[]): T[] => [
    ...before.filter((item) => !isRedone(item)),
    ...after.filter(isRedone),
  ];
  for (const path of partial.reads.files) earlier.reads.files.add(path);
  earlier.reads.opaque ||= partial.reads.opaque;
  return {
    outcome: {
      rule,
      findings: merge(earlier.outcome.findings, findings),
      notices: merge(earlier.outcome.notices, notices),
    },
    reads: earlier.reads,
  };
}
