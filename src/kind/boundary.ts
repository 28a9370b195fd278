import { type Import, namedPath } from "../model/languages/import.ts";
import type { Project } from "../model/project/project.ts";
import type { PathTest } from "../support/patterns/glob.ts";
import type { Level } from "./finding.ts";

/** The fields of an import that a decision needs. The import may be hypothetical. */
export type JudgedImport = Pick<
  Import,
  | "from"
  | "to"
  | "specifier"
  | "target"
  | "packageName"
  | "publishedName"
  | "namesFolder"
  | "typeOnly"
  | "dynamic"
  | "members"
>;

/** Which `package.json` files apply to a file: the nearest, or every one up to the root. */
export type Manifests = "nearest" | "all";

/** The project data that is needed to decide on an import. */
export interface ImportSetting {
  project: Project;
  manifests: Manifests;
  /** Outgoing dependencies divided by all dependencies of a file or folder, from 0 to 1. */
  instabilityOf(path: string): number;
  /** Whether the two files import each other, directly or indirectly. */
  shareCycle(one: string, other: string): boolean;
}

/** The values for `{{ctx.name}}` in the message of a rule or a policy. */
export function contextOf(dependency: JudgedImport): Record<string, string> {
  const { from, specifier } = dependency;
  return { from, to: namedPath(dependency) ?? specifier, specifier };
}

export interface Wording {
  message: string;
  help?: string;
  /**
   * A move of the imported file, with the advice that recommends it. It is shown only if the move reduces the
   * findings.
   */
  promotion?: Promotion | undefined;
}

export interface Promotion {
  file: string;
  target: string;
  help: string;
}

/** The decision for all imports between two positions. */
export interface Decision {
  allowed: boolean;
  /** The policy that decided, by its `id` or its position. */
  policy?: string;
  level?: Level;
  explain(dependency: JudgedImport): Wording;
  /** The file to import instead. */
  entry?: string;
  /** The decision also applies to an import that does not resolve, not only to the location that it points to. */
  coversUnresolved?: boolean;
  /** Set if the two positions are not enough to decide. Returns the decision for one import, which is not cached. */
  refine?(dependency: JudgedImport, setting: ImportSetting): Decision | undefined;
  /** Why one denied import is allowed anyway. It may read file contents, so the result is not cached. */
  waiver?(dependency: JudgedImport, project: Project): string | undefined;
}

/** A layer, element, module or project that contains a path. */
export interface Part {
  type: "layer" | "element" | "module" | "project";
  name: string;
  tags?: readonly string[];
  captures?: Readonly<Record<string, string>>;
}

export interface ArchitectureNode {
  name: string;
  /** 0 is the top. Imports should point to higher numbers. */
  rank: number;
  contains: PathTest;
}

export interface ArchitectureEdge {
  from: string;
  to: string;
  /** Set when only some imports between the two are allowed: `same feature`. */
  condition?: string;
}

export interface UnassignedFolder {
  folder: string;
  /** Its source files. */
  files: string[];
  /** The folder inside which the rule would check its imports. */
  scope: string;
}

/** What a rule intends, as a graph of the imports that it allows between different parts. */
export interface Architecture {
  nodes: ArchitectureNode[];
  edges: ArchitectureEdge[];
}

/** A rule's boundary in one tree, together with the rule's exemptions. */
export interface BoundaryJudge {
  readonly boundary: Boundary<unknown>;
  /** The option that exempts an import, if one does. */
  exemptionOf(dependency: JudgedImport): string | undefined;
  /** The final decision on one import. Undefined if the rule does not apply to the import. */
  settle(dependency: JudgedImport, setting: ImportSetting): Decision | undefined;
}

/**
 * The logic of one kind, for one tree. Files that the kind cannot tell apart share one `Position` object, so
 * that the evaluator can cache one decision for all of them.
 */
export interface Boundary<Position> {
  positionOf(path: string): Position;
  /**
   * For an import that names a package, including a workspace package. Without this method, only the resolved
   * file counts.
   */
  packagePositionOf?(dependency: JudgedImport): Position;
  /** `packagePositionOf` is also called for an import that does not resolve. */
  judgesEveryImport?: boolean;
  /** What is allowed does not depend on which files exist, so a file without findings has none in the next tree. */
  goesByPathsAlone?: boolean;
  /** Undefined if the rule does not apply to these positions. */
  decide(from: Position, to: Position, typeOnly: boolean): Decision | undefined;
  partsOf(path: string): Part[];
  /** For a rule made of policies: whether any policy applies to this importer. */
  hasPolicyFor?(path: string): boolean;
  /** Whether one of its patterns names a file, although the file is in none of its parts. */
  namesTarget?(path: string): boolean;
  /** For a rule that requires every source file to be in a part: the message for a file that is in no part. */
  stray?(path: string): Wording | undefined;
  /** The folders and packages that are next to the rule's parts, but are in no part. */
  unassignedFolders?(): readonly UnassignedFolder[];
  /** Describes each piece of the rule that matches nothing in the tree. */
  unmatched(): string[];
  /** For a rule whose parts can be drawn. */
  architecture?(): Architecture;
}
