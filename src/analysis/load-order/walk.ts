import type { Program } from "./program.ts";

/** The order in which files run: depth first, each file after its imports, and each file once. */
export class Walk {
  readonly files: string[] = [];
  readonly #positions = new Map<string, number>();
  readonly #firstImporters = new Map<string, string | undefined>();

  constructor(program: Pick<Program, "loads">, starts: readonly string[]) {
    const open = [{ file: undefined as string | undefined, loads: starts, next: 0 }];
    for (let top = open.at(-1); top; top = open.at(-1)) {
      const file = top.loads[top.next++];
      if (file === undefined) {
        open.pop();
        if (top.file !== undefined) this.#positions.set(top.file, this.files.push(top.file) - 1);
      } else if (!this.#firstImporters.has(file)) {
        this.#firstImporters.set(file, top.file);
        open.push({ file, loads: program.loads(file), next: 0 });
      }
    }
  }

  /** Infinity for a file that does not load. */
  positionOf(file: string): number {
    return this.#positions.get(file) ?? Infinity;
  }

  has(file: string): boolean {
    return this.#positions.has(file);
  }

  /** The imports by which a file is first reached, from the start down. */
  importsTo(file: string): { from: string; to: string }[] {
    const imports = [];
    for (let to = file, from; (from = this.#firstImporters.get(to)) !== undefined; to = from)
      imports.push({ from, to });
    return imports.reverse();
  }
}
