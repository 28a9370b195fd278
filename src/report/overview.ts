import { abridged, listed, plural } from "../support/text.ts";
import type { ReportContext } from "./format.ts";
import { printable } from "./style.ts";

export interface Overview {
  frameworks: string[];
  problems: { noun: string; nouns: string; places: { path?: string; line?: number }[]; isPartial: boolean }[];
  /** What was not counted, because it is probably caused by a tool that espalier does not know. */
  clusters: string[];
}

const SHOWN_FRAMEWORKS = 8;
const SHOWN_PLACES = 2;
const SHOWN_CLUSTERS = 3;

/** Printed at the end of a check that had no config. */
export function formatOverview(
  { frameworks, problems, clusters }: Overview,
  { style, displayPath }: Pick<ReportContext, "style" | "displayPath">,
): string {
  const lines = problems.map(({ noun, nouns, places, isPartial }) => {
    if (places.length === 0)
      return isPartial
        ? `${nouns}: none found, but some code could not be checked`
        : style.green(`no ${nouns}`);
    const shown = places.map(
      ({ path = "", line }) => printable(displayPath(path)) + (line ? `:${line}` : ""),
    );
    return `${style.yellow(plural(places.length, noun, nouns))}: ${firstFew(shown, SHOWN_PLACES)}`;
  });
  if (frameworks.length > 0) lines.unshift(`frameworks and tools: ${firstFew(frameworks, SHOWN_FRAMEWORKS)}`);
  return [
    "",
    "No rule checks the imports yet. This is what espalier found:",
    ...lines.map((line) => `  ${line}`),
    ...(clusters.length > 0
      ? ["Not counted, because the cause may be a tool that espalier does not know:"]
      : []),
    ...abridged(clusters, SHOWN_CLUSTERS).map((text) => `  ${printable(text)}`),
    "Run `espalier init` to add rules for these. Existing problems go into a baseline, so only new problems fail.",
  ].join("\n");
}

const firstFew = (items: readonly string[], most: number): string => listed(abridged(items, most), "and");
