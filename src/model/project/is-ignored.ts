import { getOrCreate } from "../../support/collections.ts";
import { basename, childPath, dirname } from "../../support/paths.ts";
import { statOnDisk } from "./disk-entries.ts";
import { type FolderRules, IGNORE_FILE_NAMES, type IgnoreOptions, Ignores } from "./ignore-files.ts";
import type { Derivation, Project } from "./project.ts";

type IgnoreTest = (path: string, isFolder: boolean) => boolean;

const byWalk: Derivation<IgnoreTest> = {
  compute: (project) => testOf(project, project.options, "leavesOut"),
};

const byIgnoreFiles: Derivation<IgnoreTest> = {
  compute: (project) => testOf(project, { ...project.options, respectGitignore: true }, "matches"),
};

type Answer = [path: string, isFolder: boolean, isIgnored: boolean];

const answers: Derivation<Map<string, Answer>> = { compute: () => new Map() };

/** Whether the walk would leave a file out. The file need not exist. */
export function isIgnored(project: Project, file: string): boolean {
  return project.derive(byWalk)(file, false);
}

/** Uses only the ignore files of this snapshot, whether the path is tracked or not. The path does not have to exist. */
export function isGitIgnored(project: Project, path: string, isFolder = false): boolean {
  const ask = (): Answer => [path, isFolder, project.derive(byIgnoreFiles)(path, isFolder)];
  return getOrCreate(project.derive(answers), isFolder ? `${path}/` : path, ask)[2];
}

/** Every answer that `isGitIgnored` has given for this snapshot. */
export function askedOfGitignore(project: Project): Answer[] {
  return [...project.derive(answers).values()];
}

function testOf(project: Project, options: IgnoreOptions, question: "leavesOut" | "matches"): IgnoreTest {
  const ignores = new Ignores(project.root, options, {
    // The walk already gives these notices.
    notice() {},
    unsavedText: (path) => (project.isOverlaid(path) ? project.text(path) : undefined),
  });
  const exists = (path: string): boolean =>
    project.isOverlaid(path) || (!project.isRemoved(path) && statOnDisk(project.root, path) !== undefined);
  const rules = new Map<string, FolderRules>();
  const rulesIn = (folder: string): FolderRules =>
    getOrCreate(rules, folder, () => {
      const present = [".git", ...IGNORE_FILE_NAMES].filter((name) => exists(childPath(folder, name)));
      return ignores.inside(folder, folder === "" ? undefined : rulesIn(dirname(folder)), present);
    });

  // Everything in an ignored folder is ignored, even if a pattern includes it again.
  const folders = new Map([["", false]]);
  const test: IgnoreTest = (path, isFolder) => {
    const parent = dirname(path);
    return (
      getOrCreate(folders, parent, () => test(parent, true)) ||
      ignores[question](rulesIn(parent), path, basename(path), isFolder)
    );
  };
  return test;
}
