// Which files the entry points lead to, and how.
import { importGraph } from "../graph/graph.ts";
import { importedFiles } from "../graph/queries.ts";
import type { ImportFilter } from "../languages/import.ts";
import { languagesRead } from "../languages/languages.ts";
import { declaredEntries } from "../languages/listed-entries.ts";
import type { EntryPoint, Usage, Use } from "../languages/usage.ts";
import type { Project } from "../project/project.ts";

export interface WayIn {
  readonly entry: EntryPoint;
  /** From the entry to the file. Empty if the file is the entry. */
  readonly chain: readonly Use[];
}

/** What all the languages know about the use of a project's files. */
export class ProjectUsage {
  readonly #project: Project;
  readonly #languages: readonly Usage[];

  constructor(project: Project, languages: readonly Usage[]) {
    this.#project = project;
    this.#languages = languages;
  }

  /** A file may come more than once, and then its first reason is the best. */
  entryPoints(): EntryPoint[] {
    const project = this.#project;
    return [...declaredEntries(project), ...this.#languages.flatMap((each) => each.entryPoints(project))];
  }

  /** Those of some files that people run by hand. This may read them. */
  executables(files: readonly string[]): EntryPoint[] {
    return this.#languages.flatMap((each) => each.executables(this.#project, files));
  }

  urlOf(file: string): string | undefined {
    return this.#languages.map((each) => each.urlOf?.(this.#project, file)).find(Boolean);
  }

  /** What a file of any type uses without importing it. */
  loadsOf(file: string): Use[] {
    return this.#languages.flatMap((each) => each.loadsOf(this.#project, file));
  }

  /** Its imports, and then what it loads. */
  usesOf(from: string): Use[] {
    const imports = importGraph(this.#project)
      .importsOf(from)
      .flatMap(({ to, specifier, start }) =>
        to === undefined ? [] : { from, to, via: "an import", specifier, start },
      );
    return [...imports, ...this.loadsOf(from)];
  }

  /** An empty set of files in use, to add starts to. Without `counts`, every import counts. */
  filesInUse(counts?: ImportFilter): FilesInUse {
    const loadedBy = (file: string): string[] => this.loadsOf(file).map(({ to }) => to);
    return new FilesInUse(importedFiles(importGraph(this.#project), counts), loadedBy);
  }

  /** The shortest way to a file from an entry of the product, or else from any. */
  wayTo(target: string, entries: readonly EntryPoint[]): WayIn | undefined {
    const own = entries.find(({ file }) => file === target);
    if (own) return { entry: own, chain: [] };
    const arrivals = new Map<string, Use | EntryPoint>();
    for (const starts of [entries.filter(({ isSupport }) => !isSupport), entries]) {
      const fresh = starts.filter(({ file }) => !arrivals.has(file));
      for (const entry of fresh.toReversed()) arrivals.set(entry.file, entry);
      const queue = fresh.map(({ file }) => file);
      for (const file of queue) {
        for (const use of this.usesOf(file)) {
          if (arrivals.has(use.to)) continue;
          arrivals.set(use.to, use);
          queue.push(use.to);
        }
        if (arrivals.has(target)) return wayBack(arrivals, target);
      }
    }
    return undefined;
  }
}

export async function usageOf(project: Project): Promise<ProjectUsage> {
  return new ProjectUsage(
    project,
    await Promise.all(languagesRead(project).map((language) => language.usage())),
  );
}

function wayBack(arrivals: ReadonlyMap<string, Use | EntryPoint>, target: string): WayIn {
  const chain: Use[] = [];
  let arrival = arrivals.get(target)!;
  for (; "from" in arrival; arrival = arrivals.get(arrival.from)!) chain.unshift(arrival);
  return { entry: arrival, chain };
}

/** The code in use, which grows as more starts are added. */
export class FilesInUse {
  readonly #importedBy: (file: string) => string[];
  readonly #loadedBy: (file: string) => string[];
  readonly #reached = new Set<string>();
  /** Reached, and not yet asked what they load. */
  readonly #unasked: string[] = [];

  constructor(importedBy: (file: string) => string[], loadedBy: (file: string) => string[]) {
    this.#importedBy = importedBy;
    this.#loadedBy = loadedBy;
  }

  add(starts: readonly string[]): void {
    const pending = [...starts];
    for (let file = pending.pop(); file !== undefined; file = pending.pop()) {
      if (this.#reached.has(file)) continue;
      this.#reached.add(file);
      this.#unasked.push(file);
      for (const next of this.#importedBy(file)) pending.push(next);
    }
  }

  /** Imports are known from the graph. Loads cost more to work out, so they wait until the imports are not enough. */
  hasAnyOf(files: readonly string[]): boolean {
    const isFound = (): boolean => files.some((file) => this.#reached.has(file));
    if (isFound()) return true;
    for (let file = this.#unasked.pop(); file !== undefined; file = this.#unasked.pop())
      this.add(this.#loadedBy(file));
    return isFound();
  }

  has(file: string): boolean {
    return this.#reached.has(file) || this.hasAnyOf([file]);
  }
}
