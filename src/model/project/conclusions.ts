// A conclusion is a result that depends on several files, such as the target of an import. The store (the cache on
// disk) keeps conclusions in tables, and saves each table with its `Evidence`. The evidence is recorded automatically:
// it is everything that the run had looked at by then. A later run reuses ("recalls") the table only if the evidence is
// unchanged.
//
// For example, resolving `@/ui` reads tsconfig.json. An edit of tsconfig.json therefore discards the table of resolved
// imports.
import { getOrCreate } from "../../support/collections.ts";
import { type Evidence, evidenceHolds, gatherEvidence } from "./evidence.ts";
import type { Notice } from "./notice.ts";
import type { Derivation, Project } from "./project.ts";
import { stampOf } from "./stamps.ts";
import { isWorthSaving, type Section, type Store, storeOf } from "./store.ts";

/**
 * Returns the result of `work`, from the store if possible. The result must be JSON, and must not depend on which rule
 * asks for it.
 */
export function concluded<T>(project: Project, table: string, key: string, work: () => T): T {
  return tableOf(project, table)?.answer(key, "", work) ?? work();
}

/**
 * A conclusion that also depends on the facts of one file. `essence` returns the part of those facts that matters, such
 * as the specifiers. The conclusion then stays valid when another part of the file is edited.
 */
export function concludedAbout<T>(
  project: Project,
  table: string,
  path: string,
  work: () => T,
  essence?: () => string,
): T {
  return tableOf(project, table)?.answer(path, stampOf(project, path), work, essence) ?? work();
}

/**
 * The files that the recalled conclusions depend on. This run has not read them, so this is the only record that they
 * matter.
 */
export function recalledInputs(project: Project): ReadonlySet<string> {
  return project.derive(recalled);
}

export function hasRecalled(project: Project): boolean {
  return [...project.derive(tables).values()].some(({ isRecalled }) => isRecalled);
}

const recalled: Derivation<Set<string>> = { compute: () => new Set() };
const tables: Derivation<Map<string, Table>> = { compute: () => new Map() };

/** Undefined if conclusions cannot be stored. Evidence covers neither changes in memory nor Yarn Plug'n'Play. */
function tableOf(project: Project, name: string): Table | undefined {
  const store = project.options.cache && project.isAsOpened && !process.versions.pnp && storeOf(project);
  return store ? getOrCreate(project.derive(tables), name, () => new Table(project, store, name)) : undefined;
}

/**
 * The notices of a conclusion. When the conclusion is recalled, its `own` notices are given again. It is only recalled
 * if this run has already given all the notices in `before`.
 *
 * For example, a broken tsconfig gives its notice only once, for the first import that needs it. If a later run
 * recalled only the second import, the notice would be lost. So the second import is resolved again.
 */
interface Notices {
  readonly before: readonly Notice[];
  readonly own: readonly Notice[];
}

/** With more notices than this, something is badly wrong with the project, and new conclusions are not kept. */
const MOST_NOTICES = 100;

/** `notices` is a position in the table's list of `Notices`. */
type Entry = [key: string, value: unknown, stamp: string, notices: number, essence?: string];

interface Stored {
  evidence: Evidence;
  notices: Notices[];
  entries: Entry[];
}

class Table {
  readonly isRecalled: boolean = false;
  readonly #project: Project;
  readonly #store: Store;
  readonly #name: string;
  readonly #entries = new Map<string, Entry>();
  readonly #notices: Notices[] = [];
  /** Positions in `#notices`. The key is the number of notices that the project had before and after the work. */
  readonly #positions = new Map<string, number>();
  #newEntries = 0;
  /** How many files the project had read when the latest entry was made. Later reads do not matter to the table. */
  #filesRead = 0;

  constructor(project: Project, store: Store, name: string) {
    this.#project = project;
    this.#store = store;
    this.#name = name;
    const stored = store.read(name)?.json as Stored | undefined;
    if (!stored || !evidenceHolds(project, stored.evidence)) return;
    this.isRecalled = true;
    this.#notices = stored.notices;
    for (const entry of stored.entries) this.#entries.set(entry[0], entry);
    for (const [path] of stored.evidence.files) {
      project.dependOn(path);
      project.derive(recalled).add(path);
    }
  }

  answer<T>(key: string, stamp: string | undefined, work: () => T, essence?: () => string): T {
    const project = this.#project;
    const entry = this.#entries.get(key);
    if (entry && (entry[2] === stamp || (essence && entry[4] === essence()))) {
      const { before, own } = this.#notices[entry[3]]!;
      if (before.every((notice) => project.hasNotice(notice))) {
        for (const notice of own) project.notice(notice);
        return entry[1] as T;
      }
    }
    const { noticeCount } = project;
    const value = work();
    if (stamp === undefined || project.noticeCount > MOST_NOTICES) return value;
    this.#entries.set(key, [key, value, stamp, this.#noticesSince(noticeCount), essence?.()]);
    this.#filesRead = project.filesRead.size;
    if (isWorthSaving(++this.#newEntries, this.#entries.size)) this.#store.update(this.#name, this.#section);
    return value;
  }

  #noticesSince(count: number): number {
    return getOrCreate(this.#positions, `${count} ${this.#project.noticeCount}`, () => {
      const { notices } = this.#project;
      return this.#notices.push({ before: notices.slice(0, count), own: notices.slice(count) }) - 1;
    });
  }

  readonly #section = (): Section | undefined => {
    const evidence = gatherEvidence(this.#project, [...this.#project.filesRead].slice(0, this.#filesRead));
    this.#newEntries = 0;
    const entries = [...this.#entries.values()];
    return evidence && { json: { evidence, notices: this.#notices, entries } satisfies Stored };
  };
}
