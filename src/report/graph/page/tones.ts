// What the colour of an arrow or a cell means.
import { plural } from "../../../support/text.ts";
import type { Link } from "../atlas.ts";
import type { Arrow } from "../picture.ts";

/** The most severe first. */
export const TONES = {
  bad: "breaks a rule",
  cut: "remove to break a cycle",
  exempt: "breaks a rule, but is exempt",
  plain: "imports",
};

export type Tone = keyof typeof TONES;

const isCut = ({ cycles }: Link, cycle?: number): boolean =>
  cycles?.some((step) => step.cut !== undefined && (cycle ?? step.cycle) === step.cycle) ?? false;

/** How many imports of the arrow have each tone. In the picture of one `cycle`, only its cuts are marked. */
export function countsOf({ links, violations }: Arrow, cycle?: number): Record<Tone, number> {
  const marksAll = cycle === undefined;
  return {
    bad: marksAll ? violations : 0,
    cut: links.filter((link) => isCut(link, cycle)).length,
    exempt: marksAll ? links.filter(({ exemption }) => exemption).length : 0,
    plain: links.length,
  };
}

export function toneOf(arrow: Arrow, cycle?: number): Tone {
  const counts = countsOf(arrow, cycle);
  return (Object.keys(TONES) as Tone[]).find((tone) => counts[tone] > 0)!;
}

/** `34 imports, 1 violation`. */
export function countsText(arrow: Arrow, cycle?: number): string {
  const { bad, cut, exempt, plain } = countsOf(arrow, cycle);
  return [
    plural(plain, "import"),
    bad && plural(bad, "violation"),
    cut && `${cut} to remove`,
    exempt && `${exempt} exempt`,
  ]
    .filter(Boolean)
    .join(", ");
}

export const arrowLabel = (arrow: Arrow, cycle?: number): string =>
  `${arrow.from.name} to ${arrow.to.name}, ${countsText(arrow, cycle)}`;
