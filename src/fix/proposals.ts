import type { Change, TextEdit } from "../project/change.ts";
import type { Rule } from "../rules/rule.ts";
import { getOrCreate } from "../support/collections.ts";
import { haveOverlap } from "./contents.ts";
import type { Draft } from "./draft.ts";
import { takeStep } from "./step.ts";

/** The changes of one fix, which are taken together or not at all. */
export interface Proposal {
  rule: Rule;
  changes: readonly Change[];
}

export interface Decision<P> {
  draft: Draft;
  accepted: P[];
  /** With the reasons. A proposal in neither list met another, and has its turn in the next pass. */
  refused: Map<P, string>;
}

/** Takes as many of the proposals as can go together in one step. Earlier ones have the right of way. */
export async function decide<P extends Proposal>(
  draft: Draft,
  proposals: readonly P[],
): Promise<Decision<P>> {
  const refused = new Map<P, string>();
  for (;;) {
    const { accepted, owners } = compatible(proposals.filter((proposal) => !refused.has(proposal)));
    if (accepted.length === 0) return { draft, accepted, refused };
    const outcome = await takeStep(draft, [...owners.keys()]);
    if ("draft" in outcome) return { draft: outcome.draft, accepted, refused };
    for (const { change, reason } of outcome.refusals) {
      for (const owner of owners.get(change) ?? accepted) if (!refused.has(owner)) refused.set(owner, reason);
    }
  }
}

/** What the accepted proposals do to one path. */
interface Claim {
  changes: Change[];
  edits: TextEdit[];
  /** Two rules never edit a file in the same pass, since either may have seen to the other's finding. */
  editor?: Rule;
}

function compatible<P extends Proposal>(
  proposals: readonly P[],
): { accepted: P[]; owners: Map<Change, P[]> } {
  const claims = new Map<string, Claim>();
  const owners = new Map<Change, P[]>();
  const claimOn = (change: Change): Claim =>
    getOrCreate(claims, change.type === "move" ? change.from : change.path, () => ({
      changes: [],
      edits: [],
    }));
  const twinOf = (change: Change): Change | undefined =>
    claimOn(change).changes.find((other) => isSame(change, other));

  const accepted = proposals.filter((proposal) => {
    const { rule, changes } = proposal;
    const twins = changes.map(twinOf);
    if (changes.some((change, index) => !twins[index] && collides(change, rule, claimOn(change))))
      return false;
    for (const [index, change] of changes.entries()) {
      getOrCreate(owners, twins[index] ?? change, () => []).push(proposal);
      if (twins[index]) continue;
      const claim = claimOn(change);
      claim.changes.push(change);
      if (change.type === "edit") claim.edits = claim.edits.concat(change.edits);
      if (change.type === "edit" || change.type === "write") claim.editor = rule;
    }
    return true;
  });
  return { accepted, owners };
}

function collides(change: Change, rule: Rule, { changes, edits, editor }: Claim): boolean {
  const isEdit = ({ type }: Change): boolean => type === "edit" || type === "write";
  const goesWith = (other: Change): boolean =>
    (change.type === "edit" && other.type === "edit" && editor === rule) ||
    (change.type === "move" && isEdit(other)) ||
    (other.type === "move" && isEdit(change));
  return (
    !changes.every(goesWith) ||
    (change.type === "edit" && edits.length > 0 && haveOverlap([...edits, ...change.edits]))
  );
}

function isSame(a: Change, b: Change): boolean {
  if (a.type === "move" && b.type === "move") return a.to === b.to;
  if (a.type === "edit" && b.type === "edit") {
    return a.edits[0]?.start === b.edits[0]?.start && JSON.stringify(a.edits) === JSON.stringify(b.edits);
  }
  if ("content" in a && "content" in b) return Buffer.from(a.content).equals(Buffer.from(b.content));
  return a.type === b.type;
}
