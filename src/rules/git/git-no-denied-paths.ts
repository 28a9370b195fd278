import * as v from "valibot";
import { trackedFiles } from "../../model/project/tracked-files.ts";
import { globToRegex } from "../../support/patterns/glob.ts";
import { committedSince } from "../../model/project/git-diff.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, globs } from "../../kind/options.ts";

export default defineKind({
  summary: "Git tracks no path that matches a denied glob.",
  why: "Adding a file to .gitignore does not untrack it. A `.env` file or a private key that was committed earlier is still shared with every clone.",
  description:
    "The list of files comes from git, so it includes files that were committed before they " +
    "were ignored. Outside a git repository, the rule passes with a notice.",
  paths: "none",
  readsGit: true,
  keptByChanged: "all",
  options: {
    denied: described(
      "Globs for the files that git must not track. Here, `*` also matches `/`. A glob without " +
        "a `/` matches at any depth. A glob that starts with `!` is an exception.",
      v.pipe(globs, v.minLength(1, "name at least one glob")),
    ),
    since: described(
      "Check only the paths that were changed by commits since the current branch forked from this ref.",
      v.optional(v.string()),
    ),
  },
  examples: [
    {
      rule: { denied: ["**/.env", "**/*.pem"] },
      good: { ".env.example": "" },
      goodState: { commit: { message: "Add the settings" } },
      bad: { ".env": "" },
      badState: { commit: { message: "Add the settings" } },
    },
  ],
  prepare: ({ denied, since }) => ({
    since,
    denied: denied
      .filter((glob) => !glob.startsWith("!"))
      .map((glob) => ({ glob, regex: acrossFolders(glob) })),
    exceptions: denied.filter((glob) => glob.startsWith("!")).map((glob) => acrossFolders(glob.slice(1))),
  }),
  covers: (path, { options: { denied, exceptions } }) =>
    denied.some(({ regex }) => regex.test(path)) && !exceptions.some((regex) => regex.test(path)),
  *check(context) {
    const tracked = trackedFiles(context.project);
    if (!tracked) context.notice("not checked, because this is not a git repository");
    const { since } = context.options;
    const changed = tracked && since !== undefined ? committedSince(context.project, since) : undefined;
    if (changed && "problem" in changed) {
      yield { message: changed.problem, help: changed.help, level: "error", keepMessage: true };
      return;
    }
    for (const path of tracked ?? []) {
      if (changed && !changed.has(path)) continue;
      const match = context.options.denied.find(({ regex }) => regex.test(path));
      if (!match || context.options.exceptions.some((regex) => regex.test(path))) continue;
      yield {
        path,
        message: `git tracks this file, but it matches the denied glob \`${match.glob}\``,
        help:
          "Untrack the file with `git rm --cached`. If it contains a secret, " +
          "replace the secret, because it stays in the git history.",
      };
    }
  },
});

function acrossFolders(glob: string): RegExp {
  const anywhere = glob.includes("/") ? glob : `**/${glob}`;
  return new RegExp(globToRegex(anywhere).source.replaceAll(/\[\^\\?\/\]/g, "."), "su");
}
