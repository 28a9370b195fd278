import { isRecord } from "../../../../support/collections.ts";
import { childPath, joinPath } from "../../../../support/paths.ts";
import { pathsBelow } from "../../../../support/sorted-paths.ts";
import { strings } from "../../../packages/json.ts";
import { entryFiles } from "../resolve/packages.ts";
import { conditionalTargets, matchPattern } from "../resolve/patterns.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isDeclarationFile } from "../source-files.ts";
import type { Project } from "../../../project/project.ts";
import { filesInCommands, testsFoundByNode } from "./commands.ts";
import type { EntryPoint } from "../../usage.ts";
import type { Package } from "../../../packages/package.ts";

const values = (field: unknown): string[] => strings(isRecord(field) ? Object.values(field) : field);

/** What a package.json publishes and runs, traced back to its sources. */
export function entriesOfManifest(project: Project, owner: Package): EntryPoint[] {
  const path = owner.manifestPath;
  const scripts = isRecord(owner.manifest.scripts) ? Object.entries(owner.manifest.scripts) : [];
  return [
    ...publishedFiles(project, owner).map((file) => ({
      file,
      reason: `published by ${path}`,
      isPublished: true,
    })),
    ...scripts.flatMap(([name, command]) =>
      filesInCommands(project, String(command), [owner.folder]).map((file) => ({
        file,
        reason: `run by the script \`${name}\` of ${path}`,
      })),
    ),
    ...scripts
      .flatMap(([, command]) => testsFoundByNode(project, String(command), owner.folder))
      .map((file) => ({ file, reason: "a test that `node --test` finds", isSupport: true })),
  ];
}

function publishedFiles(project: Project, owner: Package): string[] {
  const resolver = resolverOf(project);
  const { folder, manifest } = owner;
  const published = isRecord(manifest.publishConfig) ? [manifest, manifest.publishConfig] : [manifest];
  const written = published.flatMap(({ exports, bin, browser, main }) => [
    ...(isRecord(exports) ? Object.values(exports) : [exports]).flatMap((value) =>
      conditionalTargets(value, () => true),
    ),
    ...[bin, browser, main].flatMap(values),
  ]);
  const paths = [...entryFiles(owner), ...written.map((path) => joinPath(folder, path))];
  if (manifest.main === undefined && manifest.exports === undefined) paths.push(childPath(folder, "index"));

  // A wildcard that matches only declarations exposes the types of every file, but runs no file.
  const patterns = paths
    .filter((path) => path.includes("*") && !isDeclarationFile(path))
    .flatMap((path) => resolver.possibleSources(owner, path));
  const matches = (file: string): boolean =>
    [file, file.replace(/\.[^./]+$/, "")].some((path) => matchPattern(patterns, path));
  return [
    // Build output may be committed next to its source.
    ...paths.filter((path) => project.tree.hasFile(path)),
    ...paths.flatMap((path) => resolver.sourceOf(owner, path) ?? []),
    ...(patterns.length > 0 ? pathsBelow(project.tree.files, folder).filter(matches) : []),
  ];
}
