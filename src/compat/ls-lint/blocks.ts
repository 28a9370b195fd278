import type { Place } from "../../support/documents/place.ts";
import { isRecord } from "../../support/collections.ts";
import { escapeGlob, globToRegex } from "../../support/patterns/glob.ts";
import { joinPath } from "../../support/paths.ts";
import { type KeyRules, readRules } from "./rules.ts";

/** The keys that ls-lint applies in a folder and below it. */
export interface Block {
  /** As written, with nested keys joined. The root is "". */
  path: string;
  /** The glob for a native rule. The root is `.`. */
  glob: string;
  isGlob: boolean;
  keys: Map<string, KeyRules>;
}

/** `?` and `[` alone do not make a glob for ls-lint. */
export const isGlob = (text: string): boolean => /[*{}]/.test(text);

/**
 * Flattens nested blocks. Globs come last, and a more specific glob comes after a more general one, because
 * the last wins.
 */
export function readBlocks(ls: Record<string, unknown>, place: Place): Block[] {
  const blocks = new Map<string, Block>();
  const pending = [{ path: "", data: ls, place }];
  for (const { path, data, place: at } of pending) {
    const glob = isGlob(path) ? path : escapeGlob(path) || ".";
    at.blame(() => globToRegex(glob));
    const block = blocks.get(path) ?? { path, glob, isGlob: isGlob(path), keys: new Map() };
    blocks.set(path, block);
    for (const [key, value] of Object.entries(data)) {
      if (typeof value === "string")
        block.keys.set(
          key,
          at.at(key).blame(() => readRules(value, key === ".dir")),
        );
      else if (isRecord(value)) pending.push({ path: joinPath(path, key), data: value, place: at.at(key) });
      else throw at.at(key).error("expected rules joined by ` | `, or a map for a folder");
    }
  }
  const all = [...blocks.values()];
  const rank = (block: Block): number => specificity(block) - (sparedParent(block, all) ? 0.5 : 0);
  return all.sort((a, b) => rank(a) - rank(b));
}

// A `**` block inside `apps/*` also matches each app's own folder. If `apps/*` has rules, those rules apply
// there instead.
export function sparedParent({ path }: Block, blocks: readonly Block[]): Block | undefined {
  return blocks.find((other) => other.isGlob && other.keys.size > 0 && path === `${other.path}/**`);
}

function specificity({ path, isGlob: hasWildcards }: Block): number {
  if (!hasWildcards) return -1;
  const weights = path.split("/").map((segment): number => (segment === "**" ? 0 : segment === "*" ? 1 : 4));
  return weights.reduce((sum, weight) => sum + weight, 0);
}
