// Which files the entry points lead to, and how.
import { extname } from "../../support/paths.ts";
import { roleOf } from "../project/roles.ts";
import { importGraph } from "../graph/graph.ts";
import type { ImportFilter } from "../languages/import.ts";
import { importedFiles, reachable } from "../graph/queries.ts";
import { isDeclarationFile } from "../languages/javascript/source-files.ts";
import type { Project } from "../project/project.ts";
import { holdsReferences } from "../languages/paths/readers.ts";
import { loadsOf, type Use, usesOf } from "./uses.ts";
import type { EntryPoint } from "../languages/entry-point.ts";
import { hiddenUsesOf } from "../languages/javascript/entries/hidden-uses.ts";

/** Megabytes of code that load nothing of the repository, and take seconds to parse. */
const BUNDLED_TOOL = /(?:^|\/)(?:\.yarn\/|\.pnp\.)/;

/** The code in use, which grows as more starts are added. */
export class FilesInUse {
  readonly #project: Project;
  readonly #imported: (file: string) => string[];
  readonly #reached = new Set<string>();
  /** Reached, and not yet read for what they load. */
  readonly #unread: string[] = [];

  constructor(project: Project, counts?: ImportFilter) {
    this.#project = project;
    this.#imported = importedFiles(importGraph(project), counts);
  }

  add(starts: readonly string[]): void {
    const isNew = (file: string): boolean => !this.#reached.has(file);
    for (const file of reachable(starts.filter(isNew), (from) => this.#imported(from).filter(isNew))) {
      this.#reached.add(file);
      if (!BUNDLED_TOOL.test(file)) this.#unread.push(file);
    }
  }

  /** Imports are known from the graph. Finding other uses takes a read of each file, so it waits for a doubt. */
  hasAnyOf(files: readonly string[]): boolean {
    const isFound = (): boolean => files.some((file) => this.#reached.has(file));
    if (isFound()) return true;
    for (let file = this.#unread.pop(); file !== undefined; file = this.#unread.pop())
      this.add([...this.#loadsOf(file), ...hiddenUsesOf(this.#project, file)].map(({ to }) => to));
    return isFound();
  }

  has(file: string): boolean {
    return this.#reached.has(file) || this.hasAnyOf([file]);
  }

  /** A file is parsed only if it seems to load code that is not in use yet, or what may lead to some. */
  #loadsOf(file: string): Use[] {
    const project = this.#project;
    const isNews = ({ to }: Use): boolean =>
      !this.#reached.has(to) && (holdsReferences(project, to) || extname(to) === "");
    return loadsOf(project, file, "possible loads").some(isNews) ? loadsOf(project, file) : [];
  }
}

/** Declarations are ambient: nothing needs to import them. */
export function declarationEntries(project: Project): EntryPoint[] {
  const files = importGraph(project).files.filter(isDeclarationFile);
  return files.map((file) => ({ file, reason: "a declaration file", isSupport: true }));
}

const COMMAND_LINE = /\b(?:process\.(?:argv|exit)|require\.main|import\.meta\.main|Deno\.args|Bun\.argv)\b/;

/** A script is run by hand if it starts with `#!`, or lies in `scripts/` and acts as a command. This reads the files. */
export function executableEntries(project: Project, files: readonly string[]): EntryPoint[] {
  const isExecutable = (file: string): boolean =>
    project.borrow(file)?.toString("latin1", 0, 2) === "#!" ||
    (roleOf(file) === "script" && COMMAND_LINE.test(project.text(file) ?? ""));
  return files.filter(isExecutable).map((file) => ({ file, reason: "an executable script" }));
}

export interface WayIn {
  readonly entry: EntryPoint;
  /** From the entry to the file. Empty if the file is the entry. */
  readonly chain: readonly Use[];
}

/** The shortest way to a file from an entry of the product, or else from any. */
export function wayTo(project: Project, target: string, entries: readonly EntryPoint[]): WayIn | undefined {
  const own = entries.find(({ file }) => file === target);
  if (own) return { entry: own, chain: [] };
  const arrivals = new Map<string, Use | EntryPoint>();
  for (const starts of [entries.filter(({ isSupport }) => !isSupport), entries]) {
    const fresh = starts.filter(({ file }) => !arrivals.has(file));
    for (const entry of fresh.toReversed()) arrivals.set(entry.file, entry);
    const queue = fresh.map(({ file }) => file);
    for (const file of queue) {
      for (const use of [...usesOf(project, file), ...hiddenUsesOf(project, file)]) {
        if (arrivals.has(use.to)) continue;
        arrivals.set(use.to, use);
        queue.push(use.to);
      }
      if (arrivals.has(target)) return wayBack(arrivals, target);
    }
  }
  return undefined;
}

function wayBack(arrivals: ReadonlyMap<string, Use | EntryPoint>, target: string): WayIn {
  const chain: Use[] = [];
  let arrival = arrivals.get(target)!;
  for (; "from" in arrival; arrival = arrivals.get(arrival.from)!) chain.unshift(arrival);
  return { entry: arrival, chain };
}
