// The folders from which a project's absolute imports start.
import { isRecord } from "../../../../support/collections.ts";
import { childPath, dirname, joinPath } from "../../../../support/paths.ts";
import { iniIn, keysOf, linesOf, textIn, valueAt } from "../../../packages/ecosystems/python.ts";
import { strings } from "../../../packages/json.ts";
import type { Manifest } from "../../../packages/package.ts";
import type { Project } from "../../../project/project.ts";
import { initFileOf } from "../source-files.ts";

/** Where each of pytest's INI files has its settings. */
export const PYTEST_SECTIONS = { "pytest.ini": "pytest", "tox.ini": "pytest", "setup.cfg": "tool:pytest" };

const wordsOf = (value: unknown): string[] => strings(value).flatMap((text) => text.match(/\S+/g) ?? []);

/** The roots that exist, in the order in which they are searched. */
export function rootsOf(project: Project, folder: string, pyproject: Manifest): string[] {
  const tool = (path: string): unknown => valueAt(pyproject.tool, path);
  const setupCfg = iniIn(project, folder, "setup.cfg");
  const poetryPackages = tool("poetry.packages");
  const written = [
    // The key for all packages is the empty string.
    ...strings(tool("setuptools.package-dir.")),
    ...strings(tool("setuptools.packages.find.where")),
    ...(Array.isArray(poetryPackages) ? poetryPackages : []).flatMap((entry) =>
      strings(valueAt(entry, "from") ?? "."),
    ),
    ...["hatch.build.targets.wheel", "hatch.build"].flatMap((table) => {
      const sources = tool(`${table}.sources`);
      const parents = strings(tool(`${table}.packages`)).map((path) => dirname(joinPath(path)));
      return [...parents, ...(isRecord(sources) ? keysOf(sources) : strings(sources))];
    }),
    ...["pdm.build.package-dir", "uv.build-backend.module-root", "maturin.python-source"].flatMap((key) =>
      strings(tool(key)),
    ),
    ...linesOf(valueAt(setupCfg, "options.package_dir")).flatMap(
      (line) => /^=\s*(\S+)/.exec(line)?.[1] ?? [],
    ),
    ...wordsOf(valueAt(setupCfg["options.packages.find"], "where")),
    ...strings(
      /package_dir\s*=\s*\{\s*(?:""|'')\s*:\s*["']([^"']+)/.exec(textIn(project, folder, "setup.py"))?.[1],
    ),
    ...pytestSetting(project, folder, pyproject, "pythonpath"),
    ...(initFileOf(project.tree, childPath(folder, "src")) ? [] : ["src"]),
    ".",
  ];
  return [...new Set(written.map((root) => joinPath(folder, root)))].filter((root) =>
    project.tree.hasFolder(root),
  );
}

/** The words of one of pytest's settings, from all the files that can have it. */
function pytestSetting(project: Project, folder: string, pyproject: Manifest, key: string): string[] {
  const tables = [
    valueAt(pyproject, "tool.pytest.ini_options"),
    valueAt(pyproject, "tool.pytest"),
    ...Object.entries(PYTEST_SECTIONS).map(([name, section]) => iniIn(project, folder, name)[section]),
  ];
  return tables.flatMap((table) => wordsOf(valueAt(table, key)));
}
