import { authorTimes, isShallow } from "../../model/project/git-history.ts";
import { trackedFiles } from "../../model/project/tracked-files.ts";
import { plural } from "../../support/text.ts";
import { excerpt } from "../../kind/contents.ts";
import { pattern } from "../../kind/search-pattern.ts";
import { selectedTexts } from "../../kind/selected-texts.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";

const DAY_MS = 24 * 60 * 60 * 1000;

export default defineKind({
  summary: "No line that matches a regular expression is older than a given number of days.",
  why: "`TODO` and `FIXME` comments are meant to be temporary, but nothing reminds anyone of them. They stay for years, until nobody knows what they meant.",
  description:
    "The age of a line is measured from its author date in `git blame`. " +
    "Untracked files are skipped. In `message`, `{{ctx.match}}` is the text of " +
    "the first group, or the whole match if there is no group.",
  paths: "optional",
  keptByChanged: "touched",
  readsGit: true,
  options: {
    pattern: described("A regular expression that selects the lines, such as `\\b(TODO|FIXME)\\b`.", pattern),
    max_age_days: described("The maximum age of a matching line, in days.", wholeNumber(1)),
  },
  examples: [
    {
      rule: { pattern: "TODO", max_age_days: 90 },
      good: { "cart.ts": "// TODO: add taxes\n" },
      goodState: { commit: { message: "Add the cart", daysAgo: 10 } },
      bad: { "cart.ts": "// TODO: add taxes\n" },
      badState: { commit: { message: "Add the cart", daysAgo: 400 } },
    },
  ],
  *check(context) {
    const { project, options } = context;
    const tracked = trackedFiles(project);
    if (!tracked) return context.notice("not checked, because this is not a git repository");
    if (isShallow(project)) context.notice("this clone is shallow, so lines may be older than they seem");

    for (const { path, text } of selectedTexts(context)) {
      if (!tracked.has(path)) continue;
      const matches = text.split(/\r?\n/).map((line) => options.pattern.find(line));
      if (!matches.some(Boolean)) continue;
      const times = authorTimes(project, path);
      if ("problem" in times) context.notice(`not checked: ${times.problem}`, path);
      for (const [index, time] of "problem" in times ? [] : times.entries()) {
        const match = matches[index];
        const days = (Date.now() - time) / DAY_MS;
        if (!match || days <= options.max_age_days) continue;
        const found = excerpt(match[1] ?? match[0]);
        yield {
          path,
          line: index + 1,
          column: match.index + 1,
          message: `this \`${found}\` is ${plural(Math.floor(days), "day")} old; the limit is ${options.max_age_days}`,
          help: "Do the task, or move it to the issue tracker.",
          context: { match: found },
          identity: { subject: excerpt(match.input) },
        };
      }
    }
  },
});
