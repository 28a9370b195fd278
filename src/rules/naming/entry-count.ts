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
  summary: "Each folder contains the right number of files or subfolders with a given name.",
  why: "Some folders work only with the right number of certain files, such as exactly one lockfile or at least one test. A missing or extra file is easy to overlook in review.",
  description:
    "Only the direct children of a folder are counted. If `select` names a folder " +
    "without wildcards and that folder is missing, its count is 0. With `max: 0`, each " +
    "matching entry is reported. Otherwise the folder is reported.",
  paths: "optional",
  selectsBy: "select",
  judgesNames: true,
  mayMatchNothing: true,
  options: {
    select: described(
      "Globs for the folders to check. `.` is the root. A glob that starts with `!` excludes folders.",
      folderGlobs,
    ),
    match: described(
      "The names to count, written as in `tree`: `*.md` for files, `*/` for " +
        "folders. A pattern that starts with `!` excludes names.",
      v.optional(oneOrMany(matchedAs("name pattern", v.string())), "*"),
    ),
    min: described("The minimum number of matching entries in each folder.", v.optional(wholeNumber())),
    max: described("The maximum number of matching entries in each folder.", v.optional(wholeNumber())),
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
    if (min > max) throw place.at("min").error("`min` is greater than `max`");
    const patterns = match.map((text) => ({
      excludes: text.startsWith("!"),
      ...place.at("match").blame(() => parseEntryPattern(text.replace(/^!/, ""))),
    }));
    const counted = match.filter((text) => !text.startsWith("!")).map((text) => `\`${text}\``);
    if (counted.length === 0)
      throw place.at("match").error("add a pattern that does not start with `!`, such as `*`");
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
          message: `the folder \`${basename(missing)}\` is missing; it must contain ${options.subject}`,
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
      help: "Move or delete this entry.",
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
