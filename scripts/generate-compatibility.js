import { describeKinds } from "../src/config/reference.ts";
import { table } from "./generate-reference.js";
import { otherSpellings } from "../src/report/reference.ts";
import { groupBy } from "../src/support/collections.ts";

const code = (text) => `\`${text}\``;

/** What the rule reference leaves out, in Markdown. */
export async function generate() {
  const kinds = await describeKinds();
  const peerOptions = kinds.flatMap((kind) =>
    kind.options.filter(({ peer }) => peer).map((option) => ({ ...option, kind: kind.name })),
  );
  const spellings = kinds.flatMap((kind) =>
    otherSpellings(kind).map((spelling) => ({ ...spelling, kind: kind.name })),
  );
  const kindsOf = (uses) => uses.map(({ kind }) => `[${code(kind)}](rules.md#${kind})`).join(", ");
  const blocks = [
    "<!-- Generated from the kinds by `node scripts/generate.js`. -->",
    "# Compatibility reference",
    "This page lists what espalier accepts so that older configs and other tools' configs keep working. You do not need any of it to write a new config. `espalier explain KIND --all` prints the same information for one kind.",
    "## Options for other tools' configs",
    "`espalier migrate` writes these options when it needs them to keep the meaning of another tool's config.",
    ...[...groupBy(peerOptions, ({ name, description }) => `${name} ${description}`).values()].flatMap(
      (uses) => {
        const [{ name, type, peer, description }] = uses;
        return [
          `### ${name}`,
          `An option of ${kindsOf(uses)}, made for ${peer}.`,
          description,
          `Type: ${code(type)}`,
        ];
      },
    ),
    "## Other spellings",
    "espalier prints and documents only the spelling in the first column. The spelling in the second column means the same, and an override may use either.",
    table(
      ["Spelling", "Also accepted", "In the kinds"],
      [...groupBy(spellings, ({ printed, other }) => `${printed} ${other}`).values()].map((uses) => [
        code(uses[0].printed),
        code(uses[0].other),
        kindsOf(uses),
      ]),
    ),
    "In an entry of the top-level key `extends`, `url` means the same as `use`.",
  ];
  return `${blocks.join("\n\n")}\n`;
}
