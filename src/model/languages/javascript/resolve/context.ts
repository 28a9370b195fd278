import type { Project } from "../../../project/project.ts";
import type { Tree } from "../../../project/tree.ts";
import type { Resolution } from "../../import.ts";
import { type Disk, diskOf } from "../../../project/disk.ts";
import { byName, followingLinks, type Lookup, lookUpPath, onDisk } from "./lookup.ts";
import { RelativeResolver } from "./relative-resolver.ts";
import { Packages } from "./packages.ts";
import { SearchedNames } from "./searched-names.ts";
import { Tsconfigs } from "./tsconfigs.ts";
import { ImportMaps } from "./import-maps.ts";
import { declaredAliases } from "../frameworks/modules.ts";
import type { Alias } from "./alias.ts";
import { type Targets, targetsOf } from "../../targets.ts";

/** What resolution knows about a snapshot. Each part is read on first use. */
export interface Context {
  readonly project: Project;
  readonly tree: Tree;
  readonly disk: Disk;
  readonly targets: Targets;
  readonly packages: Packages;
  readonly tsconfigs: Tsconfigs;
  readonly declaredAliases: readonly Alias[];
  readonly importMaps: ImportMaps;
  /** Every name that was looked up through `inTree`. */
  readonly searched: SearchedNames;
  readonly inTree: Lookup;
  readonly onDisk: Lookup;
  readonly relative: RelativeResolver;
  /** Cached results for the names of the project's packages. Scopes that search in the same way share a table. */
  readonly inPackages: Map<string, Map<string, Resolution>>;
}

export function createContext(project: Project, searched: SearchedNames = new SearchedNames()): Context {
  const { tree } = project;
  const disk = diskOf(project);
  const targets = targetsOf(project);
  const named = byName(tree);
  const lookups = {
    inTree: searched.watching(followingLinks(named, tree, disk)),
    onDisk: onDisk(project, disk),
  };
  const packages = new Packages(project, disk);
  const tsconfigs = new Tsconfigs(
    project,
    disk,
    packages,
    (path) => lookUpPath(lookups.inTree, path) ?? lookUpPath(lookups.onDisk, path),
  );
  return {
    project,
    tree,
    disk,
    targets,
    packages,
    tsconfigs,
    declaredAliases: declaredAliases(project).map((alias) => ({ ...alias, source: "config" })),
    importMaps: new ImportMaps(project),
    relative: new RelativeResolver(named, tree.symlinks, packages, targets),
    inPackages: new Map(),
    searched,
    ...lookups,
  };
}
