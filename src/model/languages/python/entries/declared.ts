// The modules that manifests, commands and the settings of tools name.
import { basename, childPath, dirname, joinPath } from "../../../../support/paths.ts";
import { pathsBelow } from "../../../../support/sorted-paths.ts";
import { iniIn, valueAt, valuesOf } from "../../../packages/ecosystems/python.ts";
import { strings } from "../../../packages/json.ts";
import type { Project } from "../../../project/project.ts";
import { isInstalledFile } from "../../../project/roles.ts";
import type { EntryPoint } from "../../usage.ts";
import { findIn } from "../resolve/modules.ts";
import type { PythonProject } from "../resolve/projects.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isPythonFile } from "../source-files.ts";
import { moduleNamedBy } from "./named-modules.ts";

/** Scripts, and the files that say how a program is deployed or tested. */
const COMMAND_FILE =
  /(?:^|\/)(?:(?:Docker|Container|Proc|Make|[Jj]ust)file[^/]*|[^/]*\.(?:sh|bash|service|[Dd]ockerfile)|[^/]*compose[^/]*\.ya?ml|(?:tox|pytest|uwsgi)\.ini|supervisord?\.conf|(?:pyproject|fly)\.toml|setup\.(?:cfg|py)|(?:app|render|serverless)\.ya?ml|\.github\/workflows\/[^/]+)$/;

/** `a.b:c`, `-m a.b`, `-A a.b`, `-p a.b` and Django's settings, also in a list of quoted words. The name is the last group. */
export const NAME_IN_COMMAND =
  /(?<![\w./-])(?:(?:-[mAp]|--app|--settings|DJANGO_SETTINGS_MODULE)["', =:]+([A-Za-z_][\w.]*)|([A-Za-z_][\w.]*)(?=:[A-Za-z_]))/g;
const SCRIPT_IN_COMMAND =
  /(?:python[\d.]*|(?:uv|fastapi|streamlit) (?:run|dev))["', ]+(?:-[\w-]+(?:["', ]+\d+)?["', ]+)*([\w./-]+\.py)\b/g;

export function isCommandFile(path: string): boolean {
  return COMMAND_FILE.test(path) && !isInstalledFile(path);
}

/** The scripts and plugins that a project installs, and its server. */
export function packagingEntries(project: Project, { folder, package: found }: PythonProject): EntryPoint[] {
  const at = (path: string): unknown => valueAt(found?.manifest, path);
  const tables = [
    ...["project.scripts", "project.gui-scripts", "tool.poetry.scripts"].map(at),
    ...["project.entry-points", "tool.poetry.plugins"].map(at).flatMap(valuesOf),
  ];
  const inSetupCfg = strings(valuesOf(iniIn(project, folder, "setup.cfg")["options.entry_points"]));
  const names = [
    ...tables
      .flatMap(valuesOf)
      .flatMap((value) => strings([value, valueAt(value, "reference"), valueAt(value, "callable")])),
    ...inSetupCfg.flatMap((text) => text.match(/(?<==\s*)[\w.]+/g) ?? []),
    ...strings(at("tool.fastapi.entrypoint")),
  ];
  const holder = found?.manifestPath ?? "";
  return names.flatMap((name) => {
    const file = moduleNamedBy(project, holder, name.trim())?.file;
    return file === undefined ? [] : { file, reason: `an entry point in ${holder}` };
  });
}

/** A command may run in the folder of its file, or in the folder of any project. */
export function commandEntries(project: Project): EntryPoint[] {
  const { tree } = project;
  const { projects } = resolverOf(project).finder;
  return tree.files.filter(isCommandFile).flatMap((holder) => {
    const text = project.text(holder) ?? "";
    const folders = [dirname(holder), ...projects.all.map(({ folder }) => folder)];
    const inFirstFolder = (find: (folder: string) => string[]): string[] => {
      for (const folder of folders) {
        const files = find(folder);
        if (files.length > 0) return files;
      }
      return [];
    };
    const modules = [...text.matchAll(NAME_IN_COMMAND)].flatMap(([, option, target]) =>
      inFirstFolder((folder) => {
        const name = option ?? target!;
        const module = moduleNamedBy(project, childPath(folder, basename(holder)), name);
        if (module?.name !== name) return [];
        // `celery -A shop` loads `shop.celery`.
        return strings([module.file, option && findIn(tree, module.folders, "celery")?.file]);
      }),
    );
    const scripts = [...text.matchAll(SCRIPT_IN_COMMAND)].flatMap(([, path]) =>
      inFirstFolder((folder) => [joinPath(folder, path!)].filter((file) => tree.hasFile(file))),
    );
    return [...modules, ...scripts].map((file) => ({ file, reason: `run by a command in ${holder}` }));
  });
}

export function alembicEntries(project: Project): EntryPoint[] {
  const { tree } = project;
  const folders = tree.files.flatMap((path) => {
    const [name, folder] = [basename(path), dirname(path)];
    if (name === "script.py.mako") return [childPath(folder, "versions"), childPath(folder, "env.py")];
    if (name !== "alembic.ini" && name !== "pyproject.toml") return [];
    const owner = resolverOf(project).finder.projects.around(path)[0]!;
    const settings =
      name === "alembic.ini"
        ? iniIn(project, folder, name).alembic
        : valueAt(owner.package?.manifest, "tool.alembic");
    const pathsAt = (key: string): string[] =>
      strings(valueAt(settings, key))
        .flatMap(
          (text) =>
            text.replaceAll("%(here)s", ".").match(key === "script_location" ? /.+/ : /[^\s:;,]+/g) ?? [],
        )
        .map((each) => joinPath(folder, each.replace(":", "/")));
    const scripts = pathsAt("script_location").flatMap((each) => [
      childPath(each, "versions"),
      childPath(each, "env.py"),
    ]);
    return [...scripts, ...pathsAt("version_locations")];
  });
  return folders
    .flatMap((path) => (tree.hasFile(path) ? path : pathsBelow(tree.files, path)))
    .filter(isPythonFile)
    .map((file) => ({ file, reason: "loaded by Alembic" }));
}
