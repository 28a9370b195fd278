import { isRecord } from "../../../support/collections.ts";
import { isWithin, joinPath, relativePath } from "../../../support/paths.ts";
import { resolverOf } from "../../languages/javascript/resolve/resolver.ts";
import type { Move } from "../../languages/relocation.ts";

const EXTENSION = /(?:\.d)?\.\w+$/;
const BUNDLER = /\b(?:tsup|tsdown|rollup|rolldown|vite|esbuild|unbuild|webpack|parcel|microbundle)\b/;

/**
 * The new path of a build output that a manifest names, after its source has moved. For example, `dist/a.js`
 * becomes `dist/lib/a.js` when src/a.ts moves to src/lib/a.ts. This is certain only for tsc, not for a
 * bundler. Undefined if the source keeps its path inside the package.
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
    return { problem: `is built from ${source}, which has moved to ${moved}` };
  return joinPath(along(outDir), bare(along(sourceDir), moved)) + EXTENSION.exec(output)?.[0];
}
