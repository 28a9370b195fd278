// The top-level names that each file has after the moves, so that a new name clashes with none and hides none.
import { getOrCreate } from "../../../../../support/collections.ts";
import { isHiddenAt, type Occurrence } from "../../syntax/scopes.ts";
import type { FileDraft } from "./file-draft.ts";
import type { Selection } from "./selection.ts";
import type { Part, TopLevel } from "./top-level.ts";

const RESERVED =
  /^(?:await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|interface|let|new|null|package|private|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

export class TopLevelNames {
  readonly #selection: Selection;
  /** Excludes imported names, because imports are added and removed during planning. */
  readonly #taken = new Map<FileDraft, Set<string>>();

  constructor(selection: Selection) {
    this.#selection = selection;
  }

  /**
   * Returns `wanted`, or `wanted2` if that name is in use. No local variable shadows the result at any of
   * `uses`.
   */
  take(file: FileDraft, wanted: string, uses: readonly Occurrence[]): string {
    const taken = getOrCreate(this.#taken, file, () => this.#namesIn(file));
    const imports = file.links.all.flatMap(({ keyword, entries }) => (keyword === "import" ? entries : []));
    const isFree = (name: string): boolean =>
      !taken.has(name) && !imports.some(({ local }) => local === name) && isVisible(name, uses);
    const word = wanted.replace(/[^\p{ID_Continue}$]/gu, "_").replace(/^(?=\d|$)/, "_");
    let name = RESERVED.test(word) ? `${word}Export` : word;
    for (let count = 2; !isFree(name); count++) name = word + count;
    taken.add(name);
    return name;
  }

  #namesIn({ top, arrivals }: FileDraft): Set<string> {
    const staying = top?.parts.filter((part) => !this.#selection.ofPart(part)) ?? [];
    return new Set([
      ...staying.flatMap(({ names }) => names),
      ...(top ? globalsIn(top, staying) : []),
      ...arrivals.flatMap(({ source, declaration }) => globalsIn(source, declaration.parts)),
    ]);
  }
}

export function isVisible(name: string, uses: readonly Occurrence[]): boolean {
  return uses.every((use) => use.name === name || !isHiddenAt(use, name));
}

export function globalsIn({ scopes }: TopLevel, parts: readonly Part[]): string[] {
  return parts.flatMap(({ references }) =>
    references.flatMap(({ name }) => (scopes.bindings.has(name) ? [] : name)),
  );
}
