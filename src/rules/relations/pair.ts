import * as v from "valibot";
import { joinPath } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { unicodeForms } from "../../analysis/names/entries.ts";
import { described } from "../../kind/options.ts";
import { selected, someGlobs } from "./select.ts";
import { fillTokens, TOKENS_HELP } from "./tokens.ts";

export default defineKind({
  summary: "Each selected file has a partner file, such as a test or a header.",
  core: true,
  why: "A diff shows the files that were added, but not the files that were forgotten. A missing test, story or header file is easy to overlook in review.",
  description: `${TOKENS_HELP} In \`message\`, use \`{{ctx.primary}}\` and \`{{ctx.partner}}\`.`,
  paths: "none",
  selectsBy: "primary",
  keptByChanged: "all",
  options: {
    primary: described("The files that need a partner.", someGlobs),
    partner: described(
      "The partner's path, relative to the root, such as " +
        "`{dir}/{stem}.h`. It can contain tokens, but it is not a glob.",
      v.pipe(v.string(), v.nonEmpty("this cannot be empty")),
    ),
  },
  aliases: { select: "primary" },
  examples: [
    {
      rule: { select: "src/**/*.c", partner: "{dir}/{stem}.h" },
      good: { "src/io.c": "", "src/io.h": "" },
      bad: { "src/io.c": "" },
    },
  ],
  covers: (path, context) => selected(context, "primary", ["files"], "select").includes(path),
  *check(context) {
    const { partner: template } = context.options;
    for (const path of selected(context, "primary", ["files"], "select")) {
      const partner = joinPath(fillTokens(template, path));
      if (unicodeForms(partner).some((form) => form !== path && context.project.tree.hasFile(form))) continue;
      const isImpossible = partner === path || partner === "";
      yield {
        path,
        message: isImpossible
          ? `\`${template}\` does not give the path of another file`
          : `the partner file ${partner} is missing`,
        help: isImpossible ? "Exclude this file from `select`." : "Create the partner file.",
        context: { primary: path, partner },
      };
    }
  },
});
