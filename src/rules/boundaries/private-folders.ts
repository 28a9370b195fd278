import * as v from "valibot";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { exemptions, importRestriction, ImportRule } from "../../analysis/boundaries/evaluator.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, globs } from "../../kind/options.ts";
import { PrivateFolderBoundary } from "../../analysis/boundaries/private-folder-boundary.ts";

export default defineKind({
  summary: "A folder is private to the file that has the same name and is next to it.",
  why: "If only `cart.ts` can import the files in `cart/`, you can change or delete those files after you check a single importer.",
  description:
    "From outside `cart/`, only `cart.ts` and its companion files, such as `cart.test.ts`, may import the files in `cart/`. They may not " +
    "import from a private folder inside `cart/`. Every file in the parent of a shared folder may import from that shared folder. A folder " +
    "with a name such as `@scope` only groups files, and the rule treats its files as files of its parent folder.",
  paths: "optional",
  options: {
    shared: described(
      "The name of the shared folders.",
      v.optional(v.pipe(v.string(), v.nonEmpty()), "shared"),
    ),
    unowned: described(
      "With `deny`, a folder is private even if no file has its name.",
      v.optional(v.picklist(["allow", "deny"]), "allow"),
    ),
    siblings: described(
      "With `deny`, a file may import only from its own private folder, from shared folders, and from its companion files.",
      v.optional(v.picklist(["allow", "deny"]), "allow"),
    ),
    to: described("Check only the imports of these files.", v.optional(globs, "**")),
    ...exemptions,
  },
  examples: [
    {
      rule: { paths: "src/**" },
      good: {
        "src/main.ts": 'import "./cart";\n',
        "src/cart.ts": 'import "./cart/total";\n',
        "src/cart/total.ts": "",
      },
      bad: {
        "src/main.ts": 'import "./cart/total";\n',
        "src/cart.ts": 'import "./cart/total";\n',
        "src/cart/total.ts": "",
      },
    },
  ],
  prepare(options) {
    const { shared, unowned, siblings, to } = options;
    const settings = {
      shared,
      closesUnowned: unowned === "deny",
      separatesSiblings: siblings === "deny",
      isJudged: matchGlobs(to),
    };
    return new ImportRule(options, (tree) => new PrivateFolderBoundary(settings, tree));
  },
  ...importRestriction,
  aliases: { ...importRestriction.aliases, shared_folder: "shared" },
});
