// Which file a path in a specifier stands for. The order is the compiler's, except that code comes before
// declarations. What only bundlers accept comes last.
import { childPath, extname } from "../../support/paths.ts";
import type { Lookup } from "./lookup.ts";

const COMPILER_EXTENSIONS = [".ts", ".tsx", ".js", ".jsx"];
const BUNDLER_EXTENSIONS = [".mts", ".mjs", ".cts", ".cjs", ".json", ".vue", ".svelte", ".astro", ".node"];
const INDEX_EXTENSIONS = [...COMPILER_EXTENSIONS, ...BUNDLER_EXTENSIONS, ".d.ts"];
const FILE_EXTENSIONS = [...COMPILER_EXTENSIONS, ".mts", ".mjs", ".cts", ".cjs", ".d.ts"];

/** What a written extension may stand for. */
const WRITTEN_EXTENSIONS = new Map([
  [".js", [".ts", ".tsx", ".js", ".jsx", ".d.ts"]],
  [".jsx", [".tsx", ".ts", ".jsx", ".js", ".d.ts"]],
  [".mjs", [".mts", ".mjs", ".d.mts"]],
  [".cjs", [".cts", ".cjs", ".d.cts"]],
]);

export interface Probe {
  lookup: Lookup;
  /** TypeScript's `moduleSuffixes`. */
  suffixes: readonly string[];
  /** The files that a `package.json` in the folder names as its entry. */
  entriesOf(folder: string): readonly string[];
}

export function probePath(path: string, probe: Probe): string | undefined {
  return (
    probeFile(path, probe) ??
    probeFolder(path, probe) ??
    withExtensions(path, BUNDLER_EXTENSIONS, probe) ??
    probe.lookup(path)
  );
}

export function probeFolder(folder: string, probe: Probe): string | undefined {
  for (const entry of probe.entriesOf(folder)) {
    const file = probeFile(entry, probe) ?? probeIndex(entry, probe);
    if (file !== undefined) return file;
  }
  return probeIndex(folder, probe);
}

/** The first files that `probePath` tries for a name: this stem with each of these extensions. */
export function firstGuesses(name: string): { stem: string; extensions: readonly string[] } {
  const extension = extname(name);
  if (extension === "") return { stem: name, extensions: FILE_EXTENSIONS };
  return {
    stem: name.slice(0, -extension.length),
    extensions: WRITTEN_EXTENSIONS.get(extension) ?? [extension],
  };
}

function probeIndex(folder: string, probe: Probe): string | undefined {
  return withExtensions(childPath(folder, "index"), INDEX_EXTENSIONS, probe);
}

function probeFile(path: string, probe: Probe): string | undefined {
  if (path === "") return undefined;
  const { stem, extensions } = firstGuesses(path);
  const found = withExtensions(stem, extensions, probe);
  if (found !== undefined || stem === path) return found;
  return (
    withExtensions(path, FILE_EXTENSIONS, probe) ?? probe.lookup(`${stem}.d${path.slice(stem.length)}.ts`)
  );
}

function withExtensions(
  bare: string,
  extensions: readonly string[],
  { lookup, suffixes }: Probe,
): string | undefined {
  for (const extension of extensions) {
    for (const suffix of suffixes) {
      const file = lookup(bare + suffix + extension);
      if (file !== undefined) return file;
    }
  }
  return undefined;
}
