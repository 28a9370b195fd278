import { printable } from "../report/style.ts";
import { toYamlLine } from "../support/documents/write.ts";
import type { Extension, LeftOut, Proposal } from "./proposal.ts";

const WIDTH = 110;

/**
 * Writes the proposals as config text: settings, `extends` and `rules`. A comment above each rule gives its
 * evidence.
 */
export function configText(proposals: readonly Proposal[]): string {
  const extensions = proposals.flatMap((proposal) =>
    "extension" in proposal ? extensionLines(proposal.extension, proposal) : [],
  );
  const rules = proposals.flatMap((proposal) => ("rule" in proposal ? ruleText(proposal) : []));
  const isTrimmed = proposals.some(
    (proposal) => "extension" in proposal && (proposal.extension.only ?? proposal.extension.except),
  );
  const heading = `extends:${isTrimmed ? " # without the rules that your code does not follow yet" : ""}`;
  return [
    ...proposals.flatMap((proposal) => ("setting" in proposal ? settingText(proposal.setting) : [])),
    ...(extensions.length > 0 ? [[heading, ...extensions].join("\n")] : []),
    ...(rules.length > 0 ? [`rules:\n${rules.join("\n\n")}`] : []),
  ].join("\n\n");
}

function settingText(setting: Record<string, unknown>): string {
  return Object.entries(setting)
    .flatMap(([key, value]) => wrapped(`${key}: `, value))
    .join("\n");
}

function extensionLines({ url, vars, only, except }: Extension, { evidence }: Proposal): string[] {
  if (!vars && !only && !except) return [`  - ${inline(url)} # ${printable(evidence)}`];
  return [
    `  - use: ${inline(url)} # ${printable(evidence)}`,
    ...Object.entries({ vars, only, except }).flatMap(([key, value]) =>
      value ? wrapped(`    ${key}: `, value) : [],
    ),
  ];
}

function ruleText({ id, summary, evidence, rule }: Extract<Proposal, { rule: unknown }>): string {
  const fields = Object.entries(id === rule.kind ? rule : { id, ...rule }).flatMap(([key, value], index) => {
    const lead = `  ${index === 0 ? "-" : " "} ${key}:`;
    const isStack = key === "layers" && Array.isArray(value);
    const fitsLine = lead.length + inline(value).length < WIDTH && !(isStack && value.some(Array.isArray));
    return isStack && !fitsLine
      ? [lead, ...value.flatMap((layer) => wrapped("      - ", layer))]
      : wrapped(`${lead} `, value);
  });
  return [`  # ${printable(`${summary}: ${evidence}`)}.`, ...fields].join("\n");
}

/** Writes a value as it must appear inside YAML brackets, where more characters need quotes. */
function inline(value: unknown): string {
  return toYamlLine([value]).slice(1, -1);
}

function wrapped(lead: string, value: unknown): string[] {
  if (!Array.isArray(value)) return [lead + inline(value)];
  const lines = [`${lead}[`];
  value.forEach((item, index) => {
    const text = inline(item) + (index === value.length - 1 ? "]" : ",");
    if (index > 0 && lines.at(-1)!.length + text.length >= WIDTH)
      lines.push(`${" ".repeat(lead.length + 1)}${text}`);
    else lines[lines.length - 1] += index === 0 ? text : ` ${text}`;
  });
  return lines;
}

/** The rules that were left out, each with the reason and what to do about it. */
export function leftOutLines(leftOut: readonly LeftOut[]): string[] {
  const lines = leftOut.flatMap(({ id, reason, remedy }) => [`  ${id}: ${reason}.`, `    ${remedy}`]);
  return lines.length === 0 ? [] : ["Left out:", ...lines.map(printable)];
}

export function proposalAsJson(proposal: Proposal): object {
  const { id, confidence, summary, evidence } = proposal;
  const common = { id, confidence, summary, evidence: [evidence] };
  if ("rule" in proposal)
    return { ...common, shape: "rule", kind: proposal.rule.kind, yaml: ruleText(proposal) };
  if ("setting" in proposal) return { ...common, shape: "setting", yaml: settingText(proposal.setting) };
  const { url: uri, ...filter } = proposal.extension;
  return { ...common, shape: "bundled_ruleset", uri, ...filter };
}
