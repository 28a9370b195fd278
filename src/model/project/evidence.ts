// Everything that a conclusion depends on. While none of it changes, a conclusion from an earlier run is still correct.
import { digest } from "../../support/digest.ts";
import { type DiskAnswer, diskOf } from "./disk.ts";
import { askedOfGitignore, isGitIgnored } from "./is-ignored.ts";
import type { Derivation, Project } from "./project.ts";
import { stampOf } from "./stamps.ts";

export interface Evidence {
  /** A hash of the paths in the tree, and of what the config declares. */
  names: string;
  files: [path: string, stamp: string][];
  /** What the disk said about paths outside the tree, such as `node_modules/react`. */
  disk: DiskAnswer[];
  ignored: [path: string, isFolder: boolean, isIgnored: boolean][];
}

const names: Derivation<string> = {
  compute: ({ root, tree: { files, folders, symlinks }, options }) =>
    digest([
      JSON.stringify([root, process.version, options.declared, options.ignore, [...symlinks]]),
      files.join("\0"),
      folders.join("\0"),
    ]),
};

/**
 * Records everything that the snapshot has looked at, and the contents of `paths`. Undefined if one of those files
 * changed so recently that its timestamp cannot be trusted.
 */
export function gatherEvidence(project: Project, paths: readonly string[]): Evidence | undefined {
  const files: Evidence["files"] = [];
  for (const path of paths) {
    const stamp = stampOf(project, path);
    if (stamp === undefined) return undefined;
    files.push([path, stamp]);
  }
  const disk = diskOf(project).answers();
  return { names: project.derive(names), files, disk, ignored: askedOfGitignore(project) };
}

export function evidenceHolds(project: Project, evidence: Evidence): boolean {
  const disk = diskOf(project);
  return (
    evidence.names === project.derive(names) &&
    evidence.files.every(([path, stamp]) => stampOf(project, path) === stamp) &&
    evidence.disk.every(([question, path, answer]) => disk.answer(question, path) === answer) &&
    evidence.ignored.every(([path, isFolder, answer]) => isGitIgnored(project, path, isFolder) === answer)
  );
}
