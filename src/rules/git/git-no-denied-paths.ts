import * as v from "valibot";
import { trackedFiles } from "../../project/git.ts";
import { globToRegex } from "../../support/glob.ts";
import { defineKind } from "../kind.ts";
import { described, globs } from "../options.ts";

export default defineKind({
  summary: "Git tracks no path that matches a denied glob.",
  description:
    "It asks git, so it sees a file that was committed before it was ignored. Outside git it passes.",
  paths: "none",
  wholeProject: true,
  options: {
    denied: described(
      "Globs in which `*` also crosses `/`, so that `*.pem` matches at any depth.",
      v.pipe(globs, v.minLength(1, "name at least one glob")),
    ),
  },
  examples: [],
  prepare: ({ denied }) => ({
    denied: denied.map((glob) => {
      const source = globToRegex(glob).source.replaceAll(/\[\^\\?\/\]/g, ".");
      return { glob, regex: new RegExp(source, "su") };
    }),
  }),
  *check(context) {
    const tracked = trackedFiles(context.project);
    if (!tracked) context.notice("not checked, because this is not a git repository");
    for (const path of tracked ?? []) {
      const match = context.options.denied.find(({ regex }) => regex.test(path));
      if (!match) continue;
      yield {
        path,
        message: `git tracks this file, which \`${match.glob}\` denies`,
        help: "Untrack it with `git rm --cached`. If it holds a secret, change the secret: history keeps it.",
      };
    }
  },
});
