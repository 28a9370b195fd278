// Moving top-level declarations from one file to another: what is asked, and what comes of it.
import type { Change } from "../project/change.ts";
import type { Notice } from "../project/notice.ts";
import type { Project } from "../project/project.ts";
import type { Import } from "./import.ts";

export interface DeclarationMove {
  readonly from: string;
  /** As they are declared or exported. `default` is the default export. */
  readonly names: readonly string[];
  /** It is created if it does not exist. */
  readonly to: string;
  /**
   * The caller checks that no side effect is lost. So no bare import takes the place of an import that is no longer
   * needed, and the stylesheets of `from` are copied only for JSX.
   */
  readonly dropsLoads?: boolean;
}

/** Who needs a file. A language cannot ask the import graph, so it is given the answers. */
export interface Dependents {
  importersOf(file: string): readonly Import[];
  loadsOf(file: string): readonly Load[];
}

/** A use of a file that is no import, such as a mock or a glob. */
export interface Load {
  readonly from: string;
  readonly start: number;
  readonly via: string;
  /** Undefined if it may take every name. */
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
  /** What the user has to look at. Paths and lines are those after the changes. */
  readonly notices: readonly Notice[];
}

export interface RefusedDeclarationMove {
  readonly refused: DeclarationMove;
  /** It names the declaration at fault. It starts in lower case and has no full stop. */
  readonly reason: string;
  /** The names that would take this reason away if they moved too. */
  readonly along?: readonly string[];
}
