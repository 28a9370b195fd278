// Which files the entry points lead to, and how.
import { groupBy } from "../../support/collections.ts";
import { importGraph } from "../graph/graph.ts";
import { importedFiles } from "../graph/queries.ts";
import type { ImportFilter } from "../languages/import.ts";
import { languagesRead } from "../languages/languages.ts";
import { declaredEntries } from "../languages/listed-entries.ts";
import type { EntryPoint, Usage, Use } from "../languages/usage.ts";
import type { Project } from "../project/project.ts";
import { FilesInUse } from "./files-in-use.ts";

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

  /** A file may be listed more than once. Its first entry has the best reason. */
  entryPoints(): EntryPoint[] {
    const project = this.#project;
    return [...declaredEntries(project), ...this.#languages.flatMap((each) => each.entryPoints(project))];
  }

  /** The `files` that people run directly, such as scripts with a shebang. This may read the files. */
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

  /** An empty set of files in use. Add the start files to it. Without `counts`, every import is followed. */
  filesInUse(counts?: ImportFilter): FilesInUse {
    const project = this.#project;
    return new FilesInUse({
      importedBy: importedFiles(importGraph(project), counts),
      loadedBy: (file) => this.loadsOf(file).map(({ to }) => to),
      mentionsIn: (file) => this.#languages.flatMap((each) => each.mentionsIn?.(project, file) ?? []),
      likelyEntries: (isReached) => {
        const known = new Set(this.entryPoints().map(({ file }) => file));
        const isOpen = (file: string): boolean => !isReached(file) && !known.has(file);
        return this.#languages.flatMap((each) => each.likelyEntries?.(project, isOpen) ?? []);
      },
    });
  }

  /**
   * The shortest chain from an entry point to a file. Prefers production entry points, and uses mentions only
   * if there is no other chain.
   */
  wayTo(target: string, entries: readonly EntryPoint[]): WayIn | undefined {
    const certain = this.#shortestWay(target, entries, new Map());
    if (certain) return certain;
    const inUse = this.filesInUse();
    inUse.add(entries.map(({ file }) => file));
    if (!inUse.has(target)) return undefined;
    return this.#shortestWay(
      target,
      [...entries, ...inUse.likelyEntries],
      groupBy(inUse.mentions, ({ from }) => from),
    );
  }

  #shortestWay(
    target: string,
    entries: readonly EntryPoint[],
    mentions: ReadonlyMap<string, Use[]>,
  ): WayIn | undefined {
    const own = entries.find(({ file }) => file === target);
    if (own) return { entry: own, chain: [] };
    const arrivals = new Map<string, Use | EntryPoint>();
    for (const starts of [entries.filter(({ isSupport }) => !isSupport), entries]) {
      const fresh = starts.filter(({ file }) => !arrivals.has(file));
      for (const entry of fresh.toReversed()) arrivals.set(entry.file, entry);
      const queue = fresh.map(({ file }) => file);
      for (const file of queue) {
        for (const use of [...this.usesOf(file), ...(mentions.get(file) ?? [])]) {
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
