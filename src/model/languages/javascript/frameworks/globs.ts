import { getOrCreate, toList } from "../../../../support/collections.ts";
import { UserError } from "../../../../support/errors.ts";
import type { GlobIndex } from "../../../../support/patterns/glob-index.ts";
import { matchGlobs, type PathTest } from "../../../../support/patterns/glob.ts";
import type { OneOrMany } from "./framework.ts";
import { SCRIPT_EXTENSIONS } from "../source-files.ts";

const ANY_SCRIPT = `{${SCRIPT_EXTENSIONS.join().replaceAll(".", "")}}`;

/** The globs of a framework's file, as plain globs. */
export function plainGlobs(globs: OneOrMany): string[] {
  return toList(globs).map((glob) => glob.replaceAll("<js>", ANY_SCRIPT));
}

/** The tables are constants, so this cannot grow past them. */
const compiled = new Map<OneOrMany, PathTest>();

/** For globs that stand in a framework's file. */
export function matches(globs: OneOrMany, path: string): boolean {
  return getOrCreate(compiled, globs, () => matchGlobs(plainGlobs(globs)))(path);
}

/** For globs from a tool's config. One that is no glob to us matches nothing. */
export function matchingForeign(index: GlobIndex, globs: readonly string[]): string[] {
  try {
    return index.matching(globs);
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
