// Finds the ESLint or oxlint configs in subfolders, and decides how each one is used.
import { join } from "node:path";
import { subprojectsOf } from "../../model/packages/subprojects.ts";
import { isInstalledFile } from "../../model/project/roles.ts";
import type { Project } from "../../model/project/project.ts";
import { isRecord } from "../../support/collections.ts";
import { basename, childPath, dirname } from "../../support/paths.ts";
import { majorVersion } from "./versions.ts";
import { FLAT_NAMES, namesOurRules, OXLINT_NAMES, RC_NAMES } from "./format.ts";
import { packagesOf } from "../../model/packages/packages.ts";

export interface Subconfig {
  path: string;
  folder: string;
  /** The config `adds` to its parent config, `replaces` the parent in its folder, or is `unused` by every known run. */
  role: "adds" | "replaces" | "unused";
  /** The folder in which ESLint is run. The plugins' paths are relative to it. */
  cwd: string;
  namesOurRules: boolean;
}

const ESLINT_NAMES = [...FLAT_NAMES, ...RC_NAMES];
const RUNS_ESLINT = /\b(?:eslint|(?:next|ng|expo) lint)\b/;
const RUNS_OXLINT = /\boxlint\b/;

/** Lists parent folders first. `rootConfig` is the name of the config in the root. */
export function subconfigs(project: Project, rootConfig: string): Subconfig[] {
  const { tree } = project;
  const isOxlint = OXLINT_NAMES.includes(rootConfig);
  const names = isOxlint ? OXLINT_NAMES : ESLINT_NAMES;
  const nameSet = new Set(names);
  const found = tree.files.filter((path) => nameSet.has(basename(path)) && !isInstalledFile(path));
  const folders = [...new Set(found.map(dirname))].filter((folder) => folder !== "").sort();
  return folders.flatMap((folder) => {
    const path = names.map((name) => childPath(folder, name)).find((each) => tree.hasFile(each))!;
    const member = subprojectsOf(project).holding(folder);
    const isMember = member?.folder === folder;
    const text = project.text(path) ?? "";
    // Nx runs ESLint for each project, from the root. Only a config that adds something for our rules is worth loading.
    if (!isOxlint && tree.hasFile("nx.json") && isMember)
      return /enforce-module-boundaries|ignore/i.test(text)
        ? { path, folder, role: "adds", cwd: "", namesOurRules: true }
        : [];
    const isRunThere = isMember && hasScript(member.manifest.scripts, isOxlint ? RUNS_OXLINT : RUNS_ESLINT);
    const own = {
      path,
      folder,
      cwd: isRunThere ? folder : "",
      namesOurRules: namesOurRules(join(project.root, path)),
    };
    return { ...own, role: isOxlint ? "replaces" : roleOf(project, path, text, rootConfig, isRunThere) };
  });
}

function roleOf(
  project: Project,
  path: string,
  text: string,
  rootConfig: string,
  isRunThere: boolean,
): Subconfig["role"] {
  const [isLegacy, isRootLegacy] = [basename(path), rootConfig].map((name) => RC_NAMES.includes(name));
  if (isLegacy && isRootLegacy) return /\broot["']?\s*:\s*true\b/.test(text) ? "replaces" : "adds";
  // Up to version 9, ESLint uses the flat config of the folder that it runs in. Later versions use the config
  // nearest to each file.
  const takesNearest = !isLegacy && (majorVersion(packagesOf(project).at(""), "eslint") ?? 9) >= 10;
  return isRunThere || takesNearest ? "replaces" : "unused";
}

function hasScript(scripts: unknown, command: RegExp): boolean {
  return isRecord(scripts) && Object.values(scripts).some((line) => command.test(String(line)));
}
