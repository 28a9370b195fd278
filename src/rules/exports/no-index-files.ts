import { basename, dirname, extname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { indexPattern, matchesIndexPattern } from "./index-files.ts";

export default defineKind({
  summary: "No source file is named `index`.",
  why: "With index files, `./cart` can mean `cart.ts` or `cart/index.ts`, and native ES modules find neither. Many editor tabs also have the same name.",
  description:
    "The fix moves `cart/index.ts` to `cart.ts` and updates every reference. It needs `--unsafe` or `fix: { file_rename: {} }`, because " +
    "some tools find index files by their name.",
  paths: "optional",
  options: { index_pattern: indexPattern },
  fixes: { file_rename: {} },
  examples: [
    {
      rule: { paths: "src/*/**" },
      good: { "src/cart.ts": "", "src/cart/total.ts": "" },
      bad: { "src/cart/index.ts": "", "src/cart/total.ts": "" },
    },
  ],
  checkFile({ path }, { options, rule }) {
    if (!matchesIndexPattern(path, options.index_pattern)) return undefined;
    const message = "Index files are not allowed";
    const folder = dirname(path);
    // Do not move the entry file of a package out of its source folder.
    if (/^(?:|src|lib|source)$/.test(basename(folder)))
      return { message, help: "Give the file a name that says what it does." };
    const to = folder + extname(path);
    return {
      message,
      help: `Move it to ${to}.`,
      fix: () => ({
        description: `Move to ${to}`,
        changes: [{ type: "move", from: path, to }],
        unsafe: rule.fix === undefined,
      }),
    };
  },
});
