// Why a Go import could not be resolved, and what to do about it.
import { basename, childPath, dirname, isWithin } from "../../../../support/paths.ts";
import { nearest } from "../../../../support/spelling.ts";
import { packagesOf } from "../../../packages/packages.ts";
import type { Project } from "../../../project/project.ts";
import { absentFiles } from "../../../project/sparse-checkout.ts";
import { absentSubmodules } from "../../../project/submodules.ts";
import type { Cause, Explanation, Import } from "../../import.ts";
import { importPathOf } from "./modules.ts";
import { resolverOf } from "./resolver.ts";

function lookUp(project: Project, { from, specifier }: Import) {
  const resolver = resolverOf(project);
  const importer = resolver.modules.around(dirname(from))!;
  return { resolver, importer, found: resolver.locate(importer, specifier) };
}

export function causeOf(project: Project, edge: Import): Cause {
  const { importer, found } = lookUp(project, edge);
  if (found.is !== "missing")
    return importer.brokenFile
      ? { is: "unknown", because: `${importer.brokenFile} is broken` }
      : { is: "broken" };
  const isAbsent =
    absentSubmodules(project).some((folder) => isWithin(found.folder, folder)) ||
    absentFiles(project).some((file) => dirname(file) === found.folder);
  return { is: isAbsent ? "absent" : "broken" };
}

export function explainUnresolved(project: Project, edge: Import): Explanation {
  const { resolver, importer, found } = lookUp(project, edge);
  const { specifier } = edge;
  const problem = `cannot resolve "${specifier}"`;
  const manifest = childPath(importer.folder, "go.mod");
  if (specifier.startsWith("."))
    return {
      message: `${problem}: a Go module cannot have relative imports`,
      help: `Write the full import path, which starts with \`${importer.path}\`.`,
    };
  const other = packagesOf(project, "go").all.findLast(({ name }) => isWithin(specifier, name));
  if (other && !importer.providers.some(({ path }) => path === other.name))
    return {
      message: `${problem}: it is in the module of ${other.manifestPath}, which ${manifest} does not require`,
      help: `Add \`require\` and \`replace\` lines to ${manifest}, or list both modules in a go.work file.`,
    };
  if (found.is !== "missing")
    return {
      message: `${problem}: ${manifest} requires no module that provides it`,
      help: "Correct the path, or run `go mod tidy`.",
    };

  const { folder, module } = found;
  const packages = [...new Set(resolver.sources.map(dirname))].filter((each) =>
    isWithin(each, module.folder),
  );
  const meant = packages.find((each) => each !== folder && each.toLowerCase() === folder.toLowerCase());
  if (meant !== undefined) {
    const corrected = importPathOf(module, meant);
    return {
      message: `"${specifier}" has the wrong letter case: the folder is ${meant}`,
      help: `Write "${corrected}".`,
      corrected,
    };
  }
  const guess =
    packages.find((each) => each !== folder && basename(each) === basename(folder)) ??
    nearest(folder, packages);
  return {
    message: `${problem}: ${project.tree.hasFolder(folder) ? `${folder || "the root folder"} has no Go file` : `there is no folder ${folder}`}`,
    help:
      guess === undefined
        ? "Correct the path, or restore the package."
        : `Did you mean "${importPathOf(module, guess)}"?`,
  };
}
