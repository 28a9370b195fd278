// A manifest points to build output, but rules are about source files. This finds the source of an output file, from
// the package's tsconfig files or, for bundlers, from the usual folder names.

import { childPath, isWithin, joinPath, relativePath } from "../../../../support/paths.ts";
import type { Tsconfigs } from "./tsconfigs.ts";

interface SourceGuess {
  /** Without extension. It keeps a `*` that the output path had. */
  readonly path: string;
  /** Whether a tsconfig confirms this location. */
  readonly certain: boolean;
}

const OUTPUT_FOLDER = /^(?:dist|build|lib|out|esm?|cjs|types)(?:-\w+)?\//;
const FORMAT_FOLDER = /^(?:esm?|[cm]js|commonjs|umd|types|dts|es\d+|src)\//;
const OUTPUT_EXTENSION = /(?:\.(?:esm?|cjs|umd|min|modern))?\.(?:d\.[cm]?ts|[cm]?js|jsx)$/;

/** Where the source of a path in a package may be, likeliest first. Empty if it does not look like output. */
export function sourcesOf(output: string, packageFolder: string, tsconfigs: Tsconfigs): SourceGuess[] {
  const bare = output.replace(OUTPUT_EXTENSION, "");
  const guesses: SourceGuess[] = [];
  for (const { outDirs, sourceDirs } of tsconfigs.allIn(packageFolder)) {
    for (const outDir of outDirs.filter((folder) => folder !== packageFolder && isWithin(bare, folder))) {
      guesses.push(
        ...sourceDirs.map((folder) => ({
          path: joinPath(folder, relativePath(outDir, bare)),
          certain: true,
        })),
      );
    }
  }

  const inPackage = `${relativePath(packageFolder, bare)}/`;
  if (!OUTPUT_FOLDER.test(inPackage)) return guesses;
  const inOutput = inPackage.replace(OUTPUT_FOLDER, "");
  for (const folder of [childPath(packageFolder, "src"), packageFolder]) {
    for (const rest of new Set([inOutput, inOutput.replace(FORMAT_FOLDER, "")])) {
      guesses.push({ path: joinPath(folder, rest), certain: false });
    }
  }
  return guesses;
}
