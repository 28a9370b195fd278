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
  select: described("A regex that picks the lines.", pattern),
  require: described(
    "What each such line must do: have a match of each regex in `matches` and of none in `forbid`, and " +
      "give the same text to the named groups of `select` that `equal` lists.",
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
  summary: "Each line of a certain sort has the agreed form.",
  why: "Lines that follow a convention, such as changelog entries, are written by many people and slowly drift apart. Scripts that read those lines then skip the ones that do not fit.",
  description: "Binary files pass. In `message`, `{{ctx.line}}` is the line's text.",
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
      yield { message: `the line does not match \`${wanted.text}\``, help: "Reword it." };
  }
  for (const forbidden of require.forbid) {
    const match = forbidden.find(line);
    if (!match) continue;
    yield {
      column: match.index + 1,
      message: `the line holds \`${excerpt(match[0])}\`, which \`${forbidden.text}\` forbids`,
      help: "Reword it.",
    };
  }
  const { equal } = require;
  if (!equal) return;
  for (const { groups = {}, index } of select.findAll(line)) {
    if (new Set(equal.map((name) => groups[name])).size === 1) continue;
    const values = equal.map((name) =>
      groups[name] === undefined ? `no ${name}` : `${name} \`${excerpt(groups[name])}\``,
    );
    yield { column: index + 1, message: `${listed(values, "and")} differ`, help: "Make them the same." };
  }
}
