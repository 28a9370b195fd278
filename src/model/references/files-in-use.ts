// Finds the files that are reachable from some start files. There are three kinds of evidence, from cheapest
// to most expensive: imports, loads (such as `new Worker("./a.js")`), and mentions (a string that looks like
// a path). A more expensive kind is read only when the cheaper kinds do not reach the file that was asked
// about.
import type { EntryPoint, Mention, Use } from "../languages/usage.ts";

export interface Evidence {
  importedBy(file: string): string[];
  loadedBy(file: string): string[];
  mentionsIn(file: string): Mention[];
  likelyEntries(isReached: (file: string) => boolean): EntryPoint[][];
}

/** The code in use, which grows as more starts are added. */
export class FilesInUse {
  /** The likely entry points that were accepted as evidence. */
  readonly likelyEntries: EntryPoint[] = [];
  /** The mentions that were accepted as evidence. */
  readonly mentions: Use[] = [];
  readonly #evidence: Evidence;
  readonly #reached = new Set<string>();
  /** Reached files whose loads have not been read yet. */
  readonly #unasked: string[] = [];
  /** Files whose loads have been read, but not their mentions. */
  readonly #unread: string[] = [];
  #hasLikelyEntries = false;

  constructor(evidence: Evidence) {
    this.#evidence = evidence;
  }

  add(starts: readonly string[]): void {
    const pending = [...starts];
    for (let file = pending.pop(); file !== undefined; file = pending.pop()) {
      if (this.#reached.has(file)) continue;
      this.#reached.add(file);
      this.#unasked.push(file);
      for (const next of this.#evidence.importedBy(file)) pending.push(next);
    }
  }

  /** Whether any of the files is in use. Tries imports first, then loads, then mentions. */
  hasAnyOf(files: readonly string[]): boolean {
    const isFound = (): boolean => files.some((file) => this.#reached.has(file));
    if (isFound()) return true;
    this.#followLoads();
    if (isFound()) return true;
    this.#followMentions();
    return isFound();
  }

  has(file: string): boolean {
    return this.#reached.has(file) || this.hasAnyOf([file]);
  }

  /** Each file that a mention or a likely entry names, even if an import reaches it too. */
  mentionedFiles(): string[] {
    this.#followMentions();
    return [...this.likelyEntries.map(({ file }) => file), ...this.mentions.map(({ to }) => to)];
  }

  #followLoads(): void {
    for (let file = this.#unasked.pop(); file !== undefined; file = this.#unasked.pop()) {
      this.#unread.push(file);
      this.add(this.#evidence.loadedBy(file));
    }
  }

  #followMentions(): void {
    // Mentions of whole folders come last, because mentions of single files may already reach most of the
    // folder.
    const broad: (() => void)[] = [];
    if (!this.#hasLikelyEntries) {
      this.#hasLikelyEntries = true;
      for (const group of this.#evidence.likelyEntries((file) => this.#reached.has(file))) {
        if (group.length === 1) this.#takeEntries(group);
        else broad.push(() => this.#takeEntries(group));
      }
    }
    for (;;) {
      this.#followLoads();
      const from = this.#unread.pop();
      if (from === undefined && broad.length === 0) return;
      if (from === undefined) broad.shift()!();
      else
        for (const mention of this.#evidence.mentionsIn(from)) {
          if (mention.isBroad) broad.push(() => this.#takeMention(from, mention));
          else this.#takeMention(from, mention);
        }
    }
  }

  #takeEntries(group: readonly EntryPoint[]): void {
    const files = group.map(({ file }) => file);
    if (!this.#isMostlyUnreached(files)) return;
    for (const entry of group) this.likelyEntries.push(entry);
    this.add(files);
  }

  #takeMention(from: string, { files, isBroad, ...place }: Mention): void {
    if (isBroad && !this.#isMostlyUnreached(files)) return;
    for (const to of files) this.mentions.push({ from, to, ...place });
    this.add(files);
  }

  #isMostlyUnreached(files: readonly string[]): boolean {
    return files.filter((file) => !this.#reached.has(file)).length > files.length / 2;
  }
}
