import { isRecord } from "../../../support/collections.ts";
import { isWithin, joinPath, relativePath } from "../../../support/paths.ts";
import { resolverOf } from "../../languages/javascript/resolve/resolver.ts";
import type { Move } from "../../languages/relocation.ts";

const EXTENSION = /(?:\.d)?\.\w+$/;
const BUNDLER = /\b(?:tsup|tsdown|rollup|rolldown|vite|esbuild|unbuild|webpack|parcel|microbundle)\b/;

/**
 * Where the build output that a manifest names will be once its source has moved. Only the compiler is known to
 * mirror its sources. Undefined if the source stays where it is in the package.
 */
export function builtFrom(
  { before, relocation }: Move,
  manifest: string,
  output: string,
): string | { problem: string } | undefined {
  const resolver = resolverOf(before);
  const owner = resolver.packageOf(manifest);
  const source = owner && resolver.sourceOf(owner, output);
  const moved = source === undefined ? undefined : relocation.moves.get(source);
  if (!owner || source === undefined || moved === undefined || source === output) return undefined;
  const along = (folder: string): string => relocation.newPath(folder) ?? folder;
  const bare = (folder: string, path: string): string => relativePath(folder, path).replace(EXTENSION, "");
  if (bare(owner.folder, source) === bare(along(owner.folder), moved)) return undefined;

  const { outDirs = [], sourceDirs = [] } = resolver.tsconfigOf(source) ?? {};
  const outDir = outDirs.find((folder) => isWithin(output, folder));
  const sourceDir = sourceDirs.find(
    (folder) => outDir !== undefined && bare(folder, source) === bare(outDir, output),
  );
  if (sourceDir !== undefined && bare(sourceDir, source) === bare(along(sourceDir), moved)) return undefined;
  const { scripts } = owner.manifest;
  const commands = isRecord(scripts) ? Object.values(scripts).join(" ") : "";
  const isCompiled = /\btsc\b/.test(commands) && !BUNDLER.test(commands);
  if (outDir === undefined || sourceDir === undefined || !isCompiled || !isWithin(moved, along(sourceDir)))
    return { problem: `is built from ${source}, which is now at ${moved}` };
  return joinPath(along(outDir), bare(along(sourceDir), moved)) + EXTENSION.exec(output)?.[0];
}
