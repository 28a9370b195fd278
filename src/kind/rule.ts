import type { Place } from "../support/documents/place.ts";
import type { Project } from "../model/project/project.ts";
import type { PathTest } from "../support/patterns/glob.ts";
import type { Finding } from "./finding.ts";

/** A rule as a config wrote it, after merging and before validation. */
export interface RuleSpec {
  fields: Record<string, unknown>;
  place: Place;
  /**
   * The rule came from a preset. A preset is written for many projects, so it is normal if the rule matches
   * nothing.
   */
  inherited?: boolean;
  /** `allow_out_of_root` covers it. */
  mayLeaveRoot?: boolean;
}

/** The rule's `fix: { operation: arguments }`, validated. */
export interface FixSetting {
  operation: string;
  arguments: Record<string, unknown>;
  /** The rule says that it needs `--unsafe`. */
  unsafe?: boolean;
}

/** One test of a rule's `scope_filter`. */
export interface ScopeFilter {
  /** The file that it reads. */
  manifest?: string;
  readsGit?: boolean;
  /** Returns a finding if the test cannot be built. */
  testFor(project: Project): PathTest | Finding;
}

/** What a config gives to all its rules. */
export interface Environment {
  vars: Readonly<Record<string, string>>;
  facts: Readonly<Record<string, unknown>>;
  /** The environment variables that its conditions name. */
  env?: Readonly<Record<string, string | undefined>>;
}
