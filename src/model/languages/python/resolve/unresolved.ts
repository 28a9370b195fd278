// Why a Python import could not be resolved, and what to do about it.
import { basename, childPath, stem } from "../../../../support/paths.ts";
import { nearest } from "../../../../support/spelling.ts";
import type { Project } from "../../../project/project.ts";
import type { Cause, Explanation, Import } from "../../import.ts";
import { readSource } from "../../source-facts.ts";
import { pythonFacts } from "../read/facts.ts";
import { isInitFile, isPythonFile } from "../source-files.ts";
import { findIn, splitSpecifier } from "./modules.ts";
import { resolverOf } from "./resolver.ts";

export function causeOf(project: Project, { from, specifier }: Import): Cause {
  const { finder } = resolverOf(project);
  const found = finder.find(from, specifier);
  const folder = found.is === "local" ? found.module.folders[0] : undefined;
  const isCompiled = folder !== undefined && finder.projects.around(childPath(folder, "x"))[0]!.isCompiled;
  return isCompiled
    ? { is: "unknown", because: "the project builds extension modules, and those have no Python file" }
    : { is: "broken" };
}

export function explainUnresolved(project: Project, edge: Import): Explanation {
  const { tree } = project;
  const { from, specifier } = edge;
  const resolver = resolverOf(project);
  const found = resolver.finder.find(from, specifier);
  const problem = `cannot resolve "${specifier}"`;
  const restore = "Correct the name, or restore the file.";
  if (found.is !== "local") return { message: problem, help: restore };

  const { file, folders } = found.module;
  const [folder] = folders;
  if (folder === undefined) {
    return file === undefined
      ? {
          message: `${problem}: it points outside the repository`,
          help: "Remove a dot, or use an absolute import.",
        }
      : { message: `${problem}: ${file} is not a package, so it has no submodules`, help: restore };
  }
  const name =
    found.missing[0] ?? namesTaken(project, edge).find((each) => !findIn(tree, folders, each)) ?? "";
  const modules = [
    ...tree.filesIn(folder).filter((path) => isPythonFile(path) && !isInitFile(path)),
    ...tree.foldersIn(folder),
  ];
  const meant = modules.find((path) => stem(path).toLowerCase() === name.toLowerCase());
  if (meant === undefined) {
    const guess = nearest(name, modules.map(stem));
    return {
      message: `${problem}: there is no module \`${name}\` in ${folder || "the root folder"}`,
      help: guess === undefined ? restore : `Did you mean \`${guess}\`?`,
    };
  }
  const { level, names } = splitSpecifier(specifier);
  const at = names.length - found.missing.length;
  const corrected =
    ".".repeat(level) + names.map((each, index) => (index === at ? stem(meant) : each)).join(".");
  // Without `from`, the code repeats the name wherever it uses the module, so changing only the import is not safe.
  const isSafe = found.missing.length > 0 && project.text(from)?.startsWith("from", edge.keywordStart);
  const works = resolver.resolve(from, corrected, []).every(({ target }) => target !== "unresolved");
  return {
    message: `\`${name}\` has the wrong letter case: the module is ${meant}`,
    help: `Write \`${stem(basename(meant))}\`. Python compares letter case on every system.`,
    corrected: isSafe && works ? corrected : undefined,
  };
}

function namesTaken(project: Project, { from, start }: Import): string[] {
  const facts = readSource(project, pythonFacts, from);
  return facts?.namesAt(facts.indexAt(start) ?? 0).map(({ imported }) => imported) ?? [];
}
