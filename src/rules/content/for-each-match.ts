import * as v from "valibot";
import { excerpt, plainText, splitLines } from "../../kind/contents.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind, type OptionsOf } from "../../kind/kind.ts";
import { described, oneOrMany } from "../../kind/options.ts";
import { groupsOf, pattern } from "../../kind/search-pattern.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { listed } from "../../support/text.ts";

const patterns = v.optional(oneOrMany(pattern), []);

const options = {
  select: described("A regular expression that selects the lines to check.", pattern),
  require: described(
    "The conditions for each selected line. Every regex in `matches` must match, and no regex in `forbid` " +
      "may match. `equal` lists named groups of `select` that must all capture the same text.",
    v.pipe(
      v.strictObject({
        matches: patterns,
        forbid: patterns,
        equal: v.optional(v.pipe(v.array(v.string()), v.minLength(2, "name at least two groups"))),
      }),
      v.check(
        ({ matches, forbid, equal }) => matches.length + forbid.length > 0 || equal !== undefined,
        "give at least one of `matches`, `forbid` and `equal`",
      ),
    ),
  ),
};

export default defineKind({
  summary: "Each line that matches one regular expression also meets other conditions.",
  why: "Lines that follow a convention, such as changelog entries, are written by many people and slowly drift apart. Scripts that read those lines then skip the ones that do not fit.",
  description: "Binary files are skipped. In `message`, `{{ctx.line}}` is the line's text.",
  paths: "required",
  options,
  examples: [
    {
      rule: { paths: "CHANGELOG.md", select: "^- ", require: { matches: ["\\(#\\d+\\)$"] } },
      good: { "CHANGELOG.md": "# Changes\n\n- Add the cart (#12)\n" },
      bad: { "CHANGELOG.md": "# Changes\n\n- Add the cart\n" },
    },
  ],
  prepare(values, { place }) {
    const { names } = groupsOf(values.select.text);
    for (const [i, name] of (values.require.equal ?? []).entries()) {
      if (names.includes(name)) continue;
      throw place
        .at("require", "equal", i)
        .error(`\`select\` has no group \`${name}\``, suggestSpelling(name, names));
    }
    return values;
  },
  checkFile: (file, context) =>
    splitLines(plainText(file) ?? "").flatMap((line, index) =>
      Array.from(faults(line, context.options), (fault) => ({
        ...fault,
        line: index + 1,
        context: { line: excerpt(line) },
        identity: { subject: line.trim() },
      })),
    ),
});

function* faults(line: string, { select, require }: OptionsOf<typeof options>): Generator<Finding> {
  if (!select.find(line)) return;
  for (const wanted of require.matches) {
    if (!wanted.find(line))
      yield { message: `the line does not match \`${wanted.text}\``, help: "Edit the line." };
  }
  for (const forbidden of require.forbid) {
    const match = forbidden.find(line);
    if (!match) continue;
    yield {
      column: match.index + 1,
      message: `the line contains \`${excerpt(match[0])}\`, which matches the forbidden pattern \`${forbidden.text}\``,
      help: "Edit the line.",
    };
  }
  const { equal } = require;
  if (!equal) return;
  for (const { groups = {}, index } of select.findAll(line)) {
    if (new Set(equal.map((name) => groups[name])).size === 1) continue;
    const values = equal.map((name) =>
      groups[name] === undefined ? `no ${name}` : `${name} \`${excerpt(groups[name])}\``,
    );
    yield {
      column: index + 1,
      message: `${listed(values, "and")} differ`,
      help: "Use the same text in each place.",
    };
  }
}
