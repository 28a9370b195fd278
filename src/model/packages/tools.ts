// The package manager and the formatter that a project uses, for the commands that espalier recommends.
import { isRecord } from "../../support/collections.ts";
import { ancestors, basename, childPath, dirname, relativePath } from "../../support/paths.ts";
import type { Project } from "../project/project.ts";
import { readJsonObject } from "./json.ts";
import { workspacePackages } from "./workspaces.ts";

const LOCK_FILES: Record<string, string> = {
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "package-lock.json": "npm",
  "npm-shrinkwrap.json": "npm",
  "bun.lock": "bun",
  "bun.lockb": "bun",
};

/** By the package that brings it. */
const FORMATTERS: Record<string, string> = {
  "@biomejs/biome": "npx biome format --write --no-errors-on-unmatched",
  oxfmt: "npx oxfmt --no-error-on-unmatched-pattern",
  dprint: "npx dprint fmt --allow-no-files",
  prettier: "npx prettier --write --ignore-unknown",
};

export function installCommand(lockFile: string): string {
  return `${LOCK_FILES[basename(lockFile)]} install`;
}

/** The lock files that record a package by a folder that the package has left. */
export function outdatedLockFiles(
  before: Project,
  after: Project,
  moves: readonly { from: string; to: string }[],
): Set<string> {
  const lockFileOf = ({ tree }: Project, manifest: string): string | undefined =>
    ancestors(dirname(manifest))
      .flatMap((folder) => Object.keys(LOCK_FILES).map((name) => childPath(folder, name)))
      .find((path) => tree.hasFile(path));
  return new Set(
    moves.flatMap(({ from, to }) => {
      const [old, now] =
        basename(from) === "package.json" ? [lockFileOf(before, from), lockFileOf(after, to)] : [];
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

/** A command that takes the files to format as its arguments. */
export function formatterOf(project: Project): string | undefined {
  if (["deno.json", "deno.jsonc"].some((name) => project.tree.hasFile(name))) return "deno fmt";
  if (!project.tree.hasFile("package.json")) return undefined;
  const { dependencies, devDependencies } = readJsonObject(project, "package.json");
  const declared = [dependencies, devDependencies].filter(isRecord);
  return Object.entries(FORMATTERS).find(([name]) => declared.some((each) => name in each))?.[1];
}
