// The files that Django and Celery load from each app by their names.
import { childPath, dirname, relativePath } from "../../../../support/paths.ts";
import { pathsBelow } from "../../../../support/sorted-paths.ts";
import type { Project } from "../../../project/project.ts";
import type { EntryPoint } from "../../usage.ts";
import { callsIn } from "../read/facts.ts";
import { MARKS } from "../read/holders.ts";
import { isPythonFile } from "../source-files.ts";
import { moduleNamedBy } from "./named-modules.ts";

const LOADED_BY_DJANGO =
  /^(?:(?:__init__|apps|models|admin|(?:models|admin|management)\/__init__)|(?:migrations|templatetags|management\/commands)\/[^/]+)\.py$/;
const LOADED_BY_CELERY = /^tasks(?:\/__init__)?\.py$/;

/** The folders of the apps: those that a setting lists, and those with an `AppConfig`. */
export function appFolders(project: Project, sources: readonly string[]): Set<string> {
  const folders = sources.flatMap((holder) =>
    callsIn(project, holder).flatMap(({ callee, argument }) => {
      if (callee === "AppConfig") return dirname(holder);
      const namesApp = callee.endsWith("_APPS") || callee === MARKS.discoversTasks;
      const module =
        namesApp && argument !== undefined ? moduleNamedBy(project, holder, argument) : undefined;
      // `blog.apps.BlogConfig` names a class in a module of the app.
      return module ? (module.folders[0] ?? dirname(module.file!)) : [];
    }),
  );
  return new Set(folders);
}

export function appEntries(project: Project, sources: readonly string[]): EntryPoint[] {
  const discoversTasks = sources.some((file) =>
    callsIn(project, file).some(({ callee }) => callee === MARKS.discoversTasks),
  );
  return [...appFolders(project, sources)].flatMap((folder) =>
    pathsBelow(project.tree.files, folder)
      .filter(isPythonFile)
      .flatMap((file) => {
        const path = relativePath(folder, file);
        if (LOADED_BY_DJANGO.test(path))
          return { file, reason: `loaded by Django from the app in ${childPath(folder, "")}` };
        return discoversTasks && LOADED_BY_CELERY.test(path)
          ? { file, reason: "loaded by Celery's `autodiscover_tasks`" }
          : [];
      }),
  );
}
