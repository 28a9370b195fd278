import type { Project } from "../../project/project.ts";
import type { Tree } from "../../project/tree.ts";
import { Disk } from "./disk.ts";
import { filesByStem, type FilesByStem, inTree, type Lookup, onDisk } from "./lookup.ts";
import { Packages } from "./packages.ts";
import { Tsconfigs } from "./tsconfigs.ts";

/** What resolution knows about a snapshot. All of it is read on first need. */
export interface Context {
  readonly tree: Tree;
  readonly disk: Disk;
  readonly packages: Packages;
  readonly tsconfigs: Tsconfigs;
  readonly inTree: Lookup;
  readonly onDisk: Lookup;
  filesIn(this: void, folder: string): FilesByStem;
}

export function createContext(project: Project): Context {
  const { tree } = project;
  const disk = new Disk(project.root);
  const lookups = { inTree: inTree(tree, disk), onDisk: onDisk(project, disk) };
  const packages = new Packages(project, disk);
  const tsconfigs = new Tsconfigs(
    project,
    disk,
    packages,
    (path) => lookups.inTree(path) ?? lookups.onDisk(path),
  );
  return { tree, disk, packages, tsconfigs, filesIn: filesByStem(tree), ...lookups };
}
