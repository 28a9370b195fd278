// Loads a program from each start, before and after a change, and finds what would behave differently.
import { stronglyConnected } from "../../model/graph/queries.ts";
import { getOrCreate, groupBy } from "../../support/collections.ts";
import { WORLD } from "./effects.ts";
import { type Program, type SnapshotProgram, type Step, STYLES } from "./program.ts";
import type { Start } from "./starts.ts";
import { Walk } from "./walk.ts";

/** Something that must run, or run first, and no longer does. */
export interface LoadProblem {
  /** It starts in lower case and has no full stop. */
  readonly reason: string;
  /** The file that contained it before the change. */
  readonly needed: string;
  /** The file that now runs too early. Undefined if `needed` is not loaded at all. */
  readonly early?: string | undefined;
  /** The state that `needed` changes. Undefined if one of its declarations is read too early. */
  readonly state?: string;
  readonly start: Start;
  readonly before: Walk;
  readonly after: Walk;
}

type Walks = Pick<LoadProblem, "start" | "before" | "after">;

interface Placed {
  step: Step;
  file: string;
}

export class Simulation {
  readonly #before: SnapshotProgram;
  readonly #walks: Map<Start, Walk>;
  readonly #observers = new Map<string, string[]>();

  constructor(before: SnapshotProgram, starts: readonly Start[]) {
    this.#before = before;
    this.#walks = new Map(
      starts
        .toSorted((a, b) => Number(a.isSupport) - Number(b.isSupport))
        .map((start) => [start, new Walk(before, start.files)]),
    );
  }

  /**
   * `changed` lists the files whose steps may differ. Files are parsed lazily, as the caller asks for more
   * problems.
   */
  *problemsOf(program: Program, changed: ReadonlySet<string>): Generator<LoadProblem> {
    const all: Walks[] = [];
    for (const [start, before] of this.#walks) {
      const walks = { start, before, after: new Walk(program, start.files) };
      all.push(walks);
      yield* this.#changedEffects(program, changed, walks);
    }
    yield* this.#earlyReads(program, all);
  }

  /** Only a file in a cycle can run before a file that it imports. */
  *#earlyReads(program: Program, all: readonly Walks[]): Generator<LoadProblem> {
    const starts = all.flatMap(({ start }) => start.files);
    for (const cycle of stronglyConnected(starts, (file) => program.loads(file))) {
      if (cycle.length === 1) continue;
      for (const file of cycle) {
        for (const step of program.steps(file)) {
          // The value may be outside the cycle: a barrel that is still loading has not reached its later files.
          const reads = [...step.mayRead()].filter((id) => program.homeOf(id) !== undefined);
          for (const [home, ids] of groupBy(reads, (id) => program.homeOf(id)!)) {
            const early = all.filter(({ after }) => after.positionOf(home) > after.positionOf(file));
            const problem = early.length > 0 && this.#newEarlyRead({ step, file }, ids, early, all);
            if (problem) yield problem;
          }
        }
      }
    }
  }

  #newEarlyRead({ step, file }: Placed, ids: string[], early: Walks[], all: readonly Walks[]) {
    const readerHome = this.#formerHomeOf(step.id);
    for (const id of ids) {
      const needed = this.#formerHomeOf(id);
      const wasEarly = ({ before }: Walks): boolean =>
        before.positionOf(needed) > before.positionOf(readerHome);
      // If a read is only possible, and would also have failed before the change, assume that it does not
      // happen.
      if (!step.reads.has(id) && all.some(wasEarly)) continue;
      const walks = early.find((each) => !wasEarly(each));
      if (!walks) continue;
      const verb = step.reads.has(id) ? "would" : "might";
      const reason = `${step.label} ${verb} read ${this.#before.labelOf(id)} before it is set`;
      return { ...walks, reason: fromStart(reason, walks), needed, early: file };
    }
    return undefined;
  }

  #formerHomeOf(id: string): string {
    const file = id.slice(0, id.lastIndexOf("#"));
    this.#before.steps(file);
    return file;
  }

  *#changedEffects(program: Program, changed: ReadonlySet<string>, walks: Walks): Generator<LoadProblem> {
    const [oldFiles, newFiles] = differingParts(walks.before.files, walks.after.files, changed);
    const states = new Set<string>();
    for (const file of oldFiles)
      for (const state of indexOf(this.#before.steps(file)).written) states.add(state);

    for (const state of [...states].filter((each) => this.#matters(each, program, walks))) {
      const newSteps = new Map(
        touching(state, program, newFiles).map((each, at) => [each.step.id, { ...each, at }]),
      );
      // A write must stay after all earlier steps that touch the state, and a read after the earlier writes.
      let lastWrite: (Placed & { at: number }) | undefined;
      let lastTouch: typeof lastWrite;
      for (const { step, file } of touching(state, this.#before, oldFiles)) {
        const writes = step.writes.has(state);
        const now = newSteps.get(step.id);
        if (!now) {
          const reason = `${step.label} has side effects, and would no longer run`;
          if (writes) yield { ...walks, reason: fromStart(reason, walks), needed: file, state };
          continue;
        }
        const earlier = writes ? lastTouch : lastWrite;
        if (earlier && earlier.at > now.at) {
          const reason = `${step.label} would run before ${earlier.step.label}, and not after it`;
          yield { ...walks, reason: fromStart(reason, walks), needed: earlier.file, early: now.file, state };
        }
        const placed = { step, file, at: now.at };
        if (writes && now.at > (lastWrite?.at ?? -1)) lastWrite = placed;
        if (now.at > (lastTouch?.at ?? -1)) lastTouch = placed;
      }
    }
  }

  /**
   * A test of one file loads that file's whole cycle by accident. For the test, only the variables that it
   * can see matter.
   */
  #matters(state: string, program: Program, { start, after }: Walks): boolean {
    const home = state === WORLD || state === STYLES ? undefined : program.homeOf(state);
    if (!start.isSupport) return home === undefined || after.has(home);
    const observers = getOrCreate(this.#observers, state, () => this.#before.observersOf(state));
    return observers.some((file) => after.has(file));
  }
}

function fromStart(reason: string, { start }: Walks): string {
  return `when ${start.files.at(-1)} is loaded, ${reason}`;
}

/** The two orders without their common prefix and suffix. */
function differingParts(a: string[], b: string[], changed: ReadonlySet<string>): [string[], string[]] {
  const isSame = (x: string | undefined, y: string | undefined): boolean => x === y && !changed.has(x!);
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(a[head], b[head])) head++;
  while (head + tail < shorter && isSame(a.at(-1 - tail), b.at(-1 - tail))) tail++;
  return [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
}

interface StepIndex {
  written: string[];
  /** The steps that read or write each state. */
  byState: Map<string, Step[]>;
}

const indexes = new WeakMap<readonly Step[], StepIndex>();

function indexOf(steps: readonly Step[]): StepIndex {
  let index = indexes.get(steps);
  if (index) return index;
  index = { written: [...new Set(steps.flatMap(({ writes }) => [...writes]))], byState: new Map() };
  for (const step of steps)
    for (const state of new Set([...step.reads, ...step.writes]))
      getOrCreate(index.byState, state, () => []).push(step);
  indexes.set(steps, index);
  return index;
}

function touching(state: string, program: Program, files: readonly string[]): Placed[] {
  const placed: Placed[] = [];
  for (const file of files)
    for (const step of indexOf(program.steps(file)).byState.get(state) ?? []) placed.push({ step, file });
  return placed;
}
