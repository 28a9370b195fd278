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
  /** The files behind it, as `path` or `path:line`. */
  files: Cases<string>;
} & (
  | { extension: Extension }
  | { setting: Record<string, unknown> }
  | { rule: { kind: string } & Record<string, unknown> }
);

/** A rule that the code does not bear out. */
export interface LeftOut {
  id: string;
  /** Starts small, and has no full stop. */
  reason: string;
  /** What would let the rule be added, in sentences. */
  remedy: string;
}

export type Inferred = Proposal | LeftOut;

export function isLeftOut(inferred: Inferred): inferred is LeftOut {
  return "reason" in inferred;
}

export function isProposal(inferred: Inferred): inferred is Proposal {
  return !isLeftOut(inferred);
}

/** What speaks for a proposal, and what it would report today. */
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

/** Enough where no other reading of the code does better. */
export function mostly({ kept, total }: Tally): boolean {
  return kept >= LEAST_CASES && kept >= total * 0.9;
}

/** Whether so many findings are few enough for a first baseline. Three are, however small the repository is. */
export function isQuiet(findings: number, total: number): boolean {
  return findings <= Math.max(3, total * 0.1);
}

/** `412 of 415 imports`, and how far to trust it. */
export function weigh({ kept, total }: Tally, noun: string): Pick<Proposal, "confidence" | "evidence"> {
  const share = kept === total ? "all" : `${grouped(kept)} of`;
  const evidence = total === 1 ? `the one ${noun}` : `${share} ${plural(total, noun)}`;
  return { confidence: total >= 20 && kept >= total * 0.98 ? "high" : "medium", evidence };
}
