import * as v from "valibot";
import { groupBy } from "../../support/collections.ts";
import { listed } from "../../support/text.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { selected, someGlobs } from "./select.ts";
import { fillTokens, TOKENS_HELP } from "./tokens.ts";

const NAMED_IN_MESSAGE = 5;

export default defineKind({
  summary: "No two selected files, and no two selected folders, share a key.",
  why: "Some tools identify a file by its name and ignore its folder. If two icons or two migrations have the same name, one silently replaces the other.",
  description:
    `Each group is reported once, at its first path. ${TOKENS_HELP} ` +
    "In `message`, use `{{ctx.key}}`, `{{ctx.paths}}` and `{{ctx.count}}`.",
  paths: "none",
  selectsBy: "select",
  keptByChanged: "all",
  options: {
    select: described("What to compare. A glob that ends in `**` or `**/*` means files only.", someGlobs),
    key: described(
      "Made of tokens. An empty key is shared with nothing.",
      v.optional(v.string(), "{basename}"),
    ),
    case_insensitive: described(
      "Keys that differ only in case are the same.",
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
          message: `the key \`${key}\` is shared with ${listed(others, "and")}`,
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
