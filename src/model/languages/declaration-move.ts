// The request and the result of moving top-level declarations from one file to another.
import type { Change } from "../project/change.ts";
import type { Notice } from "../project/notice.ts";
import type { Project } from "../project/project.ts";
import type { Import } from "./import.ts";

export interface DeclarationMove {
  readonly from: string;
  /** The declared or exported names. `default` is the default export. */
  readonly names: readonly string[];
  /** The destination file. It is created if it does not exist. */
  readonly to: string;
  /**
   * Set if the caller itself checks that no side effect is lost. An import that is no longer needed is then removed,
   * instead of becoming `import "x"`, and the stylesheet imports of `from` are copied only for JSX.
   */
  readonly dropsLoads?: boolean;
}

/** The files that depend on a file. A language has no access to the import graph, so the caller provides these. */
export interface Dependents {
  importersOf(file: string): readonly Import[];
  loadsOf(file: string): readonly Load[];
}

/** A use of a file that is not an import, such as a mock or a glob. */
export interface Load {
  readonly from: string;
  readonly start: number;
  readonly via: string;
  /** The names that it uses. Undefined if it may use any name. */
  readonly names: readonly string[] | undefined;
}

export type DeclarationPlanner = (
  project: Project,
  moves: readonly DeclarationMove[],
  dependents: Dependents,
) => DeclarationPlan | RefusedDeclarationMove;

export interface DeclarationPlan {
  /** One change for each file: an edit of its present text, or its creation. */
  readonly changes: readonly Change[];
  /** What the user has to check. Paths and line numbers refer to the files after the changes. */
  readonly notices: readonly Notice[];
}

export interface RefusedDeclarationMove {
  readonly refused: DeclarationMove;
  /** Names the declaration that prevents the move. It starts in lower case and has no full stop. */
  readonly reason: string;
  /** If these names were moved too, this reason would no longer apply. */
  readonly along?: readonly string[];
}
