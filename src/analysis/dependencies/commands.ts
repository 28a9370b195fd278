// The commands that a package provides, and the programs that scripts start.
import { commandsIn, type LockedPackage } from "../../model/packages/locks/lock.ts";
import type { Package } from "../../model/packages/package.ts";
import { COMMANDS } from "./conventions.ts";
import { scriptsOf } from "./words.ts";

/**
 * Programs that come with the system, a runtime or a package manager, shell keywords, and `only-allow`, which
 * `npx` always downloads.
 */
const SYSTEM = new Set(
  [
    "node npm npx pnpm pnpx yarn bun bunx deno corepack git gh docker docker-compose make cargo go python python3",
    "sh bash zsh cd cp mv rm ln ls cat echo printf mkdir touch chmod find grep sed awk tar zip curl wget open sleep",
    "only-allow exit true false test export set source if then else fi for do done wait kill tee sort head tail",
  ].flatMap((names) => names.split(" ")),
);

/** Words after which the next one is a program: a wrapper, a flag, or an assignment such as `CI=1`. */
const BEFORE_PROGRAM = /^(?:npx|pnpx|bunx|pnpm|yarn|bun|exec|env|xargs|cross-env|concurrently|-.*|\w+=.*)$/;
const MANAGER_COMMAND =
  /^(?:install|i|add|run|dlx|publish|pack|version|audit|workspaces?|rebuild|link|store)$/;

/**
 * If the lock file has no command names, guess the usual ones: `biome` for `@biomejs/biome`, and `lingui` for
 * `@lingui/cli`.
 */
export function commandsOf(
  name: string,
  locked: LockedPackage | undefined,
  local: Package | undefined,
): string[] {
  if (local) return commandsIn(name, local.manifest.bin);
  if (locked && !locked.hasUnnamedCommands) return locked.commands;
  const known = Object.hasOwn(COMMANDS, name) ? COMMANDS[name]!.split(" ") : [];
  const [, scope, rest = name] = /^@(.+)\/(.+)/.exec(name) ?? [];
  const likely = rest.replace(/-cli$/, "");
  if (scope === undefined) return [...known, likely];
  return [...known, `${scope}-${rest}`, ...(/^(?:cli|core|dev)$/.test(rest) ? [scope] : [likely])];
}

/** The programs that a manifest's scripts start, and that must come from some package. */
export function programsIn({ manifest }: Package): string[] {
  const ownScripts = Object.keys(manifest.scripts ?? {});
  return scriptsOf(manifest)
    .flatMap((script) => script.split(/[&|;(]+| -- |(?<=^concurrently\b.*) ["']/))
    .flatMap((command) => {
      const words = command.trim().split(/\s+/);
      if (
        words.some((word) => /^(?:--filter|-F|--dir|-C|--cwd|-r|--recursive)\b/.test(word)) &&
        /^(?:pnpm|yarn|bun)$/.test(words[0]!)
      )
        return [];
      const at = words.findIndex((word) => !BEFORE_PROGRAM.test(word));
      const program = words[at]?.replace(/["']+$/, "") ?? "";
      const isOfManager =
        /^(?:pnpm|yarn|bun)$/.test(words[at - 1] ?? "") &&
        (ownScripts.includes(program) || MANAGER_COMMAND.test(program));
      return /^[a-z][\w-]*$/.test(program) && !SYSTEM.has(program) && !isOfManager ? program : [];
    });
}
