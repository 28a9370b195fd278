import { basename, dirname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";

export default defineKind({
  summary: "No folder contains only an `index.*` file.",
  peer: { tool: "antler", prefer: "`entry_count` with a `min`" },
  paths: "optional",
  judgesNames: true,
  options: {},
  examples: [
    {
      rule: {},
      good: { "src/cart/index.ts": "", "src/cart/total.ts": "" },
      bad: { "src/cart/index.ts": "" },
    },
  ],
  *check({ project: { tree }, files }) {
    const besideLinks = new Set([...tree.symlinks].filter((link) => !tree.hasFile(link)).map(dirname));
    for (const path of files) {
      const name = basename(path);
      const folder = dirname(path);
      if (!name.startsWith("index.") || folder === "" || besideLinks.has(folder)) continue;
      if (tree.filesIn(folder).length > 1 || tree.foldersIn(folder).length > 0) continue;
      yield {
        path,
        message: `\`${name}\` is the only file in its folder`,
        help: `Move the file to ${folder}${name.slice("index".length)} with \`espalier mv\`.`,
      };
    }
  },
});
