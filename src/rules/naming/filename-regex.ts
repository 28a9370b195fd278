import * as v from "valibot";
import { composed } from "../../support/patterns/name-case.ts";
import { basename, stem } from "../../support/paths.ts";
import { compileRegex } from "../../support/patterns/regex/regex.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, matchedAs } from "../../kind/options.ts";
import { respellings } from "../../analysis/names/respell.ts";
import { dictatedOption, withoutDictated } from "../../analysis/names/dictated.ts";
import { renameFix, renameToOneOf } from "../../analysis/names/rename.ts";

export default defineKind({
  summary: "File names match a regular expression.",
  why: "Many tools find and order files by name. A test or a migration whose name does not fit the pattern is skipped without an error, or runs in the wrong order.",
  description:
    "If the name would match in exactly one other case, such as " +
    "kebab-case, the fix renames the file to that name.",
  paths: "optional",
  judgesNames: true,
  options: {
    pattern: described(
      "The regular expression. It must match the whole file name.",
      matchedAs("regex", v.string()),
    ),
    stem: described(
      "With `true`, the pattern is tested against the name without its last extension.",
      v.optional(v.boolean(), false),
    ),
    ...dictatedOption,
  },
  fixes: renameFix,
  examples: [
    {
      rule: { paths: "migrations/*", pattern: "\\d{4}_[a-z_]+\\.sql" },
      good: { "migrations/0001_add_users.sql": "" },
      bad: { "migrations/add_users.sql": "", "migrations/0002-add-orders.sql": "" },
    },
  ],
  prepare(options, { place }) {
    const regex = place.at("pattern").blame(() => {
      // Compile the pattern without anchors first, so that an error quotes what the user wrote.
      compileRegex(options.pattern);
      const [, flags, body] = /^(\(\?[a-zA-Z-]+\))?(.*)$/s.exec(composed(options.pattern))!;
      return compileRegex(`${flags ?? ""}^(?:${body}${flags?.includes("x") ? "\n" : ""})$`);
    });
    return { ...options, accepts: (name: string) => regex.test(options.stem ? stem(name) : name) };
  },
  check(context) {
    const { accepts, pattern } = context.options;
    const misnamed = context.files.flatMap((path) => {
      const name = composed(basename(path));
      if (accepts(name)) return [];
      return {
        path,
        message: `\`${context.options.stem ? stem(name) : name}\` does not match /${pattern}/`,
        help: "Rename the file so that the pattern matches its whole name.",
        ...renameToOneOf(path, respellings(name, accepts), context),
      };
    });
    return withoutDictated(misnamed, context);
  },
});
