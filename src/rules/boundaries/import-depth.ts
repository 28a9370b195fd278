import * as v from "valibot";
import { getOrCreate } from "../../support/collections.ts";
import { matchGlobs, type PathTest } from "../../support/patterns/glob.ts";
import { ancestors, dirname, relativePath } from "../../support/paths.ts";
import { plural } from "../../support/text.ts";
import { exemptions, importRestriction, ImportRule } from "../../analysis/boundaries/evaluator.ts";
import type { Boundary } from "../../kind/boundary.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, folderGlobs, wholeNumber } from "../../kind/options.ts";
import { isIndexFile } from "../../model/project/roles.ts";

export default defineKind({
  summary: "An import reaches only a few levels deep into another folder.",
  why: "A deep import depends on the internal layout of another folder. When someone rearranges that folder, the import breaks.",
  description:
    "`../../utils/price` has a depth of 2. The depth is the number of names in the target's path below the folder that contains both files, " +
    "so `../` does not count. An index file counts as its folder.",
  paths: "optional",
  options: {
    max: described("The maximum depth.", v.optional(wholeNumber(1), 2)),
    modules: described(
      "Folders whose own files may import each other at any depth. A file belongs to the innermost matching folder.",
      v.optional(folderGlobs),
    ),
    ...exemptions,
  },
  examples: [
    {
      rule: { max: 2 },
      good: { "src/app/main.ts": 'import "../features/cart";\n', "src/features/cart/index.ts": "" },
      bad: { "src/app/main.ts": 'import "../features/cart/lines";\n', "src/features/cart/lines.ts": "" },
    },
  ],
  prepare(options) {
    const isModule = matchGlobs(options.modules ?? []);
    return new ImportRule(options, ({ folders }) => ({
      ...depthJudge(options.max, isModule),
      unmatched: () => (options.modules && !folders.some(isModule) ? ["`modules`"] : []),
    }));
  },
  ...importRestriction,
});

interface FolderPosition {
  folder: string;
  isIndex: boolean;
  module: string | undefined;
}

function depthJudge(max: number, isModule: PathTest): Omit<Boundary<FolderPosition>, "unmatched"> {
  const positions = new Map<string, FolderPosition>();
  return {
    positionOf(path) {
      const folder = dirname(path);
      const isIndex = isIndexFile(path);
      return getOrCreate(positions, isIndex ? `${folder}/` : folder, () => ({
        folder,
        isIndex,
        module: ancestors(path).find(isModule),
      }));
    },
    decide(from, to) {
      if (from.module !== undefined && from.module === to.module)
        return { allowed: true, explain: () => ({ message: `both are in the module \`${from.module}\`` }) };
      const descent = relativePath(from.folder, to.folder)
        .split("/")
        .filter((name) => name !== ".." && name !== "");
      const depth = descent.length + (to.isIndex ? 0 : 1);
      const reach = `reaches ${plural(depth, "level")} deep`;
      if (depth <= max) return { allowed: true, explain: () => ({ message: `it ${reach}` }) };
      const nearest = ancestors(to.folder)[descent.length - max - 1] ?? to.folder;
      return {
        allowed: false,
        explain: ({ specifier }) => ({
          message: `\`${specifier}\` ${reach}, and the limit is ${max}`,
          help: `Export what you need from an index file in \`${nearest}\` or above, or move the imported file closer.`,
        }),
      };
    },
    partsOf: () => [],
  };
}
