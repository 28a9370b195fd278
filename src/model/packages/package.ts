import type { PathTest } from "../../support/patterns/glob.ts";
import type { Project } from "../project/project.ts";

export type EcosystemName = "javascript" | "nx" | "python" | "go";

export type Manifest = Readonly<Record<string, unknown>>;

/** The sections whose packages a package manager installs. */
export const SECTIONS = ["production", "dev", "peer", "optional"] as const;

/** `mapped` contains the packages that an import map points to, as in deno.json. */
export type Section = (typeof SECTIONS)[number] | "mapped";

/** For each section, the version range of each package, by name. */
export type Dependencies = Readonly<Partial<Record<Section, ReadonlyMap<string, string>>>>;

/** A folder with a manifest. A folder is at most one package in each ecosystem. */
export interface Package {
  readonly ecosystem: EcosystemName;
  readonly folder: string;
  readonly manifestPath: string;
  /** The parsed file at `manifestPath`. */
  readonly manifest: Manifest;
  /** The name in the manifest, or else the name of the folder. */
  readonly name: string;
  readonly dependencies: Dependencies;
  /** The root folder of the workspace that this package is a member of. A repository can contain several workspaces. */
  readonly workspace?: string;
}

/** How the packages of one language or tool are found and read. */
export interface Ecosystem {
  /** The names of manifests. If a folder has several, the first in this list is its `manifestPath`. */
  readonly manifests: readonly string[];
  /** The names of other files that `members` reads. */
  readonly workspaceFiles?: readonly string[];
  /** Whether `read` also reads a file that is not a manifest, such as `requirements/dev.txt`. */
  alsoReads?(path: string): boolean;
  /** `paths` are the manifests of one folder, in the order of `manifests`. */
  read(
    project: Project,
    paths: readonly string[],
  ): Pick<Package, "manifest" | "dependencies"> & { name?: string };
  /**
   * If the folder declares a workspace, returns a test for the folders of its members. The test takes paths relative to
   * `folder`.
   */
  members?(project: Project, folder: string, manifest: Manifest): PathTest | undefined;
}

/** The version range in the first of the sections that lists a package. */
export function rangeOf({ dependencies }: Pick<Package, "dependencies">, name: string): string | undefined {
  return SECTIONS.map((section) => dependencies[section]?.get(name)).find((range) => range !== undefined);
}

export function dependencyNames(
  { dependencies }: Package,
  sections: readonly Section[] = SECTIONS,
): string[] {
  return sections.flatMap((section) => [...(dependencies[section]?.keys() ?? [])]);
}
