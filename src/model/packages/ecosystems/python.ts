// Python's projects: what pyproject.toml, setup.cfg, setup.py and requirements files declare. None of them is run.
import { isRecord } from "../../../support/collections.ts";
import { basename, childPath, dirname } from "../../../support/paths.ts";
import type { Project } from "../../project/project.ts";
import { readIniObject, readTomlObject, strings } from "../json.ts";
import type { Ecosystem, Manifest } from "../package.ts";

const REQUIREMENT = /^\s*([A-Za-z\d][\w.-]*)\s*(?:\[[^\]]*\])?\s*((?:[<>=!~;@(#].*)?)$/;
const REQUIREMENTS_FILE = /(?:^|\/)(?:[\w.-]*requirements[\w.-]*|requirements\/[\w.-]+)\.(?:txt|in)$/;
const FOR_DEVELOPMENT = /dev|test|doc|lint|local|typing|\bci\b/;

export const python: Ecosystem = {
  manifests: ["pyproject.toml", "setup.cfg", "setup.py", "manage.py", "requirements.txt"],
  alsoReads: isRequirementsFile,

  read(project, paths) {
    const folder = dirname(paths[0]!);
    const manifest = paths[0]!.endsWith(".toml") ? readTomlObject(project, paths[0]!) : {};
    const setupCfg = iniIn(project, folder, "setup.cfg");
    const setupPy = textIn(project, folder, "setup.py");
    const at = (path: string): unknown => valueAt(manifest, path);
    const lists = requirementsFiles(project, folder);
    const listed = (forDevelopment: boolean): string[] =>
      lists
        .filter((path) => FOR_DEVELOPMENT.test(basename(path)) === forDevelopment)
        .flatMap((path) => linesOf(project.text(path)));

    const installRequires =
      /install_requires\s*=\s*\[((?:"[^"]*"|'[^']*'|[^\]"'])*)/.exec(setupPy)?.[1] ?? "";
    const production = [
      ...strings(at("project.dependencies")),
      ...keysOf(at("tool.poetry.dependencies")).filter((name) => name !== "python"),
      ...linesOf(valueAt(setupCfg, "options.install_requires")),
      ...Array.from(installRequires.matchAll(/"([^"]*)"|'([^']*)'/g), (match) => match[1] ?? match[2]!),
      ...listed(false),
    ];
    const dev = [
      ...[at("dependency-groups"), at("tool.pdm.dev-dependencies")].flatMap(valuesOf).flatMap(strings),
      ...strings(at("tool.uv.dev-dependencies")),
      ...keysOf(at("tool.poetry.dev-dependencies")),
      ...valuesOf(at("tool.poetry.group")).flatMap((group) => keysOf(valueAt(group, "dependencies"))),
      ...listed(true),
    ];
    const optional = [
      ...valuesOf(at("project.optional-dependencies")).flatMap(strings),
      ...valuesOf(setupCfg["options.extras_require"]).flatMap(linesOf),
    ];
    const dependencies = {
      production: rangesIn(production),
      dev: rangesIn(dev),
      optional: rangesIn(optional),
    };
    return { manifest, name: declaredName(manifest, setupCfg), dependencies };
  },
};

export function isRequirementsFile(path: string): boolean {
  return path.includes("requirements") && REQUIREMENTS_FILE.test(path);
}

function requirementsFiles({ tree }: Project, folder: string): string[] {
  return [folder, childPath(folder, "requirements")]
    .flatMap((each) => tree.filesIn(each))
    .filter(isRequirementsFile);
}

export function declaredName(pyproject: Manifest, setupCfg: Manifest): string | undefined {
  const names = [
    valueAt(pyproject, "project.name"),
    valueAt(pyproject, "tool.poetry.name"),
    valueAt(setupCfg, "metadata.name"),
  ];
  return strings(names)[0];
}

/** The form in which the names of distributions are compared: `Flask-Login` is `flask_login`. */
export function normalName(name: string): string {
  return name.replace(/[-_.]+/g, "_").toLowerCase();
}

function rangesIn(requirements: readonly string[]): Map<string, string> {
  const matches = requirements.map((line) => REQUIREMENT.exec(line)).filter((match) => match !== null);
  return new Map(matches.map(([, name, range]) => [normalName(name!), range!.replace(/\s*#.*/, "")]));
}

/** The value at a path of keys such as `tool.poetry.name`. */
export function valueAt(data: unknown, path: string): unknown {
  return path.split(".").reduce((value, key) => (isRecord(value) ? value[key] : undefined), data);
}

export const keysOf = (table: unknown): string[] => (isRecord(table) ? Object.keys(table) : []);
export const valuesOf = (table: unknown): unknown[] => (isRecord(table) ? Object.values(table) : []);
export const linesOf = (text: unknown): string[] => (typeof text === "string" ? text.split(/\r\n?|\n/) : []);

/** Empty if the folder has no such file. */
export function textIn(project: Project, folder: string, name: string): string {
  const path = childPath(folder, name);
  return (project.tree.hasFile(path) ? project.text(path) : undefined) ?? "";
}

/** By section and then by key. Empty if the folder has no such file. */
export function iniIn(project: Project, folder: string, name: string): Manifest {
  const path = childPath(folder, name);
  return project.tree.hasFile(path) ? readIniObject(project, path) : {};
}
