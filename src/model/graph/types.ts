import type { Import } from "../languages/import.ts";

export interface ImportGraph {
  /** The files of every language whose imports are read, in the tree's order. */
  readonly files: readonly string[];
  /** Every edge, by file and then by position. The members below make fewer objects, so prefer them. */
  readonly imports: readonly Import[];
  readonly importCount: number;
  /** The edges that reach nothing, in the order of `imports`. */
  readonly unresolved: readonly Import[];
  importsOf(file: string): readonly Import[];
  /** The edges that lead to a file of any type, in the order of `imports`. */
  importersOf(file: string): readonly Import[];
  /** The files that the edges of a file lead to. */
  filesImportedBy(file: string): string[];
  /** False if the file is in no cycle even when every import counts. */
  mayBeInCycle(file: string): boolean;
  /** The files whose edges differ in another snapshot's graph, or that only one has. Undefined if settings may differ. */
  changedSince(earlier: ImportGraph): readonly string[] | undefined;
}
