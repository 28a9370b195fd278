import type { Change } from "../model/project/change.ts";
import { getOrCreate } from "../support/collections.ts";
import { AcceptedChanges } from "./accepted-changes.ts";
import type { Draft } from "./draft.ts";
import { takeStep } from "./step.ts";
import type { Rule } from "../kind/kind.ts";

/** The changes of one fix, which are taken together or not at all. */
export interface Proposal {
  rule: Rule;
  changes: readonly Change[];
}

export interface Decision<P> {
  draft: Draft;
  accepted: P[];
  /**
   * With the reasons. A proposal in neither list conflicts with an accepted one or waits for it, and is tried in the next
   * pass.
   */
  refused: Map<P, string>;
}

/** Applies the proposals that can be applied in this pass. */
export async function decide<P extends Proposal>(
  draft: Draft,
  proposals: readonly P[],
): Promise<Decision<P>> {
  const waiting = new Set(waitingForEdits(proposals));
  const first = await applyTogether(
    draft,
    proposals.filter((proposal) => !waiting.has(proposal)),
  );
  if (first.accepted.length > 0) return first;
  const second = await applyTogether(draft, [...waiting]);
  return { ...second, refused: new Map([...first.refused, ...second.refused]) };
}

/**
 * The proposals that wait until the other fixes have edited the code.
 *
 * - Removals wait, because an edit can start to use unused code. For example, it can import from an index
 *   file that nothing has imported so far.
 * - Moves wait with the removals, because git does not track a renamed file, so it could not be deleted.
 * - Moves also wait for a fix that creates a file and imports it. To a move in the same step, that import
 *   would look broken.
 */
function waitingForEdits<P extends Proposal>(proposals: readonly P[]): P[] {
  const hasOnly = ({ changes }: P, type: Change["type"]): boolean =>
    changes.every((change) => change.type === type);
  const isRemoval = (proposal: P): boolean =>
    proposal.rule.kind.reportsUnusedCode === true || hasOnly(proposal, "delete");
  const createsAndEdits = ({ changes }: P): boolean =>
    changes.some(({ type }) => type === "create" || type === "write") && changes.length > 1;
  return proposals.some((proposal) => isRemoval(proposal) || createsAndEdits(proposal))
    ? proposals.filter((proposal) => isRemoval(proposal) || hasOnly(proposal, "move"))
    : [];
}

/** Applies as many proposals as possible in one step. If two conflict, the earlier one wins. */
async function applyTogether<P extends Proposal>(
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

function compatible<P extends Proposal>(
  proposals: readonly P[],
): { accepted: P[]; owners: Map<Change, P[]> } {
  const claims = new Map<string, AcceptedChanges>();
  const owners = new Map<Change, P[]>();
  const claimOn = (change: Change): AcceptedChanges =>
    getOrCreate(claims, change.type === "move" ? change.from : change.path, () => new AcceptedChanges());

  const accepted = proposals.filter((proposal) => {
    const { rule, changes } = proposal;
    const twins = changes.map((change) => claimOn(change).twinOf(change));
    if (changes.some((change, index) => !twins[index] && claimOn(change).collidesWith(change, rule)))
      return false;
    for (const [index, change] of changes.entries()) {
      getOrCreate(owners, twins[index] ?? change, () => []).push(proposal);
      if (!twins[index]) claimOn(change).add(change, rule);
    }
    return true;
  });
  return { accepted, owners };
}
