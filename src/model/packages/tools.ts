// The package manager and the formatter that a project uses, for the commands that espalier recommends.
import { isDeepStrictEqual } from "node:util";
import { groupBy, isRecord } from "../../support/collections.ts";
import { ancestors, basename, childPath, dirname, isWithin, relativePath } from "../../support/paths.ts";
import type { Project } from "../project/project.ts";
import { textIn } from "./ecosystems/python.ts";
import { readIfThere, readJsonObject, strings } from "./json.ts";
import { packagesOf } from "./packages.ts";
import { workspacePackages } from "./workspaces.ts";

const LOCK_FILES: Record<string, string> = {
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "package-lock.json": "npm",
  "npm-shrinkwrap.json": "npm",
  "bun.lock": "bun",
  "bun.lockb": "bun",
};

/** The command of each formatter, keyed by the package that provides it. */
const FORMATTERS: Record<string, string> = {
  "@biomejs/biome": "npx biome format --write --no-errors-on-unmatched",
  oxfmt: "npx oxfmt --no-error-on-unmatched-pattern",
  dprint: "npx dprint fmt --allow-no-files",
  prettier: "npx prettier --write --ignore-unknown",
};

/** The nearest lock file in or above a folder. If a folder has several, `packageManager` in package.json decides. */
export function lockFileOf(project: Project, folder: string): string | undefined {
  for (const above of [folder, ...ancestors(folder)]) {
    const names = Object.keys(LOCK_FILES).filter((name) => project.tree.hasFile(childPath(above, name)));
    const manager = names.length > 1 ? declaredManager(project, above) : undefined;
    const name = names.find((each) => LOCK_FILES[each] === manager) ?? names[0];
    if (name !== undefined) return childPath(above, name);
  }
  return undefined;
}

/** The package manager of a workspace or of a single package. */
export function managerOf(project: Project, folder: string): string {
  const lockFile = lockFileOf(project, folder);
  if (lockFile !== undefined) return LOCK_FILES[basename(lockFile)]!;
  const hasPnpmFile = project.tree.hasFile(childPath(folder, "pnpm-workspace.yaml"));
  return declaredManager(project, folder) ?? (hasPnpmFile ? "pnpm" : "npm");
}

function declaredManager(project: Project, folder: string): string | undefined {
  const [written] = strings(readIfThere(project, childPath(folder, "package.json")).packageManager);
  return /^(?:npm|pnpm|yarn|bun)(?=@)/.exec(written ?? "")?.[0];
}

export function installCommand(lockFile: string): string {
  return `${LOCK_FILES[basename(lockFile)]} install`;
}

/** The install commands to run, by folder, because the edits changed the dependencies in a manifest. */
export function dueInstalls(before: Project, after: Project, edited: readonly string[]): Map<string, string> {
  const installs = new Map<string, string>();
  for (const path of edited.filter((each) => basename(each) === "package.json")) {
    const now = packagesOf(after).at(dirname(path));
    const old = packagesOf(before).at(dirname(path));
    if (!now || isDeepStrictEqual(old?.dependencies, now.dependencies)) continue;
    const lockFile = lockFileOf(after, now.folder);
    const top = now.workspace ?? now.folder;
    if (lockFile === undefined) installs.set(top, `${managerOf(after, top)} install`);
    else installs.set(isWithin(dirname(lockFile), top) ? dirname(lockFile) : top, installCommand(lockFile));
  }
  return installs;
}

/** The lock files that still list a package under the folder that it was moved from. */
export function outdatedLockFiles(
  before: Project,
  after: Project,
  moves: readonly { from: string; to: string }[],
): Set<string> {
  return new Set(
    moves.flatMap(({ from, to }) => {
      const [old, now] =
        basename(from) === "package.json"
          ? [lockFileOf(before, dirname(from)), lockFileOf(after, dirname(to))]
          : [];
      if (old === undefined || now === undefined) return [];
      const folder = relativePath(dirname(old), dirname(from));
      const hasLeft = folder !== relativePath(dirname(now), dirname(to));
      return hasLeft && (isWorkspaceMember(before, from) || before.text(old)?.includes(folder)) ? now : [];
    }),
  );
}

function isWorkspaceMember(project: Project, manifest: string): boolean {
  return workspacePackages(project).some(({ folder }) => folder === dirname(manifest));
}

/** The commands that format some files. Each takes its files as its arguments. */
export function formattersFor(project: Project, files: readonly string[]): Map<string, string[]> {
  const commandFor = (file: string): string =>
    (/\.pyi?$/.test(file) ? pythonFormatterOf(project, file) : formatterOf(project)) ?? "";
  return new Map([...groupBy(files, commandFor)].filter(([command]) => command !== ""));
}

function pythonFormatterOf(project: Project, file: string): string | undefined {
  for (const folder of ancestors(file)) {
    const settings = textIn(project, folder, "pyproject.toml");
    if (settings.includes("[tool.black")) return "black";
    const hasRuffConfig = ["ruff.toml", ".ruff.toml"].some((name) =>
      project.tree.hasFile(childPath(folder, name)),
    );
    if (hasRuffConfig || settings.includes("[tool.ruff")) return "ruff format";
  }
  return undefined;
}

function formatterOf(project: Project): string | undefined {
  if (["deno.json", "deno.jsonc"].some((name) => project.tree.hasFile(name))) return "deno fmt";
  if (!project.tree.hasFile("package.json")) return undefined;
  const { dependencies, devDependencies } = readJsonObject(project, "package.json");
  const declared = [dependencies, devDependencies].filter(isRecord);
  return Object.entries(FORMATTERS).find(([name]) => declared.some((each) => name in each))?.[1];
}
