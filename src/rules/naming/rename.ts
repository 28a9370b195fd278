import { basename, childPath, dirname } from "../../support/paths.ts";
import type { Finding } from "../finding.ts";
import type { Context } from "../kind.ts";

/** For a kind's `fixes`. */
export const renameFix = { file_rename: {} };

/** The `help` and `fix` of a misnamed file or folder. Unless the rule asks for the fix, it is unsafe. */
export function renameTo(
  path: string,
  name: string,
  { project, rule }: Context<unknown>,
): Pick<Finding, "help" | "fix"> {
  const to = childPath(dirname(path), name);
  return {
    help: `Rename it to \`${name}\`.`,
    fix() {
      const spellings = [to, to.normalize("NFD")];
      if (spellings.some((other) => project.tree.hasFile(other) || project.tree.hasFolder(other))) {
        return { declined: `${to} already exists` };
      }
      return {
        description: `Rename ${basename(path)} to ${name}`,
        changes: [{ type: "move", from: path, to }],
        unsafe: rule.fix === undefined,
      };
    },
  };
}
