// Finds the file that a path in a specifier refers to. The order is the compiler's, except that code comes before
// declarations. The forms that only bundlers accept come last.
import { childPath, extname } from "../../../../support/paths.ts";
import { type Lookup, lookUpPath } from "./lookup.ts";

const COMPILER_EXTENSIONS = [".ts", ".tsx", ".js", ".jsx"];
const BUNDLER_EXTENSIONS = [".mts", ".mjs", ".cts", ".cjs", ".json", ".vue", ".svelte", ".astro", ".node"];
const INDEX_EXTENSIONS = [...COMPILER_EXTENSIONS, ...BUNDLER_EXTENSIONS, ".d.ts"];
const FILE_EXTENSIONS = [...COMPILER_EXTENSIONS, ".mts", ".mjs", ".cts", ".cjs", ".d.ts"];

/** For each extension in a specifier, the extensions that the real file may have. */
const WRITTEN_EXTENSIONS = new Map([
  [".js", [".ts", ".tsx", ".js", ".jsx", ".d.ts"]],
  [".jsx", [".tsx", ".ts", ".jsx", ".js", ".d.ts"]],
  [".mjs", [".mts", ".mjs", ".d.mts"]],
  [".cjs", [".cts", ".cjs", ".d.cts"]],
  [".ts", [".ts", ".tsx", ".d.ts"]],
  [".tsx", [".tsx", ".ts", ".d.ts"]],
  [".mts", [".mts", ".d.mts"]],
  [".cts", [".cts", ".d.cts"]],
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
    lookUpPath(probe.lookup, path)
  );
}

export function probeFolder(folder: string, probe: Probe): string | undefined {
  for (const entry of probe.entriesOf(folder)) {
    const file = probeFile(entry, probe) ?? probeIndex(entry, probe);
    if (file !== undefined) return file;
  }
  return probeIndex(folder, probe);
}

function probeIndex(folder: string, probe: Probe): string | undefined {
  return withExtensions(childPath(folder, "index"), INDEX_EXTENSIONS, probe);
}

function probeFile(path: string, probe: Probe): string | undefined {
  if (path === "") return undefined;
  const written = extname(path);
  if (written === "") return withExtensions(path, FILE_EXTENSIONS, probe);
  const stem = path.slice(0, -written.length);
  return (
    withExtensions(stem, WRITTEN_EXTENSIONS.get(written) ?? [written], probe) ??
    withExtensions(path, FILE_EXTENSIONS, probe) ??
    probe.lookup(`${stem}.d${written}`, [".ts"]) ??
    // For the compiler, `./a.d.ts` also matches the file that those declarations would be generated from.
    (stem.endsWith(".d") && written.endsWith("ts")
      ? probeFile(stem.slice(0, -2) + written, probe)
      : undefined)
  );
}

function withExtensions(
  bare: string,
  extensions: readonly string[],
  { lookup, suffixes }: Probe,
): string | undefined {
  if (suffixes.length === 1) return lookup(bare + suffixes[0]!, extensions);
  for (const extension of extensions) {
    for (const suffix of suffixes) {
      const file = lookup(bare + suffix, [extension]);
      if (file !== undefined) return file;
    }
  }
  return undefined;
}
