// The Python projects of a repository, with their source roots.
import { ancestors, childPath } from "../../../../support/paths.ts";
import { declaredName, iniIn, normalName, textIn } from "../../../packages/ecosystems/python.ts";
import { dependencyNames, type Package } from "../../../packages/package.ts";
import { packagesOf } from "../../../packages/packages.ts";
import type { Project } from "../../../project/project.ts";
import { initFileOf, isInEnvironment } from "../source-files.ts";
import { rootsOf } from "./roots.ts";

export interface PythonProject {
  readonly folder: string;
  /** Undefined for a repository's root that has no manifest. */
  readonly package: Package | undefined;
  /** As `normalName` writes it. Undefined if no manifest gives one. */
  readonly name: string | undefined;
  readonly roots: readonly string[];
  readonly dependencies: ReadonlySet<string>;
  /** It builds extension modules, which have no Python file. */
  readonly isCompiled: boolean;
}

const BUILDS_EXTENSIONS =
  /maturin|cython|ext[-_]modules|scikit[-_]build|meson[-_]?py|setuptools[-_]rust|pybind11/i;

export class PythonProjects {
  readonly all: readonly PythonProject[];
  readonly #byFolder: ReadonlyMap<string, PythonProject>;

  constructor(project: Project) {
    const { tree } = project;
    const packages = packagesOf(project, "python");
    // A `setup.py` inside a package may be an ordinary module, and a requirements file there may be data.
    const isProject = ({ folder, manifestPath }: Package): boolean =>
      !isInEnvironment(tree, manifestPath) &&
      (manifestPath.endsWith(".toml") ||
        tree.hasFile(childPath(folder, "manage.py")) ||
        !initFileOf(tree, folder));
    const folders = new Set(["", ...packages.all.filter(isProject).map(({ folder }) => folder)]);
    this.all = [...folders].map((folder) => describe(project, folder, packages.at(folder)));
    this.#byFolder = new Map(this.all.map((each) => [each.folder, each]));
  }

  /** The projects that contain a file, the innermost first. The last is the root of the repository. */
  around(file: string): PythonProject[] {
    return ancestors(file).flatMap((folder) => this.#byFolder.get(folder) ?? []);
  }
}

function describe(project: Project, folder: string, found: Package | undefined): PythonProject {
  const manifest = found?.manifest ?? {};
  const name = declaredName(manifest, iniIn(project, folder, "setup.cfg"));
  return {
    folder,
    package: found,
    name: name && normalName(name),
    roots: rootsOf(project, folder, manifest),
    dependencies: new Set(found && dependencyNames(found)),
    isCompiled: ["pyproject.toml", "setup.py"].some((file) =>
      BUILDS_EXTENSIONS.test(textIn(project, folder, file)),
    ),
  };
}
