// What is left for the user after a plan: things that only git, a package manager or a formatter can do.
import { dueInstalls, formattersFor, installCommand, outdatedLockFiles } from "../model/packages/tools.ts";
import { gitSettings } from "../model/project/git-config.ts";
import { findRepository } from "../model/project/git-repository.ts";
import { trackedFiles } from "../model/project/tracked-files.ts";
import { childPath, dirname } from "../support/paths.ts";
import { plural } from "../support/text.ts";
import { FINISHED } from "./journal/state.ts";
import type { Plan } from "./plan.ts";
import { asArgument, shellQuoted } from "../support/shell.ts";

export interface NextSteps {
  todo: string[];
  /** Files for the undo folder, by name. Each holds the arguments of a command that is too long to print. */
  lists: Map<string, string>;
}

interface Situation {
  /** The way from the user's folder to the root. */
  root: string;
  /** False for a dry run, and for an editor: nothing is kept, so no list can be named. */
  isApplied: boolean;
}

const LONGEST_COMMAND = 300;

export function nextSteps(plan: Plan, { root, isApplied }: Situation): NextSteps {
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

  const todo: string[] = [];
  if (plan.notices.length > 0)
    todo.push(
      `See to ${plan.notices.length === 1 ? "the notice" : `the ${plural(plan.notices.length, "notice")}`} about what could not follow.`,
    );
  const recased = renamesThatGitMisses(plan);
  if (recased.length > 0)
    todo.push(
      `Git ignores case here, so stage the new spelling: ${commandFor("recased", "git mv", recased)}`,
    );
  const fromUser = (folder: string): string =>
    folder === "" ? root : childPath(root === "." ? "" : root, folder);
  const edited = plan.files.flatMap(({ to, original }) => (original && to !== undefined ? to : []));
  const installs = dueInstalls(
    plan.before,
    plan.after,
    plan.files.flatMap(({ from, to }) => (to !== undefined && to === from ? to : [])),
  );
  for (const lockFile of outdatedLockFiles(plan.before, plan.after, plan.moves)) {
    installs.delete(dirname(lockFile));
    const install = inFolder(fromUser(dirname(lockFile)), installCommand(lockFile));
    todo.push(`A package has moved, so update ${lockFile} and the links to it: ${install}`);
  }
  for (const [folder, command] of installs)
    todo.push(`The dependencies have changed, so install again: ${inFolder(fromUser(folder), command)}`);
  [...formattersFor(plan.after, isApplied ? edited : [])].forEach(([formatter, files], index) => {
    const list = index === 0 ? "edited" : `edited-${index + 1}`;
    todo.push(`Format the edited files: ${commandFor(list, formatter, [files])}`);
  });
  return { todo, lists };
}

/** Otherwise the next commit holds the new imports and the old names, and fails where case counts. */
function renamesThatGitMisses({ before, moves }: Plan): string[][] {
  const recased = moves.filter(({ from, to }) => from.toLowerCase() === to.toLowerCase());
  if (recased.length === 0) return [];
  const repository = findRepository(before.root);
  if (!repository || !gitSettings(repository).ignoreCase) return [];
  const tracked = trackedFiles(before);
  return recased.flatMap(({ from, to }) => (tracked?.has(from) ? [[from, to]] : []));
}
