// Which packages need another package as a peer dependency.
import type { Lock } from "../../model/packages/locks/locks.ts";
import type { LockedPackage } from "../../model/packages/locks/lock.ts";
import { dependencyNames, type Package } from "../../model/packages/package.ts";
import { getOrCreate } from "../../support/collections.ts";

type Node = Pick<LockedPackage, "name" | "dependencies" | "peers">;

export class Peers {
  readonly #nodes: readonly Node[];
  readonly #wantedBy = new Map<string, Node[]>();
  #dependents: Map<string, Node[]> | undefined;
  readonly #needing = new Map<string, ReadonlySet<string>>();

  /** `local` lists the project's own packages, whose manifests say more than a lock file does. */
  constructor(lock: Lock | undefined, local: readonly Package[]) {
    this.#nodes = [
      ...(lock?.packages.values() ?? []),
      ...local.map((each) => ({
        name: each.name,
        dependencies: dependencyNames(each, ["production", "optional"]),
        peers: dependencyNames(each, ["peer"]),
      })),
    ];
    for (const node of this.#nodes)
      for (const peer of node.peers) getOrCreate(this.#wantedBy, peer, () => []).push(node);
  }

  /**
   * The packages that expect their user to provide `peer`, for themselves or for an indirect dependency. A
   * package that has `peer` in its own dependencies provides it, so the search stops there.
   */
  needing(peer: string): ReadonlySet<string> {
    return getOrCreate(this.#needing, peer, () => {
      const names = new Set(this.#wantedBy.get(peer)?.map(({ name }) => name));
      for (const name of names) {
        for (const dependent of this.#dependentsOf(name))
          if (dependent.name !== peer && !dependent.dependencies.includes(peer)) names.add(dependent.name);
      }
      return names;
    });
  }

  #dependentsOf(name: string): readonly Node[] {
    if (!this.#dependents) {
      this.#dependents = new Map();
      for (const node of this.#nodes)
        for (const each of node.dependencies) getOrCreate(this.#dependents, each, () => []).push(node);
    }
    return this.#dependents.get(name) ?? [];
  }
}
