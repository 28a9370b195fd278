import { basename, childPath, dirname } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Context } from "../../kind/kind.ts";
import { unicodeForms } from "./entries.ts";

/** The `fixes` entry for kinds that rename files or folders. */
export const renameFix = { file_rename: {} };

/** The `help` and `fix` of a misnamed file or folder. The fix is unsafe unless the rule sets `fix`. */
export function renameTo(
  path: string,
  name: string,
  { project, rule }: Context<unknown>,
): Pick<Finding, "help" | "fix"> {
  const to = childPath(dirname(path), name);
  return {
    help: renameAdvice([name]),
    fix() {
      if (unicodeForms(to).some((other) => project.tree.hasFile(other) || project.tree.hasFolder(other))) {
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

/** With one name, offers a fix. With several names, only lists them as advice. With none, returns undefined. */
export function renameToOneOf(
  path: string,
  names: readonly string[],
  context: Context<unknown>,
): Pick<Finding, "help" | "fix"> | undefined {
  if (names.length === 0) return undefined;
  return names.length === 1 ? renameTo(path, names[0]!, context) : { help: renameAdvice(names) };
}

export function renameAdvice(names: readonly string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  return `Rename it to ${listed(quoted, "or")}.`;
}
