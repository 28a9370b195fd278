import { workspacePackages } from "../model/packages/workspaces.ts";
import type { Project } from "../model/project/project.ts";
import type { Boundary } from "../kind/boundary.ts";
import { groupBy } from "../support/collections.ts";
import { ancestors, dirname } from "../support/paths.ts";

export interface FileGroup {
  name: string;
  folder: string;
  files: string[];
}

/** A diagram with fewer boxes than this shows too little, so large unclassified folders are split into subfolders. */
const LEAST_MODULES = 8;

const ROOT_FILES = "(root files)";

/**
 * Divides the files into modules: the outermost folders whose files are all in the same part of the
 * architecture and in the same workspace package.
 */
export function findModules(
  project: Project,
  files: readonly string[],
  boundary: Pick<Boundary<unknown>, "partsOf"> | undefined,
): FileGroup[] {
  const packages = new Set(workspacePackages(project).map(({ folder }) => folder));
  const places = new Map(
    files.map((file) => {
      const parts = boundary?.partsOf(file) ?? [];
      const owner = ancestors(file).find((folder) => packages.has(folder));
      return [file, parts.length === 0 && owner === undefined ? "" : JSON.stringify([owner, parts])];
    }),
  );
  const placeOf = (file: string): string => places.get(file)!;

  function open({ folder, files: held }: FileGroup): FileGroup[] {
    const nameOf = (file: string): string => {
      if (dirname(file) !== folder) return file.slice(0, file.indexOf("/", folder.length + 1));
      if (placeOf(file) !== "") return file;
      return folder === "" ? ROOT_FILES : `${folder}/*`;
    };
    return [...groupBy(held, nameOf)].flatMap(([name, own]) => {
      const group = { name, folder: dirname(own[0]!) === folder ? folder : name, files: own };
      return own.every((file) => placeOf(file) === placeOf(own[0]!)) ? [group] : open(group);
    });
  }

  let modules = open({ name: "", folder: "", files: [...files] });
  while (modules.length < LEAST_MODULES) {
    const [largest] = modules
      .filter(
        ({ folder, files: held }) =>
          placeOf(held[0]!) === "" && held.some((file) => dirname(file) !== folder),
      )
      .sort((a, b) => b.files.length - a.files.length);
    if (!largest) break;
    modules = modules.flatMap((module) => (module === largest ? open(module) : module));
  }
  return modules;
}
