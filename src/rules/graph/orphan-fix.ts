// Deletes unreachable files, but only if they are certainly unused and can be restored.
import type { Reach } from "../../analysis/clusters/reach.ts";
import type { Finding, Fix } from "../../kind/finding.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { brokenImports } from "../../model/graph/unresolved.ts";
import { languageOf } from "../../model/languages/languages.ts";
import { ChangeSet } from "../../model/project/git-changes.ts";
import { findRepository } from "../../model/project/git-repository.ts";
import type { Project } from "../../model/project/project.ts";
import { trackedFiles } from "../../model/project/tracked-files.ts";
import { mentionsOfFiles } from "../../model/references/moves/mentions-of-files.ts";
import { usageOf } from "../../model/references/usage.ts";
import { groupBy } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { basename, dirname, stem } from "../../support/paths.ts";

const reasonsByPass = new WeakMap<readonly Finding[], Promise<ReadonlyMap<string, string>>>();

export async function orphanFix(
  project: Project,
  reach: Reach,
  path: string,
  together: readonly Finding[],
): Promise<Fix> {
  if (!reasonsByPass.has(together))
    reasonsByPass.set(
      together,
      reasonsToKeep(project, reach, new Set(together.map((finding) => finding.path!))),
    );
  const declined = (await reasonsByPass.get(together)!).get(path);
  if (declined !== undefined) return { declined };
  return { description: `Delete ${path}`, changes: [{ type: "delete", path }], unsafe: true };
}

/**
 * The orphans that must not be deleted, with the reasons. The orphans that such a file uses or mentions must
 * stay too.
 */
async function reasonsToKeep(
  project: Project,
  reach: Reach,
  orphans: ReadonlySet<string>,
): Promise<Map<string, string>> {
  const { files } = importGraph(project);
  const unreadable = files.find((file) => !project.borrow(file));
  if (unreadable !== undefined)
    return new Map(
      Array.from(orphans, (file) => [file, `${unreadable} could not be read, and may import it`]),
    );

  const reasons = new Map<string, string>();
  const lostForGood = gitObstacles(project);
  for (const file of orphans) {
    const reason = reach.isDoubtful(file)
      ? "many files around it look unused too, so something that espalier does not know may load them"
      : lostForGood(file);
    if (reason !== undefined) reasons.set(file, reason);
  }

  const usage = await usageOf(project);
  const ties = [
    ...files
      .flatMap((file) => usage.usesOf(file))
      .flatMap(({ from, to }) =>
        orphans.has(to) ? { from, to, reason: `${from} is not deleted, and uses it` } : [],
      ),
    ...meantByBrokenImports(project, orphans),
    ...mentionsOfFiles(project, orphans).map(({ from, line, to }) => ({
      from,
      to,
      reason: `${from}:${line} mentions its path`,
    })),
  ];
  const tiesByFile = groupBy(ties, ({ from }) => from);
  const staying = new Set([...tiesByFile.keys()].filter((file) => !orphans.has(file) || reasons.has(file)));
  for (const file of staying) {
    for (const { to, reason } of tiesByFile.get(file) ?? []) {
      if (!reasons.has(to)) reasons.set(to, reason);
      staying.add(to);
    }
  }
  return reasons;
}

/** A file may look unused only because the import of it has a wrong letter case or a wrong folder. */
function meantByBrokenImports(project: Project, orphans: ReadonlySet<string>) {
  const byStem = groupBy(orphans, (file) => stem(file).toLowerCase());
  const byFolder = groupBy(orphans, (file) => basename(dirname(file)).toLowerCase());
  return brokenImports(project).flatMap(({ from, line, specifier, namesFolder, packageName }) => {
    if (packageName !== undefined) return [];
    const language = languageOf(from);
    const name = specifier
      .split(language?.nameSeparator ?? "/")
      .at(-1)!
      .toLowerCase();
    const files = namesFolder ? byFolder.get(name) : (byStem.get(name) ?? byStem.get(stem(name)));
    return (files ?? [])
      .filter((to) => languageOf(to) === language)
      .map((to) => ({ from, to, reason: `the broken import at ${from}:${line} may refer to it` }));
  });
}

/**
 * Says why git could not restore a file. Outside a git repository there is no obstacle, because `undo`
 * restores files.
 */
function gitObstacles(project: Project): (file: string) => string | undefined {
  try {
    const tracked = trackedFiles(project);
    if (!tracked) return () => undefined;
    const changed = new ChangeSet(project.root).files;
    return (file) => {
      if (!tracked.has(file)) return "git does not track it, and could not restore it";
      return changed.has(file)
        ? "it has changes that are not committed, and git could not restore them"
        : undefined;
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const reason = `git could not tell whether it is committed: ${error.problem}`;
    return () => (findRepository(project.root) ? reason : undefined);
  }
}
