import { isAbsolute, relative } from "node:path";
import { locationOfThrow } from "../../support/documents/module.ts";
import { describeError, UserError } from "../../support/errors.ts";
import { isAboveRoot, joinPath, toSlashes } from "../../support/paths.ts";
import { awaitOrFail } from "../../support/promises.ts";

/** Runs a user's rule from `file`. Anything that it throws becomes a `UserError` that names the rule. */
export async function runGuarded(name: string, file: string, check: () => unknown): Promise<void> {
  try {
    await awaitOrFail(check());
  } catch (cause) {
    const known = cause instanceof UserError ? cause : undefined;
    throw new UserError(`the rule \`${name}\` failed: ${known?.problem ?? describeError(cause)}`, {
      location: locationOfThrow(cause, file),
      help: known?.help,
      cause,
    });
  }
}

/** Converts a path from a user's rule to a project path: relative to the root, with `/`. */
export function reportedPath(root: string, given: string): string {
  const written = toSlashes(isAbsolute(given) ? relative(root, given) : given);
  const path = joinPath(written);
  if (isAboveRoot(path) || isAbsolute(written)) throw new UserError(`\`${given}\` is outside the project`);
  return path;
}
