import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";

export default defineKind({
  summary: "No file is nested deeper than a given number of levels.",
  why: "Deeply nested files are hard to find and need long import paths. Very long paths can also fail to check out on Windows.",
  paths: "optional",
  options: {
    max_depth: described(
      "The maximum number of segments in a path. `README.md` has 1, and `src/cart.ts` has 2.",
      wholeNumber(1),
    ),
  },
  aliases: { max: "max_depth" },
  examples: [
    {
      rule: { paths: "**", max: 2 },
      good: { "src/cart.ts": "" },
      bad: { "src/shop/cart/index.ts": "" },
    },
  ],
  checkFile({ path }, { options: { max_depth } }) {
    const depth = path.split("/").length;
    if (depth <= max_depth) return undefined;
    return {
      message: `the file is ${depth} levels deep; the limit is ${max_depth}`,
      help: "Move the file to a folder closer to the root.",
    };
  },
});
