import type { Finding } from "../kind/finding.ts";
import { groupBy } from "../support/collections.ts";
import type { Rule } from "../kind/kind.ts";

/** A finding, with the paths that its files had before any fix. */
interface TrackedFinding {
  rule: Rule;
  original: Finding;
}

/** How often a fixed finding may come back before its fix is given up. A few times can be normal. */
const MOST_RELAPSES = 3;
/** Stops endless fixes whose finding has a different message each time. */
const MOST_PASSES = 50;

/**
 * Detects fixes that would repeat forever. For example, one rule renames a.ts to A.ts, and another rule
 * renames it back. Each time a finding is fixed again although its count has not dropped, that is a
 * "relapse". After too many relapses the finding is "hopeless", and fixing starts again without it.
 */
export class Progress {
  readonly #hopeless = new Set<string>();
  /** For each fixed finding: its lowest count so far, and how many passes did not lower that count. */
  #fixed = new Map<string, { fewest: number; relapses: number }>();
  #lastPass: readonly TrackedFinding[] = [];
  #counts = new Map<string, TrackedFinding[]>();
  #passes = 0;
  /** Rules may share an id. */
  readonly #numbers: Map<Rule, number>;
  readonly #placeKey = ({ rule, original }: TrackedFinding): string =>
    `${this.#numbers.get(rule)}\0${original.path}`;
  readonly #findingKey = (tracked: TrackedFinding): string =>
    `${this.#placeKey(tracked)}\0${tracked.original.message}`;

  constructor(rules: readonly Rule[]) {
    this.#numbers = new Map(rules.map((rule, index) => [rule, index]));
  }

  isHopeless(tracked: TrackedFinding): boolean {
    return (
      this.#hopeless.size > 0 &&
      [this.#findingKey, this.#placeKey].some((key) => this.#hopeless.has(key(tracked)))
    );
  }

  /**
   * Call with the findings at the start of a pass. If it returns true, fixing must start again from the first
   * pass.
   */
  givesUpOnAny(findings: readonly TrackedFinding[]): boolean {
    this.#counts = groupBy(
      findings.filter(({ original }) => original.fix),
      this.#findingKey,
    );
    const endless = [...this.#fixed].flatMap(([key, { relapses }]) =>
      relapses >= MOST_RELAPSES && this.#counts.has(key) ? key : [],
    );
    if (this.#passes >= MOST_PASSES)
      for (const tracked of this.#lastPass) endless.push(this.#placeKey(tracked));
    if (endless.length === 0) return false;
    for (const key of endless) this.#hopeless.add(key);
    this.#fixed = new Map();
    this.#passes = 0;
    return true;
  }

  /** Takes the findings whose fixes the pass applied. */
  record(fixed: readonly TrackedFinding[]): void {
    this.#passes++;
    this.#lastPass = fixed;
    for (const key of new Set(fixed.map(this.#findingKey))) {
      const count = this.#counts.get(key)?.length ?? 0;
      const { fewest = Infinity, relapses = 0 } = this.#fixed.get(key) ?? {};
      this.#fixed.set(key, count < fewest ? { fewest: count, relapses } : { fewest, relapses: relapses + 1 });
    }
  }
}
