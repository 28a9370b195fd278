// The templates of a generator import files that exist only after the templates have been copied.
import { importGraph } from "../../model/graph/graph.ts";
import { importedFiles } from "../../model/graph/queries.ts";
import type { Import } from "../../model/languages/import.ts";
import { isSource, languageOf } from "../../model/languages/languages.ts";
import type { Project } from "../../model/project/project.ts";
import { isInTestFolder, roleOf } from "../../model/project/roles.ts";
import { usageOf } from "../../model/references/usage.ts";
import { groupBy } from "../../support/collections.ts";
import { ancestors, commonFolder, isWithin } from "../../support/paths.ts";
import { LEAST_IN_CLUSTER } from "./cluster.ts";

const LEAST_SPECIFIERS = 5;
const LEAST_FILES = 3;
const LEAST_SHARE_BROKEN = 1 / 3;

const COPY_FOLDER =
  /(?:^|\/)(?:templates?|boilerplate|blueprints|skeleton|starters|stubs|vendor|third[_-]party)\//;
const AMONG_SOURCES = /(?:^|\/)(?:src|app|pages|routes)\//;

/** Inside the source code of a product, a folder named `templates` is an ordinary feature. */
function isNamedAsCopy(path: string): boolean {
  const start = path.search(COPY_FOLDER);
  return start >= 0 && !AMONG_SOURCES.test(path.slice(0, start + 1));
}

/**
 * The outermost fixture folder that contains a file, unless other code imports the file. Tests read such a
 * file as data.
 */
export function fixtureFolderOf(project: Project, file: string): string | undefined {
  const isFixture = (path: string): boolean => roleOf(path) === "fixture";
  if (!isFixture(file)) return undefined;
  const graph = importGraph(project);
  const users = new Set([file]);
  for (const user of users) for (const { from } of graph.importersOf(user)) users.add(from);
  const isData = [...users].every((user) => isFixture(user));
  return isData ? ancestors(file).findLast((folder) => isFixture(`${folder}/`)) : undefined;
}

/** The folders that no entry point imports, and in which many imports of files do not resolve. */
export async function templateFolders(project: Project, broken: readonly Import[]): Promise<string[]> {
  const meansFile = (edge: Import): boolean =>
    edge.packageName === undefined || languageOf(edge.from)!.looksLikeAlias(project, edge);
  const lost = broken.filter(meansFile);
  if (lost.length < LEAST_IN_CLUSTER) return [];

  const graph = importGraph(project);
  const importedBy = importedFiles(graph);
  // A template may contain tests and configs, or have the name of an entry point. Those files do not run inside
  // the template.
  const usage = await usageOf(project);
  const entries = usage
    .entryPoints()
    .filter(
      ({ file, isSupport }) =>
        !isNamedAsCopy(file) && (!isSupport || (isInTestFolder(file) && roleOf(file) === "test")),
    );
  const running = new Set(entries.map(({ file }) => file));
  for (const file of running)
    for (const next of [...importedBy(file), ...usage.loadsOf(file).map(({ to }) => to)]) running.add(next);
  const live = new Set([...running].filter(isSource).flatMap(ancestors));

  const byFolder = groupBy(lost, ({ from }) => ancestors(from).findLast((each) => each && !live.has(each)));
  return [...byFolder].flatMap(([outermost, imports]) => {
    const importers = [...new Set(imports.map(({ from }) => from))];
    const specifiers = new Set(imports.map(({ specifier }) => specifier));
    if (outermost === undefined || imports.length < LEAST_IN_CLUSTER) return [];
    if (importers.length < LEAST_FILES || specifiers.size < LEAST_SPECIFIERS) return [];
    const folder = commonFolder(importers);
    if (isNamedAsCopy(`${folder}/`)) return folder;
    const working = graph.files.filter((file) => isWithin(file, folder)).flatMap(importedBy);
    return imports.length >= (imports.length + working.length) * LEAST_SHARE_BROKEN ? folder : [];
  });
}
