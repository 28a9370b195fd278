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
      /** A `move` needs no edits beside it: the plan rewrites every reference. */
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
  /** The findings of the rule that this pass tries to fix: none that is suppressed, in the baseline or out of scope. */
  readonly together: readonly Finding[];
  /** Without it, an unsafe fix is only described, so a costly one need not be planned. */
  readonly allowsUnsafe: boolean;
  /** What the other rules would report in a later snapshot, and do not report now. It runs them all. */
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
  /** The id of a rule that reports the import as forbidden, even if the baseline knows that finding. */
  forbiddenBy(this: void, edge: Import): string | undefined;
}

export interface Advice {
  help: string;
  cuts?: readonly Cut[];
  /** A better `help`, if there is one, for which a change must be planned first. */
  plan?: () => Promise<string | undefined>;
}

/** An import to remove, as the JSON report has it. */
export interface Cut {
  path: string;
  line: number;
  specifier: string;
  to: string;
  /** What the import takes. `*` is the whole module. */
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
  /** Where the same mistake shows again, if one repair ends them all. Suppressions and path arguments apply to each. */
  otherPlaces?: readonly Pick<Finding, "path" | "line" | "column" | "end">[];
  /** What is wrong. */
  message: string;
  /** What to do next. */
  help?: string;
  /** For a `help` that says to delete unused code: what to tell a coding agent that has just written the code. */
  helpIfNew?: string;
  /** In place of a `help` that is costly. Called only if the finding is reported. */
  advise?: (context?: AdviceContext) => string | Advice;
  /** For a cycle: imports without which it is gone. It comes from `advise`. */
  cuts?: readonly Cut[];
  /** Overrides the rule's level. */
  level?: Level;
  /** Values for `{{ctx.name}}` in the rule's own `message`. */
  context?: Record<string, string | number>;
  /** The rule's own `message` does not replace this one, as with a parse error. */
  keepMessage?: boolean;
  /** It says that the rule could not do its work, so neither path arguments nor `--changed` hide it. */
  isAboutRule?: boolean;
  /** What tells this finding from others of its rule at its path, without line numbers. For the baseline. */
  identity?: {
    /** Other project paths involved: an import's target, or every member of a cycle. */
    paths?: readonly string[];
    /** The finding is about `paths` together, as with a cycle: it stays known while they shrink, not if they grow. */
    isGroup?: boolean;
    /** Anything else that is stable: a package, a declaration's name, a missing entry. */
    subject?: string;
    /** The path under which the baseline keeps it, if its own place can change while the mistake stays. */
    path?: string;
    /** Accepts the entries that an earlier release wrote for the same mistake. Any of them excuses the finding. */
    replaces?: (entry: { path: string; subject: string }) => boolean;
  };
  /** For a kind that reports only a file's first offence: how many the file has. For the baseline. */
  count?: number;
  /** For a cycle: the imports that it is reported for, each of which could be its place. */
  steps?: () => readonly Import[];
  /** For a cycle: every reference between its members. With them, the baseline can tell a new cycle among the same members. */
  links?: () => readonly CycleLink[];
  /** Called only when a fix is wanted. Without a context, as in an editor, only this finding is being fixed. */
  fix?: (context?: FixContext) => Fix | Promise<Fix>;
}
