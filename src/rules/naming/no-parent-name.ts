import { composed } from "../../support/patterns/name-case.ts";
import { basename, dirname, stem } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { allEntries, outermostFindings } from "../../analysis/names/entries.ts";

export default defineKind({
  summary: "No file or folder has the same name as its parent folder.",
  peer: { tool: "antler", prefer: "`names` with `!{parent}`" },
  description:
    "For `cart.test.ts`, the parent folder may not be named `cart.test.ts`, `cart.test` " +
    "or `cart`. The name of the project's root folder is not compared.",
  paths: "optional",
  judgesNames: true,
  options: {},
  examples: [{ rule: {}, good: { "cart/total.ts": "" }, bad: { "cart/cart.ts": "" } }],
  check: ({ project, selects }) =>
    outermostFindings(allEntries(project.tree).filter(selects), (path) => {
      const parent = composed(basename(dirname(path)));
      const name = composed(basename(path));
      if (parent === "" || ![name, stem(name), name.split(".", 1)[0]].includes(parent)) return undefined;
      return {
        path,
        message: `\`${name}\` repeats the name of its folder`,
        help: "Choose a name that says what it does within the folder.",
      };
    }),
});
