// The packages and workspaces of npm, Yarn, Bun, pnpm, Lerna and Deno.
import { isRecord } from "../../../support/collections.ts";
import { describeError } from "../../../support/errors.ts";
import { basename, childPath } from "../../../support/paths.ts";
import { matchGlobs } from "../../../support/patterns/glob.ts";
import { readIfThere, readJsonObject, readYamlObject, strings } from "../json.ts";
import type { Ecosystem, Manifest } from "../package.ts";

/** pnpm reads package.yaml as it reads package.json. */
export const NPM_MANIFESTS = ["package.json", "package.yaml"];
export const DENO_CONFIGS = ["deno.json", "deno.jsonc"];

/** The key of each section in package.json. */
export const NPM_FIELDS = {
  production: "dependencies",
  dev: "devDependencies",
  peer: "peerDependencies",
  optional: "optionalDependencies",
} as const;

const PACKAGE_NAME = /^(?:@[\w~][\w.~-]*\/)?\w[\w.~-]*(?=$|[/?:])/;
const UNLISTED = "the workspace's packages could not be listed";

export const javascript: Ecosystem = {
  manifests: [...NPM_MANIFESTS, ...DENO_CONFIGS],
  workspaceFiles: ["pnpm-workspace.yaml", "lerna.json"],

  read(project, paths) {
    const path = paths[0]!;
    const manifest = path.endsWith(".yaml")
      ? readYamlObject(project, path, "the file could not be read")
      : readJsonObject(project, path);
    const mapped = paths
      .filter((each) => !isNpmManifest(each))
      .flatMap((each) => rangesIn(readJsonObject(project, each).imports))
      // In `"ui": "npm:preact@10"`, the value has the package's real name.
      .map(([key, target]) => [/^(?:npm|jsr):\/?(@?[^@]+)/.exec(target)?.[1] ?? key, target] as const);
    const listed = Object.entries(NPM_FIELDS).map(
      ([section, field]) => [section, new Map(rangesIn(manifest[field]))] as const,
    );
    const dependencies = { ...Object.fromEntries(listed), mapped: new Map(mapped) };
    return { manifest, name: strings([manifest.name])[0], dependencies };
  },

  /** Uses pnpm's list, or else the manifest's, or else Lerna's. Deno's list is added to any of them. */
  members(project, folder, manifest) {
    const json = (name: string): Manifest => readIfThere(project, childPath(folder, name));
    const pnpmFile = childPath(folder, "pnpm-workspace.yaml");
    const pnpm = project.tree.hasFile(pnpmFile) ? readYamlObject(project, pnpmFile, UNLISTED) : {};
    const listed = pnpm.packages ?? manifest.workspaces ?? json("lerna.json").packages;
    const lists = [listed, ...DENO_CONFIGS.map((name) => json(name).workspace)];
    const globs = lists.flatMap((list) => strings(isRecord(list) ? (list.packages ?? list.members) : list));
    try {
      return globs.some((glob) => !glob.startsWith("!"))
        ? matchGlobs(globs.flatMap(withOwnFolder))
        : undefined;
    } catch (error) {
      project.notice({ path: folder, message: `${UNLISTED}: ${describeError(error)}` });
      return undefined;
    }
  },
};

/** YAML reads a range such as `15` as a number. */
function rangesIn(section: unknown): [name: string, range: string][] {
  return Object.entries(isRecord(section) ? section : {}).flatMap(([name, range]) =>
    typeof range === "string" || typeof range === "number" ? [[name, String(range)]] : [],
  );
}

/** Package managers match the path of the manifest, so `libs/**` also includes a package in `libs` itself. */
function withOwnFolder(glob: string): string[] {
  return glob.endsWith("/**") ? [glob, glob.slice(0, -3)] : [glob];
}

/** Whether the file has the fields of package.json. */
export function isNpmManifest(path: string): boolean {
  return NPM_MANIFESTS.includes(basename(path));
}

/** `@acme/ui` for `@acme/ui/button`. Undefined if the name is not a valid package name, such as `@/ui` or `~/ui`. */
export function packageNameOf(specifier: string): string | undefined {
  return PACKAGE_NAME.exec(specifier)?.[0];
}

export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, "$1__")}`;
}
