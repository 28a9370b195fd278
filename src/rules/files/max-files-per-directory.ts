import { groupBy } from "../../support/collections.ts";
import { dirname } from "../../support/paths.ts";
import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";

export default defineKind({
  summary: "No folder directly holds more than a number of the selected files.",
  why: "Folders such as `utils` and `components` grow one file at a time, until nobody can find anything in them. A limit tells you when to group the files.",
  paths: "optional",
  options: { max_files: described("The most files allowed in one folder.", wholeNumber(1)) },
  aliases: { max: "max_files" },
  examples: [
    {
      rule: { paths: "src/**", max: 2 },
      good: { "src/a.ts": "", "src/b.ts": "", "src/more/c.ts": "" },
      bad: { "src/a.ts": "", "src/b.ts": "", "src/c.ts": "" },
    },
  ],
  *check({ files, options: { max_files } }) {
    for (const [path, { length }] of groupBy(files, dirname)) {
      if (length <= max_files) continue;
      const message = `the folder holds ${plural(length, "file")}; the limit is ${max_files}`;
      yield { path, message, help: "Group them into subfolders." };
    }
  },
});
