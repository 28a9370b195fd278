import type { Notice } from "../../model/project/notice.ts";

export const GROUPINGS = ["rule", "target", "folder", "owner"] as const;

export type Grouping = (typeof GROUPINGS)[number];

/** What `report --format json` prints. In every count, a cycle counts once for each of its members. */
export interface DebtReport {
  schema_version: 1;
  by: Grouping;
  summary: Counts;
  /** Largest first. */
  causes: Cause[];
  repairs: Repair[];
  /** Largest first. A file with two owners counts for both. */
  groups: Group[];
  trend?: Trend;
  notices: Notice[];
}

export interface Counts {
  findings: number;
  /** How many of the findings are in the baseline. */
  baselined: number;
}

export interface Group extends Counts {
  /** Null for the findings that have no target, no folder or no owner. */
  name: string | null;
  /** With `--since`: the count in the baseline at the start of the trend. */
  baselined_before?: number;
}

/** Findings of one rule that have the same cause. */
export interface Cause {
  rule: string;
  type: "import" | "cycle" | "folder";
  /**
   * The file, folder or package that is imported, or else the folder that contains the findings. `.` is the
   * root.
   */
  subject: string;
  /** How the imports are written, if they are alike. `next/*` means several specifiers. */
  specifier?: string;
  findings: number;
  /** All findings of the rule. */
  rule_findings: number;
  repair?: Pick<Repair, "command" | "repaired">;
}

/** A command that was planned in memory, and leaves fewer findings. */
export interface Repair {
  rule: string;
  command: string;
  repaired: number;
}

export interface Trend {
  since: string;
  /** Oldest first. The last point is the work tree, and has no commit. */
  points: { commit?: string; date?: string; baselined: number }[];
}
