import type { BaselineChange } from "../baseline-change.ts";
import type { Level } from "../../kind/finding.ts";
import type { Notice } from "../../model/project/notice.ts";

/** What `diff --format json` prints. Paths start at the project's root. */
export interface ArchitectureDiff {
  schema_version: 1;
  /** `commit` is where the branch left `ref`. It is absent in a repository without commits. */
  base: { ref: string; commit?: string };
  by: Unit;
  summary: {
    changed_files: number;
    /** The new dependencies between two folders, whatever `by` is. */
    added_folder_dependencies: number;
  };
  moved: { from: string; to: string }[];
  dependencies: Changes<Dependency>;
  packages: Changes<Dependency>;
  cycles: CycleChange[];
  entries: EntryChange[];
  findings: Changes<ChangedFinding>;
  baseline: BaselineChange;
  notices: Notice[];
}

export type Unit = "module" | "folder";

export interface Changes<T> {
  added: T[];
  removed: T[];
}

/** A removed import is at the path and line that it had at the base. */
export interface ImportSite {
  path: string;
  line: number;
  specifier: string;
  type_only: boolean;
}

export interface Dependency {
  from: string;
  /** A module, a folder or a package. */
  to: string;
  imports: ImportSite[];
  /** For a package: no module used it before, or for a removed dependency, no module uses it now. */
  project_wide?: true;
}

/** A group of files or modules that all lead to each other. */
export interface CycleChange {
  change: "appeared" | "grew" | "shrank" | "went";
  unit: "file" | "module";
  /** For modules: the rule that defines them. */
  rule?: string;
  /** As they are now, or for a group that `went`, at the base. */
  members: string[];
  /** The sizes of the groups at the base that it comes from, largest first. */
  sizes_before: number[];
  /** The members that were in no cycle. */
  joined: string[];
  /** The former members that are in no cycle now. */
  left: string[];
  /** The imports between members that are new. Those in files that existed come first. */
  imports: ImportSite[];
}

export interface EntryChange extends Changes<string> {
  module: string;
  path: string;
}

export interface ChangedFinding {
  rule: string;
  level: Level;
  path?: string;
  line?: number;
  message: string;
  /** Whether the finding is in the baseline of its revision. */
  baselined: boolean;
}
