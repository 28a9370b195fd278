// Where a new package goes, and the workspace that it joins.
import { isBuiltin } from "node:module";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { packageNameOf } from "../../model/packages/ecosystems/javascript.ts";
import { type Package, rangeOf } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { UserError } from "../../support/errors.ts";
import { basename, childPath, dirname, isWithin } from "../../support/paths.ts";
import { pathsBelow } from "../../support/sorted-paths.ts";
import { ignoresExports } from "./tsconfig.ts";

export interface PackageRequest {
  /** The folder with the code. */
  from: string;
  /** The folder of the new package. */
  to: string;
  name: string;
}

export interface Site extends PackageRequest {
  /** The snapshot before any change. */
  project: Project;
  /** The files in `from`. */
  files: readonly string[];
  /** The package that holds `from` today. */
  owner: Package;
  /** The package at the top of the workspace. It may have yet to declare one. */
  root: Package;
  /** The other packages of that workspace. */
  members: readonly Package[];
  /** Where the files go: `to`, or its `src`. */
  sources: string;
}

export function refuse(problem: string, advice?: string): never {
  throw new UserError(problem, { help: ["Nothing was written.", advice ?? []].flat().join(" ") });
}

export function siteOf(project: Project, request: PackageRequest): Site {
  const { from, to, name } = request;
  const { tree } = project;
  const packages = packagesOf(project);
  if (packageNameOf(name) !== name || /[A-Z~]/.test(name) || isBuiltin(name))
    refuse(`\`${name}\` cannot be the name of a package`, "Use a lower-case name such as `@shop/money`.");
  if (from === "" || !tree.hasFolder(from) || tree.symlinks.has(from))
    refuse(`--package needs a folder inside the project, and ${from || "the root"} is not one`);
  if (isWithin(to, from)) refuse(`${from} cannot move into itself`);
  if (to === "" || tree.hasFolder(to) || tree.hasFile(to))
    refuse(
      `${to || "the root"} already exists`,
      "Name the new package's own folder, such as packages/money.",
    );
  const inner = packages.all.find(({ folder }) => isWithin(folder, from));
  if (inner)
    refuse(`${from} already contains a package: ${inner.manifestPath}`, "Move it without --package.");

  const owner = packages.holding(from) ?? refuse(`there is no package.json above ${from}`);
  const root = packages.at(owner.workspace ?? owner.folder);
  if (!root || [owner, root].some(({ manifestPath }) => basename(manifestPath) !== "package.json"))
    refuse(`--package needs a package.json both above ${from} and at the top of its workspace`);
  if (!isWithin(to, root.folder))
    refuse(
      `${to} is outside the workspace of ${root.manifestPath}`,
      `Choose a folder inside ${root.folder}.`,
    );

  const members = packages.members.filter(({ workspace }) => workspace === root.folder);
  for (const each of [root, ...members]) {
    if (each.manifest.name === name) refuse(`the name \`${name}\` is taken by ${each.manifestPath}`);
    if (rangeOf(each, name) !== undefined)
      refuse(`the name \`${name}\` is taken by a dependency in ${each.manifestPath}`);
  }
  const files = pathsBelow(tree.files, from);
  const hasSrc = (folder: string): boolean => tree.hasFolder(childPath(folder, "src"));
  const neighbours = members.filter(({ folder }) => dirname(folder) === dirname(to));
  const usesSrc =
    neighbours.filter(({ folder }) => hasSrc(folder)).length > neighbours.length / 2 &&
    !hasSrc(from) &&
    // Without `exports`, the compiler finds `name/file` only at the top of the package.
    !files.some((file) => ignoresExports(project, resolverOf(project).tsconfigOf(file)));
  return { ...request, project, files, owner, root, members, sources: usesSrc ? `${to}/src` : to };
}

/** Where a file is after the move. */
export function movedPath({ from, sources }: Site, path: string): string {
  return isWithin(path, from) ? sources + path.slice(from.length) : path;
}
