// Files that are probably entry points. They are looked for only when imports and loads leave some file unreached.
import { basename, dirname, joinPath } from "../../../../support/paths.ts";
import { strings } from "../../../packages/json.ts";
import type { Package } from "../../../packages/package.ts";
import { packagesOf } from "../../../packages/packages.ts";
import type { Project } from "../../../project/project.ts";
import { packageNameOf } from "../../../packages/ecosystems/javascript.ts";
import { concluded } from "../../../project/conclusions.ts";
import { isTestFile } from "../../../project/roles.ts";
import { passingText } from "../../paths/readers.ts";
import type { EntryPoint } from "../../usage.ts";
import { importedNames, importsOf } from "../imports.ts";
import { isRelativeSpecifier } from "../resolve/specifiers.ts";
import { isSourceFile, SCRIPT_EXTENSION } from "../source-files.ts";
import { entriesNamedBy } from "./configs.ts";
import { filesMatching, isGlob, isSourceRoot, sourcesInFolder } from "./written-paths.ts";

const CONTAINER_FILE = /^(?:(?:docker-)?compose.*\.ya?ml|.*(?:[Dd]ocker|Container)file(?:\.[\w-]+)?)$/;
/** The source of a volume, or of Docker's `COPY`. */
const SHIPPED_FOLDER =
  /^[ \t]*(?:-[ \t]*["']?(\.[\w./-]+):\/|source:[ \t]*["']?(\.[\w./-]+)|(?:COPY|ADD)(?: --(?!from)\S+)* ([\w./-]+) )/gm;

/** `isOpen` is true for a file that is not known to be in use. */
export function likelyEntries(project: Project, isOpen: (file: string) => boolean): EntryPoint[][] {
  const { all } = packagesOf(project);
  const configs = [...new Set(["", ...all.map(({ folder }) => folder)])]
    .flatMap((folder) => project.tree.filesIn(folder))
    .filter((file) => SCRIPT_EXTENSION.test(file) && isOpen(file) && hasShapeOfConfig(project, file))
    .flatMap((file) => [
      { file, reason: "a tool's config, according to its exports" },
      ...entriesNamedBy(project, file),
    ]);
  return [
    ...configs.map((entry) => [entry]),
    ...concluded(project, "mentions", "", () => shippedGroups(project)),
  ];
}

function shippedGroups(project: Project): EntryPoint[][] {
  const containers = project.tree.files.filter(
    (file) => /ompose|erfile/.test(file) && CONTAINER_FILE.test(basename(file)),
  );
  return [
    ...packagesOf(project).all.flatMap((owner) => publishedGroups(project, owner)),
    ...containers.flatMap((file) => shippedFolders(project, file)),
  ];
}

const CONFIG_HELPER = /^(?:define|create|build|make|with)\w*Config(?:uration)?$/;
const CONFIG_TYPE = /Config(?:uration)?$/;
const EXPORTS_DEFAULT = /^(?:export default|module\.exports\s*=|export\s*=)/m;
const DOCUMENTED_TYPE = /@(?:type|satisfies)\s*\{\s*import\(["']([^"']+)["']\)\.\w*Config(?:uration)?\b/;
const REQUIRED_HELPER = /\bdefine\w*Config\b[^=;]*=\s*require\(["']([^"']+)["']\)/;

/** Whether the file has a default export, and imports a package's `defineConfig` or the type of its config. */
function hasShapeOfConfig(project: Project, file: string): boolean {
  const text = passingText(project, file);
  if (!text.includes("Config") || !EXPORTS_DEFAULT.test(text)) return false;
  const isPackage = (specifier = "."): boolean =>
    !isRelativeSpecifier(specifier) && packageNameOf(specifier) !== undefined;
  return (
    [DOCUMENTED_TYPE, REQUIRED_HELPER].some((pattern) => isPackage(pattern.exec(text)?.[1])) ||
    importsOf(project, file).some(
      (edge) =>
        isPackage(edge.specifier) &&
        importedNames(project, edge).some(({ imported, typeOnly }) =>
          (typeOnly ? CONFIG_TYPE : CONFIG_HELPER).test(imported),
        ),
    )
  );
}

/** One group for each item of `files`. */
function publishedGroups(project: Project, { folder, manifest, manifestPath }: Package): EntryPoint[][] {
  const items = manifest.private === true ? [] : strings(manifest.files);
  const filesOf = (item: string): string[] => {
    const plain = item.replace(/\/\*\*(?:\/\*)?$/, "");
    const path = joinPath(folder, plain);
    if (!isGlob(plain))
      return project.tree.hasFolder(path)
        ? sourcesInFolder(project, path)
        : [path].filter((file) => project.tree.hasFile(file));
    const top = joinPath(folder, dirname(plain.replace(/[*{].*/, "x")));
    return plain.includes("**") && isSourceRoot(project, top) ? [] : filesMatching(project, folder, plain);
  };
  const excluded = new Set(items.flatMap((item) => (item.startsWith("!") ? filesOf(item.slice(1)) : [])));
  return items
    .filter((item) => !item.startsWith("!"))
    .map((item) =>
      filesOf(item)
        .filter((file) => isSourceFile(file) && !isTestFile(file) && !excluded.has(file))
        .map((file) => ({ file, reason: `published by \`files\` of ${manifestPath}` })),
    );
}

function shippedFolders(project: Project, holder: string): EntryPoint[][] {
  return Array.from((project.text(holder) ?? "").matchAll(SHIPPED_FOLDER), ([, volume, source, copied]) => {
    const folder = [dirname(holder), ""]
      .map((base) => joinPath(base, (volume ?? source ?? copied)!))
      .find((path) => project.tree.hasFolder(path));
    const files = folder === undefined ? [] : sourcesInFolder(project, folder);
    return files.map((file) => ({ file, reason: `in a folder that ${holder} ships` }));
  });
}
