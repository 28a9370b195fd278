import * as v from "valibot";
import { type Commit, commits, expandVariables } from "../../model/project/git-history.ts";
import { excerpt } from "../../kind/contents.ts";
import { pattern } from "../../kind/search-pattern.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind, type OptionsOf } from "../../kind/kind.ts";
import { described, wholeNumber } from "../../kind/options.ts";

const options = {
  pattern: described(
    "A regular expression that must match somewhere in the commit message.",
    v.optional(pattern),
  ),
  subject_max_length: described(
    "The maximum number of characters in the first line.",
    v.optional(wholeNumber()),
  ),
  requires_body: described(
    "With `true`, the message must have text after the first line.",
    v.optional(v.boolean(), false),
  ),
  since: described(
    "Check every commit after this ref, not only the last. `${NAME}` and " +
      "`${NAME:-default}` are replaced with environment variables.",
    v.optional(v.string()),
  ),
  include_merges: described("With `since`, check merge commits too.", v.optional(v.boolean(), false)),
};

export default defineKind({
  summary: "The message of the last commit has the required format.",
  why: "Release tools read commit messages to choose the next version and to write the changelog. They skip a commit whose message has the wrong format.",
  description: "The rule passes, with a notice, outside a git repository and before the first commit.",
  paths: "none",
  readsGit: true,
  keptByChanged: "all",
  options,
  examples: [
    {
      rule: { pattern: "^(feat|fix|docs): " },
      good: { "README.md": "" },
      goodState: { commit: { message: "docs: add a README" } },
      bad: { "README.md": "" },
      badState: { commit: { message: "wip" } },
    },
  ],
  prepare(values, { place }) {
    if (!values.pattern && values.subject_max_length === undefined && !values.requires_body) {
      throw place.error("give at least one of `pattern`, `subject_max_length` and `requires_body`");
    }
    return values;
  },
  check(context) {
    const { since, include_merges } = context.options;
    const range =
      since === undefined
        ? undefined
        : { since: expandVariables(since, context.project), merges: include_merges };
    const found = commits(context.project, range);
    if (found === "no commits") {
      context.notice("not checked, because there is no git commit here");
      return [];
    }
    if (found === "unknown ref" || found === "shallow") {
      // This finding has no path, so a baseline identifies it by its message. Do not reword the message.
      const cause = found === "shallow" ? ", because this clone is shallow" : "";
      const message = `the commits since \`${range?.since}\` could not be listed${cause}`;
      return [
        {
          message,
          help:
            "Check that the ref in `since` exists. In a shallow clone, fetch " +
            "more history, such as with `git fetch --unshallow`.",
          keepMessage: true,
        },
      ];
    }
    return found.flatMap((commit) => [...faults(commit, context.options)]);
  },
});

function* faults({ hash, message }: Commit, rules: OptionsOf<typeof options>): Generator<Finding> {
  const [subject = "", ...body] = message.split(/\r?\n/);
  const fault = (test: string, problem: string): Finding => ({
    message: `the commit ${hash.slice(0, 7)} "${excerpt(subject)}" ${problem}`,
    help: "Edit the commit message with `git commit --amend` or `git rebase -i`.",
    context: { sha: hash.slice(0, 7), subject },
    identity: { subject: `${hash} ${test}` },
  });
  const { length } = Array.from(subject);
  if (rules.pattern && !rules.pattern.find(message)) {
    yield fault("pattern", `does not match \`${rules.pattern.text}\``);
  }
  if (length > (rules.subject_max_length ?? Infinity)) {
    yield fault("length", `has a subject of ${length} characters; the limit is ${rules.subject_max_length}`);
  }
  if (rules.requires_body && body.join("").trim() === "") yield fault("body", "has no body");
}
