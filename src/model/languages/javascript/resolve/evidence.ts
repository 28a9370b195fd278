// All that the resolver's answers rest on. While it holds, those of an earlier run are still right.
import { digest } from "../../../../support/digest.ts";
import { askedOfGitignore, isGitIgnored } from "../../../project/is-ignored.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { settledStamp } from "../../../project/stamps.ts";
import type { DiskAnswer } from "../../../project/disk.ts";
import { resolverOf } from "./resolver.ts";

export interface Evidence {
  /** A digest of the tree's names, and of what the config declares. */
  setting: string;
  files: [path: string, stamp: string][];
  disk: DiskAnswer[];
  ignored: [path: string, isFolder: boolean, isIgnored: boolean][];
}

const setting: Derivation<string> = {
  compute: ({ root, tree: { files, folders, symlinks }, options }) =>
    digest([
      JSON.stringify([root, process.version, options.declared, options.ignore, [...symlinks]]),
      files.join("\0"),
      folders.join("\0"),
    ]),
};

/** For every answer so far, and for the contents of `otherFiles`. Undefined if a file has only just changed. */
export function gatherEvidence(project: Project, otherFiles: Iterable<string> = []): Evidence | undefined {
  if (!isPlainDisk(project)) return undefined;
  const resolver = resolverOf(project);
  const files: Evidence["files"] = [];
  for (const path of new Set([...resolver.inputs.list(), ...otherFiles])) {
    const stamp = settledStamp(project, path);
    if (stamp === undefined) return undefined;
    files.push([path, stamp]);
  }
  const ignored = askedOfGitignore(project);
  return { setting: project.derive(setting), files, disk: resolver.disk.answers(), ignored };
}

export function evidenceHolds(project: Project, evidence: Evidence): boolean {
  const { disk } = resolverOf(project);
  return (
    isPlainDisk(project) &&
    evidence.setting === project.derive(setting) &&
    evidence.files.every(([path, stamp]) => settledStamp(project, path) === stamp) &&
    evidence.disk.every(([question, path, answer]) => disk.answer(question, path) === answer) &&
    evidence.ignored.every(([path, isFolder, answer]) => isGitIgnored(project, path, isFolder) === answer)
  );
}

/** Neither planned changes nor what Yarn Plug'n'Play answers leave a stamp. */
function isPlainDisk(project: Project): boolean {
  return !project.hasPlannedChanges && process.versions.pnp === undefined;
}
