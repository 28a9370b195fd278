import * as v from "valibot";
import { joinPath } from "../../support/paths.ts";
import { defineKind } from "../../kind/kind.ts";
import { unicodeForms } from "../../analysis/names/entries.ts";
import { described } from "../../kind/options.ts";
import { selected, someGlobs } from "./select.ts";
import { fillTokens, TOKENS_HELP } from "./tokens.ts";

export default defineKind({
  summary: "Each file of one sort has a partner file.",
  core: true,
  why: "A diff shows the files that were added, but not the files that were forgotten. A missing test, story or header file is easy to overlook in review.",
  description: `${TOKENS_HELP} In \`message\`, use \`{{ctx.primary}}\` and \`{{ctx.partner}}\`.`,
  paths: "none",
  selectsBy: "primary",
  keptByChanged: "all",
  options: {
    primary: described("The files that need a partner.", someGlobs),
    partner: described(
      "The partner's path from the root, with tokens. It is not a glob.",
      v.pipe(v.string(), v.nonEmpty("it cannot be empty")),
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
  covers: (path, context) => selected(context, "primary", ["files"]).includes(path),
  *check(context) {
    const { partner: template } = context.options;
    for (const path of selected(context, "primary", ["files"])) {
      const partner = joinPath(fillTokens(template, path));
      if (unicodeForms(partner).some((form) => form !== path && context.project.tree.hasFile(form))) continue;
      const isImpossible = partner === path || partner === "";
      yield {
        path,
        message: isImpossible
          ? `\`${template}\` names no other file here`
          : `its partner ${partner} is missing`,
        help: isImpossible ? "Leave this file out of `primary`." : "Create it.",
        context: { primary: path, partner },
      };
    }
  },
});
