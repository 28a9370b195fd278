import type { Import } from "../languages/import.ts";

export type Edges = readonly Import[];

export interface ImportGraph {
  /** The source files and MDX pages, in the tree's order. */
  readonly files: readonly string[];
  /** Every edge, by file and then by position. */
  readonly imports: readonly Import[];
  readonly importCount: number;
  importsOf(file: string): readonly Import[];
  /** The edges that lead to a file of any type, in the order of `imports`. */
  importersOf(file: string): readonly Import[];
  /** The files whose edges differ in another snapshot's graph, or that only one has. Undefined if settings may differ. */
  changedSince(earlier: ImportGraph): readonly string[] | undefined;
}
