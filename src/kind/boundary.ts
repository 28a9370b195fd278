import { type Import, namedPath } from "../model/languages/import.ts";
import type { Project } from "../model/project/project.ts";
import type { PathTest } from "../support/patterns/glob.ts";
import type { Level } from "./finding.ts";

/** As much of an import as a decision needs. It may be one that nobody has written. */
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

/** Which `package.json` files speak for a file: the nearest, or every one up to the root. */
export type Manifests = "nearest" | "all";

/** What an import is judged against. */
export interface ImportSetting {
  project: Project;
  manifests: Manifests;
  /** The share of a file's or a folder's links that lead out of it, from 0 to 1. */
  instabilityOf(path: string): number;
  /** Whether each of two files leads to the other. */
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
  /** A move of the imported file, with the help that recommends it. It is shown only if it leaves fewer findings. */
  promotion?: Promotion | undefined;
}

export interface Promotion {
  file: string;
  target: string;
  help: string;
}

/** The verdict on every import between two sides. */
export interface Decision {
  allowed: boolean;
  /** The policy that decided, by its `id` or its position. */
  policy?: string;
  level?: Level;
  explain(dependency: JudgedImport): Wording;
  /** The file to import instead. */
  entry?: string;
  /** It is about imports that do not resolve, and not only about the place that one points to. */
  coversUnresolved?: boolean;
  /** Set where the two positions do not settle it. It gives the decision on one import, which is not remembered. */
  refine?(dependency: JudgedImport, setting: ImportSetting): Decision | undefined;
  /** Why one denied import passes after all. It may read contents, so it is not remembered. */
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
  /** 0 is the top: imports are meant to point to higher ranks. */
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
  /** The folder inside which the rule would judge its imports. */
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
  /** The final decision on one import. Undefined when the rule has nothing to say. */
  settle(dependency: JudgedImport, setting: ImportSetting): Decision | undefined;
}

/**
 * What sets one kind apart, for one tree. Files that the kind cannot tell apart share one `Position` object,
 * so that the evaluator can remember a decision for all of them.
 */
export interface Boundary<Position> {
  positionOf(path: string): Position;
  /** For an import that names a package, be it a workspace's. Without it, only the file reached counts. */
  packagePositionOf?(dependency: JudgedImport): Position;
  /** `packagePositionOf` is also asked about an import that leads nowhere. */
  judgesEveryImport?: boolean;
  /** Which files exist has no bearing on what is allowed, so a clean file stays clean in the next tree. */
  goesByPathsAlone?: boolean;
  /** Undefined when the rule has nothing to say. */
  decide(from: Position, to: Position, typeOnly: boolean): Decision | undefined;
  partsOf(path: string): Part[];
  /** For a rule made of policies: whether any of them is about this importer. */
  hasPolicyFor?(path: string): boolean;
  /** Whether one of its patterns names a file, although the file is in none of its parts. */
  namesTarget?(path: string): boolean;
  /** For a rule that wants every source file placed: what to say of one that is not. */
  stray?(path: string): Wording | undefined;
  /** The folders and packages beside the rule's parts that are in none of them. */
  unassignedFolders?(): readonly UnassignedFolder[];
  /** The pieces of the rule that match nothing in the tree, in words. */
  unmatched(): string[];
  /** For a rule whose parts can be drawn. */
  architecture?(): Architecture;
}
