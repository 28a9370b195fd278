// The paths in a shell command, as in a package's scripts.
import { joinPath } from "../../../support/paths.ts";
import type { Tree } from "../../project/tree.ts";
import { namesSomething } from "./pattern.ts";
import type { PathSetting } from "./setting.ts";
import type { ConfigString } from "./strings.ts";
import { shellCommands } from "../../../support/shell.ts";

/** Programs and flags whose plain arguments are paths. After others, `test` or `build` may be a subcommand. */
const TAKES_PATHS =
  /^(?:cd|cp|rm|mkdir|node|tsx|ts-node|eslint|oxlint|oxfmt|prettier|stylelint|mocha|rimraf|babel|swc|madge|depcruise)$/;
const PATH_FLAG = /^--(?:watch|project|root|cwd|prefix|[\w-]*dir)$/i;
/** What follows these is the name of a script or a program. */
const TAKES_NAME = /^(?:run|run-[sp]|npm-run-all|npm|npx|pnpm|yarn|bun|turbo|nx|exec)$/;
const SUBCOMMAND = /^(?:build|dev|test|start|preview|generate|check|lint|serve|run|install)$/;
/** The rest of the command runs in another folder. */
const RUNS_ELSEWHERE = /^(?:--filter|-F|--cwd|-C|--dir|--prefix|--workspace|workspaces?|-r|--recursive)$/;
const PACKAGE_MANAGER = /^(?:npm|pnpm|yarn|bun)$/;

/**
 * `folder` is the command's working directory. `base` is set if that is not the folder of the config file. A
 * path may also start with one of the `placeholders`, such as `{projectRoot}`, which has its own base.
 */
export function settingsInCommand(
  tree: Tree,
  holder: ConfigString,
  folder: string,
  base?: string,
  placeholders?: ReadonlyMap<string, string | undefined>,
): PathSetting[] {
  const settings: PathSetting[] = [];
  for (const command of shellCommands(holder.value)) {
    const words: string[] = [];
    for (const { text: word, start } of command) {
      const path = word.replace(/^!/, "");
      const from = base ?? folder;
      const [first = ""] = word.split("/");
      if (word !== first && placeholders?.has(first)) {
        const [skip, own] = [first.length + 1, placeholders.get(first)];
        settings.push({
          holder,
          path: word.slice(skip),
          offset: start + skip,
          syntax: "shell",
          base: own,
          certainty: "declared",
        });
      }
      const certainty = /^[-/$~{]/.test(path) ? undefined : certaintyOf(path, words);
      if (certainty === "declared" || (certainty && namesSomething(tree, from, path, "shell"))) {
        const offset = start + word.length - path.length;
        settings.push({ holder, path, offset, syntax: "shell", base, certainty });
      }
      if (words.at(-1) === "cd") base = joinPath(from, word);
      words.push(word);
    }
  }
  return settings;
}

function certaintyOf(word: string, earlier: readonly string[]): PathSetting["certainty"] | undefined {
  const previous = earlier.at(-1) ?? "";
  const isPathLike = /[./]/.test(word);
  if (
    PACKAGE_MANAGER.test(earlier[0] ?? "") &&
    earlier.slice(0, -1).some((each) => RUNS_ELSEWHERE.test(each))
  )
    return isPathLike ? "doubtful" : undefined;
  if (isPathLike) return /^\.\.?\//.test(word) ? "declared" : "found";
  if (PATH_FLAG.test(previous)) return "found";
  if (earlier.length === 0 || TAKES_NAME.test(previous)) return undefined;
  const isArgument = !previous.startsWith("-") || /^(?:-r?f?|--(?:fix|write|check|cache))$/.test(previous);
  if (isArgument && earlier.some((each) => TAKES_PATHS.test(each))) return "found";
  return SUBCOMMAND.test(word) && !previous.startsWith("-") ? undefined : "doubtful";
}
