import { describeKinds } from "../src/config/reference.ts";
import { byHeading, drawTree, PATHS_NOTE, peerNote, shownOptions } from "../src/report/reference.ts";
import { toYaml, toYamlLine } from "../src/support/documents/write.ts";

/** The rule reference, in Markdown. */
export async function generate() {
  const groups = [...byHeading(await describeKinds())];
  const [[, core], ...others] = groups;
  const link = ({ name }) => `[\`${name}\`](#${name})`;
  const blocks = [
    "<!-- Generated from the kinds by `node scripts/generate.js`. -->",
    "# Rules",
    "This page lists every kind of rule: why it is useful, an example, and its options. `espalier explain KIND` prints the same information in the terminal.",
    "[The config page](config.md#rules) describes the fields that all rules share. [The patterns page](patterns.md) describes globs and regular expressions. [The compatibility reference](compatibility-reference.md) lists other spellings, and the options that exist only for other tools' configs.",
    "Most configs need only the core kinds:",
    table(
      ["Kind", "What it requires"],
      core.map((kind) => [link(kind), kind.summary]),
    ),
    "The other kinds, by topic:",
    table(
      ["Topic", "Kinds"],
      others.map(([title, kinds]) => [title, kinds.map(link).join(", ")]),
    ),
    ...groups.flatMap(([title, kinds]) => [`## ${title}`, ...kinds.flatMap(kindBlocks)]),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function kindBlocks(kind) {
  const { name, summary, why, description, paths, fixes, examples } = kind;
  const [firstExample, ...laterExamples] = examples.map((example) => exampleBlocks(name, example));
  return [
    `### ${name}`,
    summary,
    why && `**Why.** ${why}`,
    peerNote(kind),
    ...firstExample,
    description?.trim(),
    PATHS_NOTE[paths],
    keyTable("Option", shownOptions(kind)),
    ...fixes.flatMap((fix, i) => [
      `Fix: \`${fix.operation}\`${i === 0 && fix.arguments.length === 0 ? ", or `fix: true`" : ""}.`,
      keyTable("Argument", fix.arguments),
    ]),
    ...laterExamples.flatMap((blocks) => ["Another example:", ...blocks]),
  ];
}

function exampleBlocks(kind, { rule, good, bad, goodState, badState }) {
  return [
    fenced("yaml", toYaml({ rules: [{ kind, ...rule }] })),
    "<details><summary>A project that fails, and a project that passes</summary>",
    "Fails:",
    fenced("text", drawTree(bad, badState)),
    "Passes:",
    fenced("text", drawTree(good, goodState)),
    "</details>",
  ];
}

const patternLink = (type) => `[${type}](patterns.md#${type.replace(" ", "-")})`;

function keyTable(title, keys) {
  const fallbackOf = (key) =>
    key.required ? "required" : key.default === undefined ? "" : `\`${toYamlLine(key.default)}\``;
  const rows = keys.map((key) => [
    `\`${key.name}\``,
    [`\`${key.type}\``, ...key.patterns.map(patternLink)].join(", "),
    fallbackOf(key),
    key.description ?? "",
  ]);
  return rows.length > 0 ? table([title, "Type", "Default", "Meaning"], rows) : undefined;
}

export function table(headings, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replace(/\s*\n\s*/g, " ")).join(" | ")} |`;
  return [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
}

function fenced(language, text) {
  const fence = text.includes("```") ? "````" : "```";
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}
