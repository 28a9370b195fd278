// What is left for the user after a plan: things that only git, a package manager or a formatter can do.
import { dueInstalls, formattersFor, installCommand, outdatedLockFiles } from "../model/packages/tools.ts";
import { gitSettings } from "../model/project/git-config.ts";
import { findRepository } from "../model/project/git-repository.ts";
import { trackedFiles } from "../model/project/tracked-files.ts";
import { formatLocation } from "../support/errors.ts";
import { dirname } from "../support/paths.ts";
import { abridged, listed, plural } from "../support/text.ts";
import { FINISHED } from "./journal/state.ts";
import { isNotUpdated } from "./notices.ts";
import type { Plan } from "./plan.ts";
import { asArgument, shellQuoted } from "../support/shell.ts";

export interface NextSteps {
  todo: string[];
  /** Files for the undo folder, by name. Each holds the arguments of a command that is too long to print. */
  lists: Map<string, string>;
}

interface Situation {
  /** Turns a path from the root into a path from the working directory. */
  displayPath(this: void, path: string): string;
  /**
   * False for a dry run and in an editor. No undo folder is written then, so a command cannot use a list
   * file.
   */
  isApplied: boolean;
}

const LONGEST_COMMAND = 300;
const MOST_LOCATIONS = 5;

export function nextSteps(plan: Plan, { displayPath, isApplied }: Situation): NextSteps {
  const root = displayPath("");
  const lists = new Map<string, string>();
  const inFolder = (folder: string, command: string): string =>
    `\`${folder === "." ? "" : `cd ${shellQuoted(folder)} && `}${command}\``;
  /** `calls` are the arguments of each run of the program. */
  const commandFor = (list: string, program: string, calls: string[][]): string => {
    const whole = calls.map((paths) => [program, ...paths.map(shellQuoted)].join(" ")).join(" && ");
    if (whole.length <= LONGEST_COMMAND || !isApplied) return inFolder(root, whole);
    lists.set(
      list,
      calls
        .flat()
        .map((path) => `${asArgument(path)}\0`)
        .join(""),
    );
    const each = calls.length > 1 ? ` -n ${calls[0]!.length}` : "";
    return inFolder(root, `xargs -0${each} ${program} < ${FINISHED}/${list}`);
  };

  const todo = stepsForNotices(plan, displayPath);
  const recased = renamesThatGitMisses(plan);
  if (recased.length > 0)
    todo.push(
      `Git ignores case in this repository, so tell git about the new names: ${commandFor("recased", "git mv", recased)}`,
    );
  const edited = plan.files.flatMap(({ to, original }) => (original && to !== undefined ? to : []));
  const installs = dueInstalls(
    plan.before,
    plan.after,
    plan.files.flatMap(({ from, to }) => (to !== undefined && to === from ? to : [])),
  );
  for (const lockFile of outdatedLockFiles(plan.before, plan.after, plan.moves)) {
    installs.delete(dirname(lockFile));
    const install = inFolder(displayPath(dirname(lockFile)), installCommand(lockFile));
    todo.push(`A package has moved, so update ${lockFile} and the links to it: ${install}`);
  }
  for (const [folder, command] of installs)
    todo.push(`The dependencies have changed, so install again: ${inFolder(displayPath(folder), command)}`);
  [...formattersFor(plan.after, isApplied ? edited : [])].forEach(([formatter, files], index) => {
    const list = index === 0 ? "edited" : `edited-${index + 1}`;
    todo.push(`Format the edited files: ${commandFor(list, formatter, [files])}`);
  });
  return { todo, lists };
}

function stepsForNotices({ notices, notUpdated }: Plan, displayPath: Situation["displayPath"]): string[] {
  const steps: string[] = [];
  if (notUpdated.length > 0) {
    const locations = notUpdated.map(({ path, line }) =>
      path === undefined ? "the espalier config" : formatLocation({ file: displayPath(path), line }),
    );
    const where = listed(abridged([...new Set(locations)], MOST_LOCATIONS), "and");
    const them = notUpdated.length === 1 ? "it" : "them";
    steps.push(
      `${plural(notUpdated.length, "reference")} could not be updated. Edit ${them} by hand: ${where}.`,
    );
  }
  const others = notices.filter((notice) => !isNotUpdated(notice)).length;
  if (others > 0) {
    const noun = steps.length > 0 ? "other notice" : "notice";
    const which = others === 1 ? noun : plural(others, noun);
    steps.push(`Read the ${which} about side effects of this change, and check whether you need to act.`);
  }
  return steps;
}

/**
 * Renames that change only case. Without `git mv`, the next commit has the new imports but the old file
 * names, and fails on a case-sensitive disk.
 */
function renamesThatGitMisses({ before, moves }: Plan): string[][] {
  const recased = moves.filter(({ from, to }) => from.toLowerCase() === to.toLowerCase());
  if (recased.length === 0) return [];
  const repository = findRepository(before.root);
  if (!repository || !gitSettings(repository).ignoreCase) return [];
  const tracked = trackedFiles(before);
  return recased.flatMap(({ from, to }) => (tracked?.has(from) ? [[from, to]] : []));
}
