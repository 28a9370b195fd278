// What the name of a Python file means to Python itself and to frameworks.
import { basename, dirname, stem } from "../../../../support/paths.ts";
import { pathsBelow } from "../../../../support/sorted-paths.ts";
import type { Consequence } from "../../mover.ts";
import type { Move } from "../../relocation.ts";
import { appEntries, appFolders } from "../entries/django.ts";
import { absoluteNames } from "../resolve/names.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { STANDARD_MODULES } from "../resolve/standard-library.ts";
import { initFileOf, isInitFile, isPythonFile, isStub, modulePathOf } from "../source-files.ts";

const CELERY_TASK = /^[ \t]*@(?:\w+\.task|(?:\w+\.)?shared_task)\b(?!\([^)]*\bname\s*=)/m;
const PICKLES = /^[ \t]*(?:import|from)\s+(?:pickle|shelve|joblib|dill|cloudpickle)\b/m;

function meaningOf(path: string): string | undefined {
  if (/^(?:__init__|__main__|conftest|setup|manage)$/.test(stem(path))) return `Python's ${basename(path)}`;
  return /^test_|_test$/.test(stem(path)) ? "a test that pytest collects" : undefined;
}

/** `moved` maps the old path of each moved Python file to its new path. */
export function consequencesOf(
  { before, after, relocation }: Move,
  moved: ReadonlyMap<string, string>,
): Consequence[] {
  const found: Consequence[] = [];
  const add = (from: string, path: string, message: string): void =>
    void found.push({ from, notice: { path, message } });
  const sources = before.tree.files.filter(isPythonFile);
  const apps = appFolders(before, sources);
  const loadedByName = new Set(appEntries(before, sources).map(({ file }) => file));

  for (const [from, to] of moved) {
    const meaning = meaningOf(from);
    if (meaning !== undefined && meaning !== meaningOf(to))
      add(from, to, `after the move, this file is no longer ${meaning}`);
    const movesWithFolder =
      relocation.newPath(dirname(from)) === dirname(to) && basename(from) === basename(to);
    const keepsName = modulePathOf(from) === modulePathOf(to);
    if (loadedByName.has(from) && !movesWithFolder && !keepsName && !isInitFile(from))
      add(
        from,
        to,
        `Django or Celery found this file by its old path, ${from}. Check that it is still loaded`,
      );

    const [old] = absoluteNames(resolverOf(before).finder, from, modulePathOf(from));
    if (isStub(from) || old === absoluteNames(resolverOf(after).finder, to, modulePathOf(to))[0]) continue;
    const text = before.text(from) ?? "";
    if (CELERY_TASK.test(text))
      add(
        from,
        to,
        `its Celery tasks get new default names. Queued messages and schedules still use names that start with \`${old}\``,
      );
    if (PICKLES.test(text) && /^class\s/m.test(text))
      add(
        from,
        to,
        `pickles of its classes store the old module name \`${old}\`, so existing pickles will not load`,
      );
  }
  for (const folder of apps) {
    const to = relocation.newPath(folder);
    if (to !== undefined && basename(to) !== basename(folder))
      add(
        folder,
        to,
        `the label of this Django app was \`${basename(folder)}\`, and its tables and migrations use that label. Set \`label = "${basename(folder)}"\` in its \`AppConfig\``,
      );
  }
  return found;
}

/** Why a file must not move to its new path, even if nothing imports it. */
export function refusalOf({ before, after, relocation }: Move, from: string, to: string): string | undefined {
  if (isInitFile(from) && !isStub(from) && modulePathOf(from) !== modulePathOf(to)) {
    const staysBehind = (file: string): boolean =>
      file !== from && isPythonFile(file) && relocation.newPath(file) === file;
    if (pathsBelow(before.tree.files, dirname(from)).some(staysBehind))
      return `${from} makes its folder a package, so it cannot move without the folder`;
  }
  const name = basename(modulePathOf(to));
  const isTopLevel = (move: typeof before, file: string): boolean => {
    const folder = dirname(modulePathOf(file));
    return (
      !initFileOf(move.tree, folder) && resolverOf(move).finder.searchPathOf(file).roots.includes(folder)
    );
  };
  const hidBefore = basename(modulePathOf(from)) === name && isTopLevel(before, from);
  return STANDARD_MODULES.has(name) && name !== "__main__" && !hidBefore && isTopLevel(after, to)
    ? `${to} would hide the module \`${name}\` of Python's standard library`
    : undefined;
}
