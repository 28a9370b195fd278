// A fact is a result that depends only on the name and the contents of one file, such as its imports. It is computed
// once, and is reused until that file changes. Later snapshots inherit it, and later runs read it from the store (the
// cache on disk).
import { getOrCreate } from "../../support/collections.ts";
import type { Derivation, Project } from "./project.ts";
import { stampOf } from "./stamps.ts";
import { isWorthSaving, type Section, type Store, storeOf } from "./store.ts";

export type Doubt = (message: string, line?: number) => void;

export interface Fact<T> {
  /** The name of its section in the store. */
  readonly name: string;
  /**
   * Returns undefined, with a notice, if the file cannot be read or parsed. Call `doubt` to give a notice that the
   * value may be incomplete. In both cases nothing is stored, so the next run gives the notice again.
   */
  find(project: Project, path: string, doubt: Doubt): T | undefined;
  /** Needed if the value is not plain JSON. */
  pack?(value: T): Required<Section>;
  unpack?(packed: Required<Section>): T;
}

/** A fact about one file. */
export function factOf<T>(project: Project, fact: Fact<T>, path: string): T | undefined {
  const facts = project.derive(snapshotFacts);
  return facts.recall(project, fact, path) ?? facts.find(project, fact, path);
}

/** Computes a fact for many files. It opens only the files whose fact is not known yet, and each of them once. */
export function findInEach(project: Project, fact: Fact<unknown>, paths: readonly string[]): void {
  const facts = project.derive(snapshotFacts);
  const unknown = paths.filter((path) => facts.recall(project, fact, path) === undefined);
  project.eachSource(unknown, (path, done) => {
    project.progress("Reading imports", done, unknown.length);
    facts.find(project, fact, path);
  });
}

/** Keyed by fact, and then by path. */
type Tables = Map<Fact<unknown>, Map<string, unknown>>;

/**
 * The facts that a snapshot knows. All snapshots share the facts of the files that were never edited, so a keystroke in
 * an editor copies only the facts of edited files.
 */
class SnapshotFacts {
  #shared: Tables = new Map();
  #stored = new Map<Fact<unknown>, StoredFacts<unknown> | undefined>();
  #unshared = new Set<string>();
  readonly #own: Tables = new Map();

  after(edited: ReadonlySet<string>): SnapshotFacts {
    const next = new SnapshotFacts();
    next.#shared = this.#shared;
    next.#stored = this.#stored;
    next.#unshared = new Set([...this.#unshared, ...edited]);
    for (const [fact, table] of this.#own)
      next.#own.set(fact, new Map([...table].filter(([path]) => !edited.has(path))));
    return next;
  }

  /** Returns the fact if it is already known. This never opens the file. */
  recall<T>(project: Project, fact: Fact<T>, path: string): T | undefined {
    const table = this.#tableFor(fact, path);
    let value = table.get(path) as T | undefined;
    if (value === undefined && (value = this.#storedFor(project, fact)?.get(project, path)) !== undefined)
      table.set(path, value);
    return value;
  }

  find<T>(project: Project, fact: Fact<T>, path: string): T | undefined {
    let isDoubted = false;
    const value = fact.find(project, path, (message, line) => {
      isDoubted = true;
      project.notice({ path, line, message });
    });
    if (value === undefined) return undefined;
    // Do not share a doubted fact, because only the snapshots that follow this one inherit its notice.
    if (isDoubted) this.#unshared.add(path);
    else this.#storedFor(project, fact)?.set(project, path, value);
    this.#tableFor(fact, path).set(path, value);
    return value;
  }

  #tableFor(fact: Fact<unknown>, path: string): Map<string, unknown> {
    return getOrCreate(this.#unshared.has(path) ? this.#own : this.#shared, fact, () => new Map());
  }

  #storedFor<T>(project: Project, fact: Fact<T>): StoredFacts<T> | undefined {
    return getOrCreate(this.#stored, fact, () => {
      const store = storeOf(project);
      return store && new StoredFacts(store, fact);
    }) as StoredFacts<T> | undefined;
  }
}

const snapshotFacts: Derivation<SnapshotFacts> = {
  compute: () => new SnapshotFacts(),
  update: (previous, _project, { edited }) => previous.after(edited),
};

type Row = [path: string, stamp: string, json: unknown, numberCount: number];

const NO_NUMBERS = new Int32Array();

/** The section of the store for one fact. An entry is valid while its file has the same stamp. */
class StoredFacts<T> {
  readonly #store: Store;
  readonly #fact: Fact<T>;
  readonly #entries = new Map<string, Required<Section> & { stamp: string }>();
  #newEntries = 0;

  constructor(store: Store, fact: Fact<T>) {
    this.#store = store;
    this.#fact = fact;
    const { json: rows = [], numbers = NO_NUMBERS } = store.read(fact.name) ?? {};
    let at = 0;
    for (const [path, stamp, json, count] of rows as Row[])
      this.#entries.set(path, { stamp, json, numbers: numbers.subarray(at, (at += count)) });
  }

  get(project: Project, path: string): T | undefined {
    const entry = this.#entries.get(path);
    if (!entry || entry.stamp !== stampOf(project, path)) return undefined;
    return this.#fact.unpack ? this.#fact.unpack(entry) : (entry.json as T);
  }

  set(project: Project, path: string, value: T): void {
    const stamp = stampOf(project, path);
    if (stamp === undefined) return;
    const { json, numbers } = this.#fact.pack?.(value) ?? { json: value, numbers: NO_NUMBERS };
    this.#entries.set(path, { stamp, json, numbers });
    if (isWorthSaving(++this.#newEntries, this.#entries.size))
      this.#store.update(this.#fact.name, () => this.#section(project));
  }

  #section({ tree }: Project): Section {
    const kept = [...this.#entries].filter(([path]) => tree.hasFile(path));
    const all = new Int32Array(kept.reduce((count, [, { numbers }]) => count + numbers.length, 0));
    let at = 0;
    const rows = kept.map(([path, { stamp, json, numbers }]): Row => {
      all.set(numbers, at);
      at += numbers.length;
      return [path, stamp, json, numbers.length];
    });
    this.#newEntries = 0;
    return { json: rows, numbers: all };
  }
}
