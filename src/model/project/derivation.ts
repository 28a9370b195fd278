/** How a snapshot differs from an earlier one. */
export interface Delta {
  /** The files whose contents may differ, including added, moved and deleted files. */
  edited: ReadonlySet<string>;
  /** Whether any file or folder was added or removed. */
  treeChanged: boolean;
}

/** A value computed from a snapshot at most once. Declare it at module level: its identity is the key. */
export interface DerivationOf<Snapshot, T> {
  compute(project: Snapshot): T;
  /** Reuses the value of an earlier snapshot, which it must leave unchanged. */
  update?(previous: T, project: Snapshot, delta: Delta): T;
}

/** The derived values of one snapshot. It keeps earlier values, not earlier snapshots, so those can be freed. */
export class Derived<Snapshot> {
  readonly #values = new Map<DerivationOf<Snapshot, unknown>, unknown>();
  readonly #stale = new Map<DerivationOf<Snapshot, unknown>, { value: unknown; delta: Delta }>();

  get<T>(derivation: DerivationOf<Snapshot, T>, project: Snapshot): T {
    const known = this.#values.get(derivation);
    if (known !== undefined || this.#values.has(derivation)) return known as T;
    const stale = this.#stale.get(derivation);
    const value =
      stale && derivation.update
        ? derivation.update(stale.value as T, project, stale.delta)
        : derivation.compute(project);
    this.#stale.delete(derivation);
    this.#values.set(derivation, value);
    return value;
  }

  peek<T>(derivation: DerivationOf<Snapshot, T>): T | undefined {
    return this.#values.get(derivation) as T | undefined;
  }

  after(delta: Delta): Derived<Snapshot> {
    const next = new Derived<Snapshot>();
    for (const [derivation, stale] of this.#stale) {
      const edited = new Set([...stale.delta.edited, ...delta.edited]);
      const treeChanged = stale.delta.treeChanged || delta.treeChanged;
      next.#stale.set(derivation, { value: stale.value, delta: { edited, treeChanged } });
    }
    for (const [derivation, value] of this.#values) {
      if (derivation.update) next.#stale.set(derivation, { value, delta });
    }
    return next;
  }
}

/** A table of values that each depend only on the contents of one file. An entry is kept until its file is edited. */
export function perFile<T>(): DerivationOf<unknown, Map<string, T>> {
  return {
    compute: () => new Map(),
    update: (previous, _project, { edited }) => new Map([...previous].filter(([path]) => !edited.has(path))),
  };
}
