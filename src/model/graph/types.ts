import type { Import } from "../languages/import.ts";

export interface ImportGraph {
  /** The files of every language whose imports are read, in the tree's order. */
  readonly files: readonly string[];
  /** Every edge, sorted by file and then by position. Prefer the members below, because they create fewer objects. */
  readonly imports: readonly Import[];
  readonly importCount: number;
  /** The edges that could not be resolved, in the order of `imports`. */
  readonly unresolved: readonly Import[];
  importsOf(file: string): readonly Import[];
  /** The edges that point to a file, which may have any type. They are in the order of `imports`. */
  importersOf(file: string): readonly Import[];
  /** The files that a file imports directly. */
  filesImportedBy(file: string): string[];
  /** False if the file is in no cycle even when every import counts. */
  mayBeInCycle(file: string): boolean;
  /**
   * The files that have different edges in the two graphs, or are in only one of them. Undefined if settings may
   * differ.
   */
  changedSince(earlier: ImportGraph): readonly string[] | undefined;
}
