import { dirname } from "../../support/paths.ts";
import { abridged, plural } from "../../support/text.ts";
import { Listings } from "./disk-entries.ts";
import { gitSettings } from "./git-config.ts";
import { findRepository } from "./git-repository.ts";
import { configuredRules } from "./ignore-rules.ts";
import type { Derivation, Project } from "./project.ts";
import { indexEntries } from "./tracked-files.ts";

const absent: Derivation<readonly string[]> = {
  compute({ root, options }) {
    const repository = findRepository(root);
    if (!repository || !gitSettings(repository, true).isSparse) return [];
    const disk = new Listings(root);
    const configured = configuredRules(options.ignore ?? []);
    return (indexEntries(root) ?? [])
      .filter(({ path, skipsWorkTree }) => skipsWorkTree && !disk.has(path) && !configured.ignoresFile(path))
      .map(({ path }) => path);
  },
  update: (previous, project, delta) => (delta.treeChanged ? absent.compute(project) : previous),
};

/** The project's files that are not on disk because of a sparse checkout. */
export function absentFiles(project: Project): readonly string[] {
  return project.derive(absent);
}

const absentSet: Derivation<ReadonlySet<string>> = { compute: (project) => new Set(absentFiles(project)) };

export function isAbsent(project: Project, file: string): boolean {
  return project.derive(absentSet).has(file);
}

/** Text such as "this sparse checkout is missing 3 files (docs, lib)". Undefined if no file is missing. */
export function describeAbsentFiles(project: Project): string | undefined {
  const files = absentFiles(project);
  if (files.length === 0) return undefined;
  const outermostAbsent = (path: string): string =>
    project.tree.hasFolder(dirname(path)) ? path : outermostAbsent(dirname(path));
  const places = [...new Set(files.map(outermostAbsent))];
  return `this sparse checkout is missing ${plural(files.length, "file")} (${abridged(places, 3).join(", ")})`;
}
