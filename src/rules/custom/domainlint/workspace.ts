// The context that domainlint gives its `workspaceRules`.
import { resolve } from "node:path";
import { importGraph } from "../../../imports/graph.ts";
import { readJsonObject } from "../../../imports/resolve/json.ts";
import type { Project } from "../../../project/project.ts";
import { isRecord } from "../../../support/collections.ts";
import { matchGlobs } from "../../../support/glob.ts";
import { ancestors } from "../../../support/paths.ts";

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies"];

interface PackageEdge {
  fromPackage: string;
  toPackage: string;
  file: string;
  specifier: string;
  line: number;
  col: number;
}

export function workspaceContext(project: Project, options: { packages: string[]; packageRules: unknown[] }) {
  const manifests = new Map(
    project.tree.folders
      .filter(matchGlobs(options.packages))
      .filter((folder) => project.tree.hasFile(`${folder}/package.json`))
      .map((folder) => [folder, readJsonObject(project, `${folder}/package.json`)]),
  );
  const packages = [...manifests].flatMap(([relPath, { name }]) =>
    typeof name === "string" ? [{ name, path: resolve(project.root, relPath), relPath }] : [],
  );
  const folders = new Map(packages.map(({ name, relPath }) => [name, relPath]));

  const edges: PackageEdge[] = [];
  const add = (path: string, specifier: string, line: number, col: number): void => {
    const toPackage = folders.get(/^(?:@[^/]+\/)?[^/]*/.exec(specifier)![0]);
    if (toPackage === undefined) return;
    const fromPackage = ancestors(path).find((folder) => manifests.has(folder));
    if (fromPackage === undefined || fromPackage === toPackage) return;
    edges.push({ fromPackage, toPackage, file: resolve(project.root, path), specifier, line, col });
  };
  for (const { from, specifier, line, column } of importGraph(project).imports)
    add(from, specifier, line, column);

  // A dependency counts only where no import joins the same two packages.
  const joined = new Set(edges.map(({ fromPackage, toPackage }) => `${fromPackage}\0${toPackage}`));
  for (const { relPath } of packages) {
    const sections = DEPENDENCY_FIELDS.map((field) => manifests.get(relPath)![field]).filter(isRecord);
    for (const name of new Set(sections.flatMap(Object.keys))) {
      if (!joined.has(`${relPath}\0${folders.get(name)}`)) add(`${relPath}/package.json`, name, 1, 1);
    }
  }
  return { packages, edges, packageRules: options.packageRules };
}
