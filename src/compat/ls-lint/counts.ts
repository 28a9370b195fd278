// ls-lint's `exists`, as `entry_count` rules.
import { matchFolders } from "../../support/patterns/folder-glob.ts";
import { escapeName } from "../../support/patterns/name-pattern.ts";
import { compareSuffixKeys, suffixParts } from "../../analysis/names/name-table.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { basename, dirname } from "../../support/paths.ts";
import { unwrapped } from "../unwrapped.ts";
import { type Block, sparedParent } from "./blocks.ts";
import type { Count } from "./rules.ts";

type NativeRule = Record<string, unknown>;

export function countRules(block: Block, blocks: readonly Block[]): NativeRule[] {
  return [...block.keys].flatMap(([key, { counts }]) =>
    counts.flatMap((count) =>
      key === ".dir" ? folderRule(block, count) : fileRule(block, key, count, blocks),
    ),
  );
}

const limits = ({ min, max }: Count) => ({ ...(min > 0 && { min }), ...(max < Infinity && { max }) });

/** Under `.dir`, `exists` counts the block's own folder. So it only says whether that folder must or must not exist. */
function folderRule({ path, glob, isGlob }: Block, { min, max }: Count): NativeRule[] {
  if (path === "" || (min === 0 && max > 0)) return [];
  if (max === 0) return [{ kind: "dir_absent", paths: glob }];
  if (isGlob) return [{ kind: "dir_exists", paths: glob }];
  return [
    {
      kind: "entry_count",
      select: escapeGlob(dirname(path)) || ".",
      match: `${escapeName(basename(path))}/`,
      min,
    },
  ];
}

function fileRule(block: Block, key: string, count: Count, blocks: readonly Block[]): NativeRule[] {
  const matches = matchFolders(block.glob);
  const parent = sparedParent(block, blocks);
  const overriding = blocks.filter(
    (other) => other === parent || (block.isGlob && !other.isGlob && matches(other.path)),
  );
  const folders = [block.glob, ...overriding.map(({ glob }) => `!${glob}`)];
  const match = key.startsWith(".") ? namesOf(key, [...block.keys.keys()]) : [escapeName(key)];
  return [{ kind: "entry_count", select: unwrapped(folders), match: unwrapped(match), ...limits(count) }];
}

/**
 * The names that `key` applies to. It excludes names with more dotted parts, and names that match a more
 * specific key.
 */
function namesOf(key: string, keys: string[]): string[] {
  const parts = suffixParts(key);
  const pattern = (suffix: string[]): string =>
    ["*", ...suffix.map((part) => (part === "*" ? part : escapeName(part)))].join(".");
  const overlaps = (other: string[]): boolean =>
    other.length === parts.length &&
    other.every((part, i) => [part, parts[i]].includes("*") || part === parts[i]);
  const better = keys
    .filter((other) => other.startsWith(".") && other !== ".dir")
    .map(suffixParts)
    .filter((other) => overlaps(other) && compareSuffixKeys(other, parts) < 0);
  const longer = Array<string>(parts.length + 1).fill("*");
  return [pattern(parts), ...[longer, ...better].map((suffix) => `!${pattern(suffix)}`)];
}
