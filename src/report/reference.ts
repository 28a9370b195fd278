// What `explain` and `list --kinds` print, and the wording that they share with the rule reference.
import type { KindReference, PresetReference } from "../config/reference.ts";
import type { KeyDescription } from "../support/documents/schemas.ts";
import { toYaml, toYamlLine } from "../support/documents/write.ts";
import { groupBy } from "../support/collections.ts";
import { plural } from "../support/text.ts";
import { printable, type Style } from "./style.ts";
import type { InlineTree, TreeState } from "../kind/example.ts";

const TOPICS: Record<string, string> = {
  boundaries: "Import boundaries",
  graph: "The import graph",
  placement: "Where files belong",
  shape: "Folder shapes",
  naming: "Names",
  composition: "What a source file declares",
  exports: "Exports",
  files: "Files and folders",
  content: "Contents",
  data: "JSON, YAML and TOML",
  relations: "Relations between files",
  git: "Git",
  custom: "Your own rules",
};

/** The core kinds first, then the rest by topic, and last the kinds that exist for another tool's configs. */
export function byHeading(kinds: readonly KindReference[]): Map<string, KindReference[]> {
  const rank = ({ core, peer }: KindReference): number => (core ? 0 : peer ? 2 : 1);
  return groupBy(
    kinds.toSorted((a, b) => rank(a) - rank(b)),
    ({ core, peer, family }) =>
      core ? "Core kinds" : peer ? "For other tools' configs" : (TOPICS[family] ?? family),
  );
}

export function peerNote({ peer }: KindReference): string | undefined {
  return peer && `This kind exists for the configs of ${peer.tool}. In a new config, use ${peer.prefer}.`;
}

export function listKinds(kinds: readonly KindReference[], style: Style): string {
  const width = Math.max(...kinds.map(({ name }) => name.length));
  const row = (kind: KindReference): string =>
    `  ${kind.name.padEnd(width)}  ${[kind.summary, peerNote(kind)].join(" ").trimEnd()}`;
  const groups = [...byHeading(kinds)].map(([title, group]) =>
    [style.bold(title), ...group.map(row)].join("\n"),
  );
  return [...groups, "`espalier explain KIND` shows why a kind is useful, an example, and its options."].join(
    "\n\n",
  );
}

/** The options under the names that espalier prints. Options for other tools' configs are left out unless `all` is set. */
export function shownOptions({ options, printed_names }: KindReference, all = false): KeyDescription[] {
  return options
    .filter(({ peer }) => all || !peer)
    .map((option) => ({ ...option, name: printed_names[option.name] ?? option.name }));
}

/** Each name or value that the kind accepts but that espalier does not print. */
export function otherSpellings(kind: KindReference): { printed: string; other: string }[] {
  return [
    ...kind.aliases.map((alias) => ({ printed: `kind: ${kind.name}`, other: `kind: ${alias}` })),
    ...Object.entries(kind.printed_names).map(([other, printed]) => ({ printed, other })),
    ...kind.options.flatMap(({ name, other_values = {} }) =>
      Object.entries(other_values).map(([other, printed]) => ({
        printed: `${name}: ${printed}`,
        other: `${name}: ${other}`,
      })),
    ),
  ];
}

export const PATHS_NOTE = {
  required: "The rule needs `paths`, which selects what it checks.",
  optional: "Use `paths` to limit what the rule checks. By default, it checks everything.",
  none: "This kind has no `paths` option.",
};

/** Each file's path, with its contents indented below it. */
export function drawTree(
  tree: InlineTree,
  { executable = [], symlinks = {}, commit }: TreeState = {},
): string {
  const files = Object.entries(tree).map(([path, text]) => {
    const title = executable.includes(path) ? `${path} (executable)` : path;
    return text.trim() === "" ? title : `${title}\n${indented(text)}`;
  });
  const links = Object.entries(symlinks).map(([path, target]) => `${path} -> ${target}`);
  const age = commit?.daysAgo ? ` ${commit.daysAgo} days ago` : "";
  const history = commit ? [`(committed${age} as "${commit.message}")`] : [];
  return [...files, ...links, ...history].join("\n") || "(no files)";
}

export function indented(text: string): string {
  const lines = text.replace(/\n+$/, "").split("\n");
  return lines.map((line) => (line === "" ? "" : `  ${printable(line)}`)).join("\n");
}

/** Columns that line up. The last is not padded. */
export function columns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]?.map((_cell, i) => Math.max(...rows.map((row) => row[i]!.length))) ?? [];
  return rows
    .map((row) => printable(row.map((cell, i) => cell.padEnd(widths[i]!)).join("  ")).trimEnd())
    .join("\n");
}

function sections(style: Style, parts: Record<string, string | undefined>): string[] {
  return Object.entries(parts).flatMap(([title, body]) =>
    body ? `${style.bold(title)}\n${indented(body)}` : [],
  );
}

function keyText(key: KeyDescription): string {
  const { name, type, patterns, required, default: fallback, description, peer } = key;
  const origin = peer ? `, made for ${peer}` : "";
  const note = required ? ", required" : fallback === undefined ? "" : `, default ${toYamlLine(fallback)}`;
  const matching = patterns.length > 0 ? ` (${patterns.join(", ")})` : "";
  return `${name}: ${type}${matching}${note}${origin}${description ? `\n${indented(description)}` : ""}`;
}

/** The reason and the first example come first. `all` adds what exists only for compatibility. */
export function explainKind(kind: KindReference, style: Style, all = false): string {
  const options = shownOptions(kind, all);
  const fixes = kind.fixes.map((fix) =>
    [fix.operation, ...fix.arguments.map(keyText).map(indented)].join("\n"),
  );
  const spellings = all ? otherSpellings(kind) : [];
  const [firstExample = [], ...laterExamples] = kind.examples.map(
    ({ rule, good, bad, goodState, badState }) =>
      sections(style, {
        Example: toYaml({ kind: kind.name, ...rule }),
        Fails: drawTree(bad, badState),
        Passes: drawTree(good, goodState),
      }),
  );
  const hiddenCount = kind.options.length - options.length;
  const hiddenNote = `\`espalier explain ${kind.name} --all\` also shows ${plural(hiddenCount, "option")} for other tools' configs.`;
  return [
    `${style.bold(kind.name)}\n${kind.summary}`,
    ...sections(style, { Why: kind.why ?? peerNote(kind) }),
    ...firstExample,
    ...sections(style, {
      Details: [kind.description?.trim(), PATHS_NOTE[kind.paths]].filter(Boolean).join("\n\n"),
      Options: options.map(keyText).join("\n"),
      Fixes: fixes.join("\n"),
      "Other spellings": spellings
        .map(({ printed, other }) => `\`${other}\` means \`${printed}\`.`)
        .join("\n"),
    }),
    ...laterExamples.flat(),
    ...(hiddenCount > 0 ? [hiddenNote] : []),
  ].join("\n\n");
}

export function explainPreset(
  { address, description, diagram, vars, rules }: PresetReference,
  style: Style,
): string {
  const cells = (rule: Record<string, unknown>): string[] =>
    [rule.level ?? "error", rule.id, rule.kind].map(String);
  return [
    [style.bold(address), ...(description ? [description.trim()] : [])].join("\n"),
    ...(diagram ? [indented(diagram)] : []),
    ...sections(style, {
      Use: `extends: [${address.startsWith("@") ? JSON.stringify(address) : address}]`,
      Vars: Object.keys(vars).length > 0 ? toYaml(vars) : undefined,
      Rules: columns(rules.map(cells)),
    }),
  ].join("\n\n");
}
