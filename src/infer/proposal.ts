import { grouped, plural } from "../support/text.ts";

export type Confidence = "low" | "medium" | "high";

/** A preset in `extends`, without the rules that the code does not follow. */
export interface Extension {
  url: string;
  vars?: Record<string, string>;
  only?: string[];
  except?: string[];
}

export type Proposal = {
  id: string;
  confidence: Confidence;
  /** What the convention is, as a sentence without its full stop. */
  summary: string;
  evidence: string;
  /** The files that the proposal is based on, as `path` or `path:line`. */
  files: Cases<string>;
} & (
  | { extension: Extension }
  | { setting: Record<string, unknown> }
  | { rule: { kind: string } & Record<string, unknown> }
);

/** A rule that is not proposed, because the code does not follow it. */
export interface LeftOut {
  id: string;
  /** Starts in lower case, and has no full stop. */
  reason: string;
  /** What the user can do to add the rule, in full sentences. */
  remedy: string;
}

export type Inferred = Proposal | LeftOut;

export function isLeftOut(inferred: Inferred): inferred is LeftOut {
  return "reason" in inferred;
}

export function isProposal(inferred: Inferred): inferred is Proposal {
  return !isLeftOut(inferred);
}

/** The cases that follow a proposal, and the cases that it would report now. */
export interface Cases<Case> {
  following: readonly Case[];
  breaking: readonly Case[];
}

/** How often the code already does what a rule would demand. */
export interface Tally {
  kept: number;
  total: number;
}

/** Fewer cases than this are chance, not a convention. */
export const LEAST_CASES = 4;

export function tallyOf({ following, breaking }: Cases<unknown>): Tally {
  return { kept: following.length, total: following.length + breaking.length };
}

export function nearlyAlways({ kept, total }: Tally): boolean {
  return total >= LEAST_CASES && kept >= total * 0.95;
}

/** A lower threshold than `nearlyAlways`, for when no other convention fits better. */
export function mostly({ kept, total }: Tally): boolean {
  return kept >= LEAST_CASES && kept >= total * 0.9;
}

/** Whether this number of findings is small enough for a first baseline. Up to three always are. */
export function isQuiet(findings: number, total: number): boolean {
  return findings <= Math.max(3, total * 0.1);
}

/** The evidence, such as `412 of 415 imports`, and the confidence that it gives. */
export function weigh({ kept, total }: Tally, noun: string): Pick<Proposal, "confidence" | "evidence"> {
  const share = kept === total ? "all" : `${grouped(kept)} of`;
  const evidence = total === 1 ? `the one ${noun}` : `${share} ${plural(total, noun)}`;
  return { confidence: total >= 20 && kept >= total * 0.98 ? "high" : "medium", evidence };
}
