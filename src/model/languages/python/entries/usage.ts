// What makes a Python file used, other than imports.
import {
  ancestors,
  basename,
  childPath,
  dirname,
  isWithin,
  relativePath,
} from "../../../../support/paths.ts";
import { plural } from "../../../../support/text.ts";
import { strings } from "../../../packages/json.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { roleOf, supportReason } from "../../../project/roles.ts";
import type { EntryPoint, Usage, Use } from "../../usage.ts";
import { callsIn } from "../read/facts.ts";
import { MARKS, UNCERTAIN } from "../read/holders.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { initFileOf, isInEnvironment, isPythonFile, isStub } from "../source-files.ts";
import { alembicEntries, commandEntries, packagingEntries } from "./declared.ts";
import { appEntries } from "./django.ts";
import { moduleNamedBy } from "./named-modules.ts";

const TOOL_FILE =
  /(?:^|\/)(?:setup|noxfile|fabfile|hatch_build|pdm_build|gunicorn[._]conf|docs?\/(?:.+\/)?conf)\.py$/;
/** The steps of behave, the hooks of Cookiecutter, and benchmarks. */
const LOADED_BY_TOOL =
  /^(?:tests?\/)?(?:features\/(?:steps\/[^/]+|environment\.py)$|hooks\/(?:pre|post)_\w+\.py$|(?:\w+_)?benchmarks\/)/;
const SERVER_NAME = /^(?:manage|wsgi|asgi)\.py$/;

const sources: Derivation<string[]> = {
  compute: ({ tree }) => tree.files.filter((path) => isPythonFile(path) && !isInEnvironment(tree, path)),
};

export const usage: Usage = { entryPoints, executables: loadedByComputedName, loadsOf };

function entryPoints(project: Project): EntryPoint[] {
  const files = project.derive(sources);
  if (files.length === 0) return [];
  const { projects } = resolverOf(project).finder;
  const ownerOf = (file: string) => projects.around(file)[0]!;
  const programs = [
    ...projects.all.flatMap((each) => packagingEntries(project, each)),
    ...files
      .filter((file) => SERVER_NAME.test(basename(file)))
      .map((file) => ({ file, reason: "a server's entry point, according to its name" })),
  ];
  const others = [
    ...commandEntries(project),
    ...appEntries(project, files),
    ...alembicEntries(project),
    ...files.filter((file) => isScript(project, file)).map((file) => ({ file, reason: "a script" })),
  ];
  const support = files.flatMap((file) => {
    const reason = whySupport(project, file, relativePath(ownerOf(file).folder, file));
    return reason === undefined ? [] : { file, reason, isSupport: true };
  });

  // The users of a library are in other repositories. Its scripts do not show which of its modules are used.
  const supporting = new Set(support.map(({ file }) => file));
  const served = [...programs, ...others.filter(({ reason }) => reason.startsWith("run by"))];
  const applications = new Set(
    served.filter(({ file }) => !supporting.has(file)).map(({ file }) => ownerOf(file)),
  );
  const isInLibrary = (file: string): boolean =>
    ownerOf(file).package?.manifest["build-system"] !== undefined && !applications.has(ownerOf(file));
  return [
    ...support,
    ...[...programs, ...others].map((entry) => ({
      ...entry,
      isSupport: supporting.has(entry.file) || isInLibrary(entry.file),
    })),
  ];
}

function isScript(project: Project, file: string): boolean {
  return (
    basename(file) === "__main__.py" || callsIn(project, file).some(({ callee }) => callee === MARKS.script)
  );
}

function whySupport({ tree }: Project, file: string, inProject: string): string | undefined {
  if (isStub(file) && !tree.hasFile(file.slice(0, -1))) return "a type declaration file";
  if (LOADED_BY_TOOL.test(inProject) || file.includes("{{")) return "loaded by a tool, according to its path";
  const isLoose = !initFileOf(tree, dirname(file));
  if (isLoose && TOOL_FILE.test(file)) return "a tool's config, according to its name";
  if (isLoose && roleOf(file) === "script") return "a script, according to its folder";
  // `__init__.py` and `__main__.py` are ordinary names here.
  return basename(file).startsWith("__") && roleOf(file) === undefined
    ? undefined
    : supportReason(file, inProject);
}

function loadsOf(project: Project, from: string): Use[] {
  if (!isPythonFile(from)) return [];
  const { tree } = project;
  const implied = (to: string, via: string): Use => ({ from, to, via, specifier: basename(to), start: 0 });
  const init = ancestors(from)
    .map((folder) => initFileOf(tree, folder))
    .find((file) => file !== undefined && file !== from);
  const named = callsIn(project, from).flatMap(({ callee, argument, start }) => {
    if (argument === undefined || callee === MARKS.computedImport) return [];
    const to = moduleNamedBy(project, from, argument)?.file;
    const via = callee === UNCERTAIN ? "a module name in a string" : `a string for \`${callee}\``;
    return to === undefined || to === from ? [] : { from, to, via, specifier: argument, start };
  });
  return [
    ...named,
    ...strings(init).map((to) => implied(to, "the import of its package")),
    ...[`${from}i`].filter((stub) => tree.hasFile(stub)).map((to) => implied(to, "its stub")),
  ];
}

/**
 * Which of the unreached files `pkgutil` or a computed `import_module` may load. This also gives a notice about them.
 */
function loadedByComputedName(project: Project, unreached: readonly string[]): EntryPoint[] {
  const open = new Set(unreached.filter(isPythonFile));
  if (open.size === 0) return [];
  return project.derive(sources).flatMap((holder) =>
    foldersLoadedBy(project, holder).flatMap((folder) => {
      const files = [...open].filter((file) => isWithin(file, folder));
      for (const file of files) open.delete(file);
      if (files.length > 0) {
        const message = `this file may load modules in ${childPath(folder, "")} by a computed name. Nothing imports ${plural(files.length, "file")} in that folder, but espalier cannot tell whether ${files.length === 1 ? "it is" : "they are"} unused`;
        project.notice({ path: holder, message });
      }
      return files.map((file) => ({
        file,
        reason: `in a package that ${holder} may load by a computed name`,
      }));
    }),
  );
}

/** The package whose name is written out, or else the file's own package. */
function foldersLoadedBy(project: Project, holder: string): string[] {
  const own = initFileOf(project.tree, dirname(holder)) ? [dirname(holder)] : [];
  return callsIn(project, holder).flatMap(({ callee, argument = "" }) => {
    if (callee === MARKS.listsModules) return [...own, ...packagesListedBy(project, holder)];
    if (callee !== MARKS.computedImport) return [];
    const name = argument.slice(0, Math.max(argument.lastIndexOf("."), 0));
    return /\w/.test(name) ? (moduleNamedBy(project, holder, name)?.folders ?? []) : own;
  });
}

/** The packages in calls such as `iter_modules(shop.plugins.__path__)`. */
function packagesListedBy(project: Project, holder: string): string[] {
  const names = project.text(holder)?.match(/\w+(?=\.__path__)/g) ?? [];
  return project.tree.folders.filter((folder) => names.includes(basename(folder) as never));
}
