// With `baseDir`, dependency-cruiser's paths are relative to that folder, while ours are relative to the root.
import type { Tree } from "../../model/project/tree.ts";
import { isRecord } from "../../support/collections.ts";
import { childPath, dirname } from "../../support/paths.ts";
import { escapeRegex } from "../../support/text.ts";
import { Unsupported } from "../unsupported.ts";

const PATTERN_KEYS = ["path", "pathNot", "viaNot", "viaSomeNot"];

/** Matches an escape, a character class, or `^` with any `../` and the plain folder name after it. */
const ANCHOR = /\\.|\[(?:\\.|[^\]])*\]|\^((?:(?:\\?\.|\[\.\]){2}\/)*)(?=([\w-]+\/(?![?*{]))?)/gs;

/** Rewrites each pattern of a rule or of the options, so that it is relative to the root. */
export function fromRoot<Value>(value: Value, base: string, tree: Tree): Value {
  if (base === "" || !isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, inner]) => [
    key,
    PATTERN_KEYS.includes(key) && Array.isArray(inner)
      ? inner.map((regex: string) => rebased(regex, base, tree))
      : fromRoot(inner, base, tree),
  ]);
  return Object.fromEntries(entries) as Value;
}

function rebased(regex: string, base: string, tree: Tree): string {
  const prefix = escapeRegex(`${base}/`);
  const result = regex.replace(ANCHOR, (text, up: string | undefined, name: string | undefined) => {
    if (up === undefined) return text;
    if (up !== "") return `^${escapeRegex(childPath(above(base, up.split("/").length - 1), ""))}`;
    if (name !== undefined && tree.hasFolder(`${base}/${name.slice(0, -1)}`)) return `^${prefix}`;
    // The pattern may also be meant for a built-in module or an unresolved import, which have no prefix.
    return `^(?:${prefix}|(?!${prefix}))`;
  });
  if (result === regex && new RegExp(regex).test(`${base}/`) && !new RegExp(regex).test("\0"))
    throw new Unsupported(`the pattern \`${regex}\` would match the name of options.baseDir itself`);
  return result;
}

function above(folder: string, steps: number): string {
  return steps === 0 ? folder : above(dirname(folder), steps - 1);
}
