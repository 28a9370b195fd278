// Every file that is in use without being imported.
import { groupBy } from "../../../../support/collections.ts";
import { basename, dirname, relativePath } from "../../../../support/paths.ts";
import { frameworksOf, onceForEach } from "../frameworks/frameworks.ts";
import { isInstalledFile, isInToolFolder, roleOf, TEST_ENDING } from "../../../project/roles.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isMdxFile, isSourceFile } from "../source-files.ts";
import { globIndexes } from "../../../project/find-paths.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { entriesOfCommandFiles } from "./commands.ts";
import { entriesNamedBy, entriesOfFramework, entriesOfTsconfig } from "./configs.ts";
import type { EntryPoint } from "../../entry-point.ts";
import { entriesOfManifest } from "./manifests.ts";
import { packagesOf } from "../../../packages/packages.ts";
import { isNpmManifest } from "../../../packages/ecosystems/javascript.ts";
import { dependencyNames, type Package } from "../../../packages/package.ts";

/** How the configs of tools are named, whichever tool it is. */
const CONFIG_NAME =
  /\.(?:config|conf|setup)\.|^\.\w[\w-]*rc(?:\.|$)|^(?:[Gg]ulp|[Gg]runt|danger|plop)file\.|^(?:nodemon|pm2|cdk|jsr|typedoc|firebase|fly|render|serverless)\.(?:json|toml|ya?ml)$/;
const READABLE = /\.(?:[cm]?[jt]s|jsonc?|ya?ml|toml)$|^\.[\w-]+$/;
const DATA_FILE = /(?:^|\/)([\w-]+)\.(?:jsonc?|ya?ml|toml)$/;
const NAMED_FILE = /(?:^|\/)([\w-]+)\.(?:jsonc?|ya?ml|toml|[cm]?[jt]s)$/;
/** In a folder of tests, these are tests and the samples that tests read. */
const PLAIN_TEST_NAME = /(?:\/|[_-])(?:test|spec|setup)\.\w+$/;
const SAMPLE_FOLDER = /\/(?:samples?|cases|inputs?|outputs?|expected|snapshots|[\w-]*fixture[\w-]*)\//;
const TSCONFIG = /(?:^|\/)tsconfig[^/]*\.json$/;
/** Among a product's sources, a folder of such a name is a feature like any other. */
const EXAMPLE_FOLDER = /^(?:examples?|demos?|(?!(?:src|app|lib|components)\/).+\/examples)\//;
/** What lies there is served or copied as it is. */
const ASSET_FOLDER = /^(?:public|static)\//;
const EXAMPLE_IN_DOCS = /(?:^|\/)docs?\/(?:.+\/)?(?:examples?|demos?)\//;
const HIDDEN = /(?:^|\/)\.[^/]/;

const all: Derivation<readonly EntryPoint[]> = {
  compute(project) {
    const files = project.tree.files.filter((file) => !isInstalledFile(file));
    const frameworks = frameworksOf(project).all;
    const packages = packagesOf(project).all.filter(({ manifestPath }) => isNpmManifest(manifestPath));
    const started = [
      ...entriesMatching(project, project.options.declared?.entryPoints ?? [], "listed in `entry_points`"),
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
    // A file has one reason, and to serve the product is the better one.
    return Array.from(
      groupBy(entries, ({ file }) => file).values(),
      (reasons) =>
        reasons.find(({ isSupport, file }) => !isSupport && !TEST_ENDING.test(file)) ?? reasons[0]!,
    );
  },
};

export function entryPoints(project: Project): readonly EntryPoint[] {
  return project.derive(all);
}

export function entriesMatching(project: Project, globs: readonly string[], reason: string): EntryPoint[] {
  return globs.length > 0
    ? globIndexes(project)
        .files.matching(globs)
        .map((file) => ({ file, reason }))
    : [];
}

/** The paths in espalier's own config are what it judges. */
function isToolConfig(project: Project, path: string): boolean {
  const name = basename(path);
  const isNamedSo = CONFIG_NAME.test(name) ? READABLE.test(name) : isNamedAfterTool(project, path);
  return isNamedSo && !name.includes("espalier") && roleOf(path) !== "fixture";
}

/** As `typedoc.json` is, where `typedoc` or `@some/typedoc` is a development dependency. A script must lie beside the manifest. */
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

function isBuildScript(path: string): boolean {
  return (
    roleOf(path) === "script" ||
    /[/-]config\.\w+$/.test(path) ||
    /(?:^|\/)(?:tools|tasks|build|bundle|esbuild)[./-]/.test(path)
  );
}

/** What tools and people find by its name or its folder, whatever the framework. */
function supportEntry(project: Project, file: string): EntryPoint | undefined {
  const reason = isMdxFile(file) ? "an MDX page" : isSourceFile(file) && supportReason(project, file);
  return reason ? { file, reason, isSupport: true } : undefined;
}

function supportReason(project: Project, file: string): string | undefined {
  if (TEST_ENDING.test(file) || isInToolFolder(file)) return "a test or a story, by its name";
  if (CONFIG_NAME.test(basename(file)) || HIDDEN.test(file) || isNamedAfterTool(project, file))
    return "a tool's config, by its name";
  const role = roleOf(file);
  if (role === "test" && PLAIN_TEST_NAME.test(file)) return "a test, by its name";
  if (role === "fixture" || (role === "test" && SAMPLE_FOLDER.test(file))) return "a fixture";
  const inPackage = relativePath(packagesOf(project).folderOf(file), file);
  if (ASSET_FOLDER.test(inPackage)) return "a static file";
  const isExample = role === "example" && (EXAMPLE_FOLDER.test(inPackage) || EXAMPLE_IN_DOCS.test(file));
  return isExample ? "an example" : undefined;
}
