import type { Level } from "../kind/finding.ts";
import { UserError } from "../support/errors.ts";
import { compareText } from "../support/paths.ts";
import type { Rule } from "../kind/kind.ts";
import { fillContext } from "../kind/worded.ts";
import { codeSpan, instructionOf } from "./instructions.ts";

export interface Directive {
  rule_id: string;
  severity: Level;
  directive: string;
  policy_url?: string;
}

const HEADINGS: Record<Level, string> = { error: "Required", warning: "Expected", info: "Preferred" };

/** Words with which a message reports a failure, as in "The root has no README." */
const FAILURE =
  /\b(?:has no|have no|(?:is|are|was|does|do)(?: not|n't) (?=\w)|missing|found|detected|failed|lacks|too \w+)/;

const markersOf = (tool: string) => [`<!-- ${tool}:start -->`, `<!-- ${tool}:end -->`] as const;

export function directivesOf(rules: readonly Rule[], includeInfo: boolean): Directive[] {
  const levels: Level[] = includeInfo ? ["error", "warning", "info"] : ["error", "warning"];
  const sorted = rules.toSorted((a, b) => rankOf(a) - rankOf(b) || compareText(a.id, b.id));
  return levels.flatMap((severity) =>
    sorted
      .filter(({ level }) => level === severity)
      .map((rule) => ({ rule_id: rule.id, severity, directive: demandOf(rule), policy_url: rule.policyUrl })),
  );
}

const isArchitecture = ({ kind }: Rule): boolean =>
  Boolean(kind.judgesImports || kind.scaffolds === "shapes");

const rankOf = (rule: Rule): number => (rule.kind.definesArchitecture ? 0 : isArchitecture(rule) ? 1 : 2);

/**
 * A rule's `message` and `help` describe a failure. They are used only if the project wrote them, and if they
 * also read as an instruction: full sentences with no placeholder.
 */
function demandOf(rule: Rule): string {
  const [message, help] = [rule.message, rule.help].map((template) => {
    const text = fillContext(template, { message: "", help: "" })?.trim() ?? "";
    const isRule = /^[^\p{Ll}].*[.!]$/su.test(text) && !text.includes("{{") && !FAILURE.test(text);
    return isRule && !rule.spec.inherited ? text : undefined;
  });
  if (message !== undefined && !isArchitecture(rule)) return message;
  return [instructionOf(rule), message, help].filter(Boolean).join(" ");
}

export function agentsSection(rules: readonly Rule[], includeInfo: boolean, title: string): string {
  const [start, end] = markersOf("espalier");
  const bullet = ({ rule_id, directive, policy_url }: Directive): string =>
    `- ${codeSpan(rule_id)}: ${directive}${policy_url ? ` ([why](${policy_url}))` : ""}`
      .replace(/\s*\n\s*/g, " ")
      .replaceAll("<!--", "&lt;!--");
  const group = (heading: string, directives: Directive[]): string[] =>
    directives.length > 0 ? [`### ${heading}`, directives.map(bullet).join("\n")] : [];
  const others = directivesOf(
    rules.filter((rule) => !isArchitecture(rule)),
    includeInfo,
  );
  const groups = [
    ...group("Architecture", directivesOf(rules.filter(isArchitecture), includeInfo)),
    ...Object.entries(HEADINGS).flatMap(([level, heading]) =>
      group(
        `${heading} (${level})`,
        others.filter(({ severity }) => severity === level),
      ),
    ),
  ];
  const advice =
    "Before you add a file, run `espalier why PATH` to see its layer and its rules. " +
    "Run `espalier check` before you finish. `espalier explain ID` describes a rule in full.";
  return [start, `## ${title}`, advice, ...groups, end].join("\n\n");
}

/** Replaces the old section, which alint may have written. If there is none, appends the section. */
export function withSection(text: string, section: string): string {
  const lineBreak = /\r\n/.test(text) ? "\r\n" : "\n";
  const block = section.replaceAll("\n", lineBreak);
  const markers = [...text.matchAll(/<!-- (?:espalier|alint):(start|end) -->/g)];
  const [start, end] = markers;
  if (!start) return (text.trim() === "" ? "" : text.trimEnd() + lineBreak + lineBreak) + block + lineBreak;
  if (markers.length !== 2 || start[1] !== "start" || end?.[1] !== "end") {
    throw new UserError("its start and end markers are repeated, missing or in the wrong order", {
      help: `Keep exactly one ${markersOf("espalier").join(", followed by one ")}.`,
    });
  }
  return text.slice(0, start.index) + block + text.slice(end.index + end[0].length);
}
