import { getOrCreate, toList } from "../../../../support/collections.ts";
import { UserError } from "../../../../support/errors.ts";
import type { GlobIndex } from "../../../../support/patterns/glob-index.ts";
import { matchGlobs, type PathTest } from "../../../../support/patterns/glob.ts";
import type { OneOrMany } from "./framework.ts";
import { SCRIPT_EXTENSIONS } from "../source-files.ts";

const ANY_SCRIPT = `{${SCRIPT_EXTENSIONS.join().replaceAll(".", "")}}`;

/** Converts globs from a description in `known/` to plain globs. */
export function plainGlobs(globs: OneOrMany): string[] {
  return toList(globs).map((glob) => glob.replaceAll("<js>", ANY_SCRIPT));
}

/** The descriptions in `known/` are constant, so this cache has a limited size. */
const compiled = new Map<OneOrMany, PathTest>();

/** For globs from a description in `known/`. */
export function matches(globs: OneOrMany, path: string): boolean {
  return getOrCreate(compiled, globs, () => matchGlobs(plainGlobs(globs)))(path);
}

/** For globs from a tool's config. A glob that espalier cannot parse matches nothing. */
export function matchingForeign(index: GlobIndex, globs: readonly string[]): string[] {
  try {
    return index.matching(globs);
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
