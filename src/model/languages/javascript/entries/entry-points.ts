// Every file that is in use without being imported.
import { groupBy } from "../../../../support/collections.ts";
import { basename, dirname, relativePath } from "../../../../support/paths.ts";
import { frameworksOf, onceForEach } from "../frameworks/frameworks.ts";
import {
  isBuildScript,
  isConfigName,
  isInstalledFile,
  roleOf,
  supportReason,
  TEST_ENDING,
  TOOL_CONFIG,
} from "../../../project/roles.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isMdxFile, isSourceFile } from "../source-files.ts";
import type { Project } from "../../../project/project.ts";
import { entriesOfCommandFiles } from "./commands.ts";
import { entriesNamedBy, entriesOfFramework, entriesOfTsconfig } from "./configs.ts";
import type { EntryPoint } from "../../usage.ts";
import { entriesOfManifest } from "./manifests.ts";
import { packagesOf } from "../../../packages/packages.ts";
import { isNpmManifest } from "../../../packages/ecosystems/javascript.ts";
import { dependencyNames, type Package } from "../../../packages/package.ts";
import { declaredEntries } from "../../listed-entries.ts";

const READABLE = /\.(?:[cm]?[jt]s|jsonc?|ya?ml|toml)$|^\.[\w-]+$/;
const DATA_FILE = /(?:^|\/)([\w-]+)\.(?:jsonc?|ya?ml|toml)$/;
const NAMED_FILE = /(?:^|\/)([\w-]+)\.(?:jsonc?|ya?ml|toml|[cm]?[jt]s)$/;
const TSCONFIG = /(?:^|\/)tsconfig[^/]*\.json$/;

export function findEntryPoints(project: Project): EntryPoint[] {
  const files = project.tree.files.filter((file) => !isInstalledFile(file));
  const frameworks = frameworksOf(project).all;
  const packages = packagesOf(project).all.filter(({ manifestPath }) => isNpmManifest(manifestPath));
  const started = [
    ...declaredEntries(project),
    ...frameworks.flatMap(entriesOfFramework),
    ...packages.flatMap((owner) => entriesOfManifest(project, owner)),
    ...entriesOfCommandFiles(project),
    ...files.filter((file) => file.endsWith(".html")).map((file) => ({ file, reason: "an HTML page" })),
  ];
  const described = new Set(
    frameworks.flatMap(({ configs }) => configs.flatMap(({ path, under }) => (under ? [] : path))),
  );
  const buildScripts = started
    .map(({ file }) => file)
    .filter((file) => isSourceFile(file) && isBuildScript(file));
  const holders = new Set([
    ...files.filter((file) => isToolConfig(project, file)),
    ...packages.map(({ manifestPath }) => manifestPath),
    ...buildScripts,
  ]);
  const entries: EntryPoint[] = [
    ...started,
    ...[...holders].flatMap((holder) => (described.has(holder) ? [] : entriesNamedBy(project, holder))),
    ...files.filter((file) => TSCONFIG.test(file)).flatMap((path) => entriesOfTsconfig(project, path)),
    ...files.flatMap((file) => supportEntry(project, file) ?? []),
  ];
  // A file keeps only one reason. A reason that makes it part of the product is preferred.
  return Array.from(
    groupBy(entries, ({ file }) => file).values(),
    (reasons) => reasons.find(({ isSupport, file }) => !isSupport && !TEST_ENDING.test(file)) ?? reasons[0]!,
  );
}

/** espalier's own config is left out, because its paths are files to check and not files to run. */
function isToolConfig(project: Project, path: string): boolean {
  const name = basename(path);
  const isNamedSo = isConfigName(name) ? READABLE.test(name) : isNamedAfterTool(project, path);
  return isNamedSo && !name.includes("espalier") && roleOf(path) !== "fixture";
}

/**
 * For example `typedoc.json`, if `typedoc` or `@some/typedoc` is a development dependency. A script must be next to the
 * manifest.
 */
function isNamedAfterTool(project: Project, path: string): boolean {
  const [, tool] = (packagesOf(project).at(dirname(path)) ? NAMED_FILE : DATA_FILE).exec(path) ?? [];
  const owner = tool === undefined ? undefined : resolverOf(project).packageOf(path);
  return owner !== undefined && toolNamesOf(owner).has(tool!);
}

const toolNamesOf = onceForEach(
  (owner: Package) =>
    new Set(
      dependencyNames(owner, ["dev"]).flatMap((name) => (name.startsWith("@types/") ? [] : basename(name))),
    ),
);

function supportEntry(project: Project, file: string): EntryPoint | undefined {
  if (isMdxFile(file)) return { file, reason: "an MDX page", isSupport: true };
  if (!isSourceFile(file)) return undefined;
  const reason =
    supportReason(file, relativePath(packagesOf(project).folderOf(file), file)) ??
    (isNamedAfterTool(project, file) ? TOOL_CONFIG : undefined);
  return reason ? { file, reason, isSupport: true } : undefined;
}
