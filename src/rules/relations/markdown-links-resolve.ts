import { unescape } from "node:querystring";
import * as v from "valibot";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind, type OptionsOf } from "../../kind/kind.ts";
import { described, projectFolder } from "../../kind/options.ts";
import { selectedTexts } from "../../kind/selected-texts.ts";
import { parseMarkdown } from "../../model/languages/markdown/document.ts";
import { LIMITS } from "../../support/limits.ts";
import { dirname, extname, joinPath, toSlashes } from "../../support/paths.ts";
import { LineIndex } from "../../support/positions.ts";
import { isWalked } from "./select.ts";

const options = {
  relative: described(
    "`forbid` reports every relative link. Use it for a site whose links must all start with `/`.",
    v.optional(v.picklist(["resolve", "forbid"]), "resolve"),
  ),
  root: described(
    "`{ url_prefix, dir }`: links that start with `url_prefix` are looked up in the " +
      "folder `dir`. There, a link to `a` also matches `a.md` and `a/index.md`.",
    v.optional(
      v.strictObject({
        url_prefix: v.pipe(v.string(), v.regex(/^\/(?:.*\/)?$/, "this must start and end with `/`")),
        dir: projectFolder,
      }),
    ),
  ),
};

type Run = Context<OptionsOf<typeof options>>;

const ELSEWHERE = /^(?:$|[#?]|\/\/|[a-z][a-z\d+.-]*:)/i;
const DEFINITION = /^[ \t>*+-]*\[([^[\]]+)\]:/gm;
/** `[text][label]` or `[label][]`. A footnote starts with `^`. */
const REFERENCE = /(?<!\\)\[(?!\^)([^[\]]+)\]\[(?!\^)([^[\]\n]*)\](?![(:])/g;

export default defineKind({
  summary: "Each link and image in a Markdown file points to a file or folder that exists.",
  why: "Moving or renaming a file breaks the links to it. No build fails, so your readers are the first to find out.",
  description:
    "A reference link such as `[text][label]` must have a definition. Links to other " +
    "sites, `#fragments`, and links in code, comments or HTML are not checked. A link that " +
    "starts with `/` is checked only if it matches the `root` option.",
  paths: "required",
  pathOptions: [["root", "dir"]],
  options,
  examples: [
    {
      rule: { paths: "**/*.md" },
      good: { "README.md": "See [the guide](docs/guide.md).\n", "docs/guide.md": "" },
      bad: { "README.md": "See [the guide](docs/start.md).\n", "docs/guide.md": "" },
    },
  ],
  *check(context) {
    for (const { path, text } of selectedTexts(context)) {
      const { links, markup, unread } = parseMarkdown(path, text);
      const lines = new LineIndex(text);
      for (const { start } of unread) {
        const message = `this line has more than ${LIMITS.markdownLineBrackets} brackets, so its links are not checked`;
        context.project.notice({ path, line: lines.position(start).line, message });
      }
      for (const { url, start, end } of links) {
        const fault = linkFault(url, path, context);
        if (fault)
          yield {
            path,
            ...lines.position(start),
            end: lines.position(end),
            ...fault,
            identity: { subject: url },
          };
      }
      for (const { label, start } of undefinedLabels(markup)) {
        yield {
          path,
          ...lines.position(start),
          message: `the link label \`${label}\` is not defined`,
          help: `Add a line \`[${label}]: TARGET\`, or put a backslash before the first bracket.`,
          identity: { subject: `[${label}]` },
        };
      }
    }
  },
});

function linkFault(
  url: string,
  file: string,
  { project, options: { relative, root } }: Run,
): Finding | undefined {
  if (ELSEWHERE.test(url)) return undefined;
  const target = toSlashes(unescape(url.replace(/[#?].*/s, "")));
  let candidates = [joinPath(dirname(file), target)];
  if (target.startsWith("/")) {
    if (!root || !`${target}/`.startsWith(root.url_prefix)) return undefined;
    const page = joinPath(root.dir, target.slice(root.url_prefix.length));
    candidates = extname(page) === "" ? [page, `${page}.md`] : [page];
  } else if (relative === "forbid") {
    return {
      message: `\`${url}\` is a relative link`,
      help: `Start the link with \`${root?.url_prefix ?? "/"}\`.`,
    };
  }
  if (candidates.some((path) => isWalked(project, path))) return undefined;
  return {
    message: `\`${url}\` points to ${candidates[0]}, which does not exist`,
    help: "Correct the link.",
  };
}

function undefinedLabels(markup: string): { label: string; start: number }[] {
  const folded = (label: string): string => label.trim().replace(/\s+/g, " ").toLowerCase();
  const defined = new Set(Array.from(markup.matchAll(DEFINITION), (match) => folded(match[1]!)));
  return Array.from(markup.matchAll(REFERENCE), (match) => ({
    label: match[2] || match[1]!,
    start: match.index,
  })).filter(({ label }) => label.trim() !== "" && !defined.has(folded(label)));
}
