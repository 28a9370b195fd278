import * as v from "valibot";
import { groupBy } from "../../support/collections.ts";
import { listed } from "../../support/text.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { selected, someGlobs } from "./select.ts";
import { fillTokens, TOKENS_HELP } from "./tokens.ts";

const NAMED_IN_MESSAGE = 5;

export default defineKind({
  summary: "No two selected files, and no two selected folders, have the same key, such as the same name.",
  why: "Some tools identify a file by its name and ignore its folder. If two icons or two migrations have the same name, one silently replaces the other.",
  description:
    `Paths with the same key are reported once, at the first path. ${TOKENS_HELP} In ` +
    "`message`, use `{{ctx.key}}`, `{{ctx.paths}}` and `{{ctx.count}}`.",
  paths: "none",
  selectsBy: "select",
  keptByChanged: "all",
  options: {
    select: described(
      "Globs for the files and folders to compare. If a glob ends in `**` or `**/*`, only files are compared.",
      someGlobs,
    ),
    key: described(
      "The text to compare, built from tokens such as `{stem}`. Paths whose key is empty are skipped.",
      v.optional(v.string(), "{basename}"),
    ),
    case_insensitive: described(
      "With `true`, keys that differ only in case count as the same key.",
      v.optional(v.boolean(), false),
    ),
  },
  examples: [
    {
      rule: { select: "icons/**/*.svg", key: "{stem}" },
      good: { "icons/nav/home.svg": "", "icons/shop/cart.svg": "" },
      bad: { "icons/nav/home.svg": "", "icons/shop/home.svg": "" },
    },
  ],
  covers: (path, context) => compared(context).includes(path),
  *check(context) {
    const { key: template, case_insensitive } = context.options;
    const keyOf = (path: string): string => {
      const key = fillTokens(template, path).normalize();
      return case_insensitive ? key.toLowerCase() : key;
    };
    const entries = compared(context);
    for (const sameType of groupBy(entries, (path) => context.project.tree.hasFolder(path)).values()) {
      for (const [key, paths] of groupBy(sameType, keyOf)) {
        if (key === "" || paths.length < 2) continue;
        const others = paths.slice(1, 1 + NAMED_IN_MESSAGE);
        if (paths.length > others.length + 1) others.push(`${paths.length - others.length - 1} more`);
        yield {
          path: paths[0],
          message: `the key \`${key}\` is also used by ${listed(others, "and")}`,
          help: "Rename all but one of them.",
          context: { key, paths: paths.join(", "), count: paths.length },
          identity: { paths, isGroup: true },
        };
      }
    }
  },
});

function compared(context: Context<{ select: string[] }>): string[] {
  const onlyFiles = context.options.select.some((glob) => /^(?!!)(?:.*\/)?\*\*(?:\/\*)?$/.test(glob));
  return selected(context, "select", onlyFiles ? ["files"] : ["files", "folders"]);
}
