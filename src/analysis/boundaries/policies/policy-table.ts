import { getOrCreate } from "../../../support/collections.ts";
import { appliesTo, covers, type Policy } from "./policy.ts";
import type { Membership, Memberships } from "./memberships.ts";

/** With more keys than this on both sides, indexing a policy under every pair costs more than it saves. */
const MOST_PAIRED_KEYS = 8;

/** Policies indexed by importer and target, so that a decision tests only the policies that can apply. */
export class PolicyTable {
  readonly #byPair = new Map<string, Map<string, Policy[]>>();
  readonly #allowing = new Map<string, Policy[]>();

  constructor(policies: readonly Policy[]) {
    for (const policy of policies) {
      const { from, to } = policy;
      const isWide = Math.min(from.included.size, to.included.size) > MOST_PAIRED_KEYS;
      for (const importer of from.included.keys()) {
        const row = getOrCreate(this.#byPair, importer, () => new Map<string, Policy[]>());
        for (const target of isWide ? ["*"] : to.included.keys())
          getOrCreate(row, target, () => []).push(policy);
        if (policy.allows) getOrCreate(this.#allowing, importer, () => []).push(policy);
      }
    }
  }

  /** The last matching policy of each group, in the order of the config. */
  deciding(
    importer: Membership,
    target: Memberships,
    typeOnly: boolean,
    admits: (policy: Policy) => boolean,
  ): Policy[] {
    const last = new Map<string, Policy>();
    const targetKeys = target.flatMap(({ keys }) => keys);
    for (const importerKey of importer.keys) {
      const row = this.#byPair.get(importerKey);
      if (!row) continue;
      for (const policy of targetKeys.flatMap((key) => row.get(key) ?? [])) {
        const isLater = policy.position > (last.get(policy.group)?.position ?? -1);
        if (isLater && covers(policy, importer, target, typeOnly) && (!policy.admits || admits(policy)))
          last.set(policy.group, policy);
      }
    }
    return inOrder(last.values());
  }

  /** Up to `limit` of the policies that allow the importer to import something. */
  allowing(importer: Membership, limit: number): Policy[] {
    const filed = importer.keys.flatMap((key) => this.#allowing.get(key)?.slice(0, limit) ?? []);
    return inOrder(new Set(filed.filter((policy) => appliesTo(policy, importer))));
  }
}

function inOrder(policies: Iterable<Policy>): Policy[] {
  return [...policies].sort((a, b) => a.position - b.position);
}
