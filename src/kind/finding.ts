import type { Import } from "../model/languages/import.ts";
import type { Change } from "../model/project/change.ts";
import type { Project } from "../model/project/project.ts";
import type { Position } from "../support/positions.ts";

export type Level = "error" | "warning" | "info";

export type Fix =
  | {
      /** What it does, in the imperative: `Rename to user-card.ts`. */
      description: string;
      /** For a fix of several parts: one line for each, in the imperative too. */
      details?: readonly string[];
      /** A `move` needs no extra edits, because the plan rewrites every reference. */
      changes: readonly Change[];
      /** It can change what the program does, so it needs `--unsafe`. */
      unsafe?: boolean;
    }
  | {
      /** Why this finding cannot be fixed after all. */
      declined: string;
      /** For several reasons: one sentence for each. */
      details?: readonly string[];
    };

export interface FixContext {
  /**
   * The findings of the rule that this pass tries to fix. Suppressed, baselined and out-of-scope findings are
   * not included.
   */
  readonly together: readonly Finding[];
  /** If false, an unsafe fix is only described, so a slow fix does not need to be planned. */
  readonly allowsUnsafe: boolean;
  /**
   * The findings that the other rules would report in a later snapshot and do not report now. This runs all
   * the rules.
   */
  newFindings(this: void, after: Project): Promise<NewFinding[]>;
}

export interface NewFinding {
  ruleId: string;
  /** The rule is about the names of files. */
  judgesNames: boolean;
  finding: Finding;
}

/** One import, or other reference, from a member of a cycle to a member. */
export interface CycleLink {
  /** Both are among the `paths` of the finding's identity. */
  from: string;
  to: string;
  /** The file that has the reference. */
  path: string;
  place(): Pick<Finding, "path" | "line" | "column" | "end">;
}

/** What advice can know once all rules have run. */
export interface AdviceContext {
  readonly project: Project;
  /** The id of a rule that reports the import as forbidden, even if that finding is in the baseline. */
  forbiddenBy(this: void, edge: Import): string | undefined;
  /** If this is false, `forbiddenBy` is undefined for every import of the file. */
  hasForbiddenImport(file: string): boolean;
}

export interface Advice {
  help: string;
  cuts?: readonly Cut[];
  /** Computes a better `help`, if there is one. It is separate because it must plan a change first. */
  plan?: () => Promise<string | undefined>;
}

/** An import to remove, as the JSON report has it. */
export interface Cut {
  path: string;
  line: number;
  specifier: string;
  to: string;
  /** The imported names. `*` is the whole module. */
  names: string[];
  /** The id of another rule that forbids the import. */
  forbidden_by?: string;
}

export interface Finding {
  /** Absent when the finding is about the project as a whole. The root folder is "". */
  path?: string;
  line?: number;
  column?: number;
  /** Just past the offending text. */
  end?: Position;
  /**
   * Other locations of the same mistake, if one repair fixes them all. Suppressions and path arguments apply
   * to each location.
   */
  otherPlaces?: readonly Pick<Finding, "path" | "line" | "column" | "end">[];
  /** What is wrong. */
  message: string;
  /** What to do next. */
  help?: string;
  /** For a `help` that says to delete unused code: what to tell a coding agent that has just written the code. */
  helpIfNew?: string;
  /** Replaces a `help` that is slow to compute. Called only if the finding is reported. */
  advise?: (context?: AdviceContext) => string | Advice;
  /** For a cycle: the imports to remove to break it. `advise` provides them. */
  cuts?: readonly Cut[];
  /** Overrides the rule's level. */
  level?: Level;
  /** Values for `{{ctx.name}}` in the rule's own `message`. */
  context?: Record<string, string | number>;
  /** The rule's own `message` does not replace this one, as with a parse error. */
  keepMessage?: boolean;
  /** The finding says that the rule could not run, so neither path arguments nor `--changed` hide it. */
  isAboutRule?: boolean;
  /** For the baseline: what distinguishes this finding from others of the same rule and path, without line numbers. */
  identity?: {
    /** Other project paths involved: an import's target, or every member of a cycle. */
    paths?: readonly string[];
    /**
     * The finding is about `paths` as a group, such as a cycle. The baseline still covers it if the group
     * shrinks, but not if it grows.
     */
    isGroup?: boolean;
    /** Anything else that is stable: a package, a declaration's name, a missing entry. */
    subject?: string;
    /** The path that the baseline stores, if the finding's location can change while the mistake stays the same. */
    path?: string;
    /**
     * Accepts the baseline entries that an earlier release wrote for the same mistake. Any such entry covers
     * the finding.
     */
    replaces?: (entry: { path: string; subject: string }) => boolean;
  };
  /** For the baseline: the number of problems in the file, if the kind reports only the first. */
  count?: number;
  /** For a cycle: the imports that it is reported for. Any of them could be the finding's location. */
  steps?: () => readonly Import[];
  /**
   * For a cycle: every reference between its members. The baseline uses them to detect a new cycle among the
   * same members.
   */
  links?: () => readonly CycleLink[];
  /** Called only when a fix is wanted. Without a context, as in an editor, only this finding is being fixed. */
  fix?: (context?: FixContext) => Fix | Promise<Fix>;
}
