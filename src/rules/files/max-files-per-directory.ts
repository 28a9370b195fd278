import { groupBy } from "../../support/collections.ts";
import { dirname } from "../../support/paths.ts";
import { plural } from "../../support/text.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";

export default defineKind({
  summary: "No folder has more than a given number of files directly in it.",
  why: "Folders such as `utils` and `components` grow one file at a time, until nobody can find anything in them. A limit tells you when to group the files.",
  paths: "optional",
  options: {
    max_files: described(
      "The maximum number of files in one folder. Only files that match `paths` count.",
      wholeNumber(1),
    ),
  },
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
      const message = `the folder contains ${plural(length, "file")}; the limit is ${max_files}`;
      yield { path, message, help: "Group the files into subfolders." };
    }
  },
});
