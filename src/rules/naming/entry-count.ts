import * as v from "valibot";
import type { PathTest } from "../../support/patterns/glob.ts";
import { composed } from "../../support/patterns/name-case.ts";
import { basename, dirname } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described, folderGlobs, matchedAs, oneOrMany, wholeNumber } from "../../kind/options.ts";
import { adviseCount, describeCount } from "../../analysis/names/counts.ts";
import { matchFolders, plainFolder } from "../../support/patterns/folder-glob.ts";
import { findFolders } from "../../model/project/find-paths.ts";
import { parseEntryPattern } from "../../support/patterns/name-pattern.ts";
import { surroundingsOf } from "../../support/patterns/name-references.ts";

interface Options {
  included: string[];
  excluded: PathTest[];
  subject: string;
  patterns: (ReturnType<typeof parseEntryPattern> & { excludes: boolean })[];
  min: number;
  max: number;
}

export default defineKind({
  summary: "Folders hold the right number of entries with a given name.",
  why: "Some folders work only with the right number of certain files, such as exactly one lockfile or at least one test. A missing or extra file is easy to overlook in review.",
  description:
    "Only what a folder holds directly counts. A folder that is named by its path and is missing holds nothing. " +
    "With `max: 0` each entry is reported, and otherwise the folder.",
  paths: "optional",
  selectsBy: "select",
  judgesNames: true,
  mayMatchNothing: true,
  options: {
    select: described("The folders, as globs. `.` is the root, and `!` excludes.", folderGlobs),
    match: described(
      "The names to count, as in `tree`: `*.md` for files, `*/` for folders. `!` excludes.",
      v.optional(oneOrMany(matchedAs("name pattern", v.string())), "*"),
    ),
    min: described("The least that each folder must hold.", v.optional(wholeNumber())),
    max: described("The most that each folder may hold.", v.optional(wholeNumber())),
  },
  examples: [
    {
      rule: { select: "packages/*", match: "*.md", min: 1, max: 2 },
      good: { "packages/core/README.md": "" },
      bad: { "packages/core/index.ts": "" },
    },
  ],
  prepare({ select, match, min = 0, max = Infinity }, { place }): Options {
    if (min === 0 && max === Infinity) throw place.error("give `min`, `max` or both");
    if (min > max) throw place.at("min").error("`min` is above `max`");
    const patterns = match.map((text) => ({
      excludes: text.startsWith("!"),
      ...place.at("match").blame(() => parseEntryPattern(text.replace(/^!/, ""))),
    }));
    const counted = match.filter((text) => !text.startsWith("!")).map((text) => `\`${text}\``);
    if (counted.length === 0) throw place.at("match").error("name something to count, such as `*`");
    const included = select.filter((glob) => !glob.startsWith("!"));
    const excluded = select.filter((glob) => glob.startsWith("!")).map((glob) => matchFolders(glob.slice(1)));
    return { included, excluded, subject: listed(counted, "or"), patterns, min, max };
  },
  covers: (path, { project, options: { included, excluded } }) =>
    [path, dirname(path)].some(
      (folder) =>
        included.some((glob) => findFolders(project.tree, glob).includes(folder)) &&
        !excluded.some((test) => test(folder)),
    ),
  *check(context) {
    const { project, options } = context;
    const { included, excluded } = options;
    const folders = new Set<string>();
    for (const glob of included) {
      const found = findFolders(project.tree, glob);
      for (const folder of found) if (!excluded.some((test) => test(folder))) folders.add(folder);
      if (found.length > 0) continue;
      const missing = plainFolder(glob);
      if (missing === undefined || options.min === 0) context.matchedNothing(`\`${glob}\``);
      else {
        yield {
          path: dirname(missing),
          message: `the folder \`${basename(missing)}\` is missing; it must hold ${options.subject}`,
          help: `Create ${missing}.`,
          identity: { subject: missing },
        };
      }
    }
    for (const folder of folders) yield* checkFolder(folder, context);
  },
});

function checkFolder(folder: string, { project, selects, options }: Context<Options>): Finding[] {
  const { subject, min, max } = options;
  const around = surroundingsOf(project, folder);
  const tests = options.patterns.map((item) => ({ ...item, test: item.pattern.testAt(around) }));
  const counted = project.tree.children(folder).filter(({ name, path, isFolder }) => {
    const matching = tests.filter((item) => item.isFolder === isFolder && item.test(composed(name)));
    return matching.length > 0 && !matching.some(({ excludes }) => excludes) && selects(path);
  });
  if (max === 0) {
    return counted.map(({ path }) => ({
      path,
      message: `nothing in this folder may match ${subject}`,
      help: "Move or delete it.",
    }));
  }
  if (counted.length >= min && counted.length <= max) return [];
  return [
    {
      path: folder,
      message: describeCount(subject, counted.length, min, max),
      help: adviseCount(counted.length, min, max),
      identity: { subject },
    },
  ];
}
