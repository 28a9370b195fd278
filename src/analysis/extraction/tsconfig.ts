// The tsconfig.json of the new package. Bundlers compile a file by the nearest one, so it keeps the options that the code had.
import { isRelativeSpecifier, resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import type { Tsconfig } from "../../model/languages/javascript/resolve/tsconfig.ts";
import { TYPESCRIPT_EXTENSION } from "../../model/languages/javascript/source-files.ts";
import { readIfThere, strings } from "../../model/packages/json.ts";
import type { Manifest } from "../../model/packages/package.ts";
import type { Project } from "../../model/project/project.ts";
import { isTestOrSample } from "../../model/project/roles.ts";
import { isRecord } from "../../support/collections.ts";
import { dirname, joinPath, relativePath } from "../../support/paths.ts";

/** The options that name the app's own folders, or that are about its output. */
const OF_THE_APP =
  /^(?:paths|baseUrl|rootDirs?|typeRoots|plugins|out(?:Dir|File)|declarationDir|tsBuildInfoFile|incremental|composite|emitDeclarationOnly)$/;

/** The config that compiles the TypeScript among some files. */
export function tsconfigFor(project: Project, files: readonly string[]): Tsconfig | undefined {
  const typed = files.filter((file) => TYPESCRIPT_EXTENSION.test(file));
  const file = typed.find((each) => !isTestOrSample(each)) ?? typed[0];
  return file === undefined ? undefined : resolverOf(project).tsconfigOf(file);
}

function ownOptions(project: Project, { path }: Tsconfig): Manifest {
  const { compilerOptions } = readIfThere(project, path);
  return isRecord(compilerOptions) ? compilerOptions : {};
}

/** Whether a config's own text chooses the old way to find modules, which does not read `exports`. */
export function ignoresExports(project: Project, config: Tsconfig | undefined): boolean {
  if (!config) return false;
  const { moduleResolution, module } = ownOptions(project, config);
  return /^(?:node|node10|commonjs)$/i.test(strings(moduleResolution ?? module)[0] ?? "");
}

export interface NewTsconfig {
  extends?: string | string[];
  compilerOptions: Manifest;
  include?: string[];
}

export function tsconfigLike(
  project: Project,
  model: Tsconfig,
  folder: string,
  sources: string,
): NewTsconfig {
  const bases = strings(readIfThere(project, model.path).extends).flatMap((base) => {
    if (!isRelativeSpecifier(base)) return base;
    const path = joinPath(dirname(model.path), base);
    // A base that a framework generates, such as `.nuxt/tsconfig.json`, describes only the app.
    if (![path, `${path}.json`].some((each) => project.tree.hasFile(each))) return [];
    return relativePath(folder, path);
  });
  const kept = Object.entries(ownOptions(project, model)).flatMap(([key, value]) => {
    if (OF_THE_APP.test(key)) return [];
    return [
      [key, key === "types" ? strings(value).filter((each) => !isRelativeSpecifier(each)) : value] as const,
    ];
  });
  return {
    extends: bases.length > 1 ? bases : bases[0],
    compilerOptions: { ...Object.fromEntries(kept), noEmit: true },
    include: sources === folder ? undefined : [relativePath(folder, sources)],
  };
}
