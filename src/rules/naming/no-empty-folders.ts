import { Listings } from "../../model/project/disk-entries.ts";
import { dirname } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";

export default defineKind({
  summary: "No folder is empty.",
  peer: { tool: "antler", prefer: '`entry_count` with `match: ["*", "*/"]` and `min: 1`' },
  description: "A folder that contains only ignored files, or only an empty folder, is not reported.",
  paths: "optional",
  judgesNames: true,
  options: {},
  examples: [{ rule: {}, good: { "logs/.gitkeep": "" }, bad: { "logs/": "" } }],
  *check({ project, folders }) {
    const { tree } = project;
    const occupied = new Set([...tree.files, ...tree.folders].map(dirname));
    // A folder that could not be read may have contents, so it is not reported.
    const unread = new Set(project.notices.map(({ path }) => path));
    const onDisk = new Listings(project.root);
    for (const path of folders) {
      if (occupied.has(path) || unread.has(path) || tree.symlinks.has(path) || onDisk.namesIn(path).size > 0)
        continue;
      yield { path, message: "the folder is empty", help: "Delete the folder, or add a `.gitkeep` file." };
    }
  },
});
