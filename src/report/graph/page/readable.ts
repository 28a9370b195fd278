// A folder can contain thousands of files. The page draws the most connected ones, and lists the rest in its
// panel.
import { groupBy } from "../../../support/collections.ts";
import { type Arrow, type Box, keepBoxes, type Picture } from "../picture.ts";
import type { Level } from "./levels.ts";
import { type Tone, toneOf } from "./tones.ts";

export const DIAGRAM_BOXES = 48;
export const MATRIX_BOXES = 150;
/** Up to this many arrows, all are drawn. */
const FEW_ARROWS = 24;
const MOST_MARKED_ARROWS = 30;

const GRAVITY: Record<Tone, number> = { bad: 1e8, cut: 1e6, exempt: 1e4, plain: 0 };

const weightsOf = (arrows: readonly Arrow[], cycle: number | undefined): Map<Arrow, number> =>
  new Map(arrows.map((arrow) => [arrow, arrow.links.length + GRAVITY[toneOf(arrow, cycle)]]));

/** The most connected boxes. The `wanted` boxes are always included. */
export function busiest({ picture, cycle }: Level, count: number, wanted: readonly Box[]): Picture {
  const traffic = new Map(picture.boxes.map((box) => [box, box.files.length]));
  for (const [arrow, weight] of weightsOf(picture.arrows, cycle)) {
    for (const box of [arrow.from, arrow.to]) traffic.set(box, traffic.get(box)! + weight);
  }
  const ranked = picture.boxes.toSorted((a, b) => traffic.get(b)! - traffic.get(a)!);
  return keepBoxes(picture, new Set([...new Set([...wanted, ...ranked])].slice(0, count)));
}

/** The arrows to draw while nothing is selected: the marked ones, and the heaviest that leaves each box. */
export function mainArrows({ arrows }: Picture, cycle: number | undefined): Arrow[] {
  if (arrows.length <= FEW_ARROWS) return arrows;
  const weights = weightsOf(arrows, cycle);
  const heaviest = arrows.toSorted((a, b) => weights.get(b)! - weights.get(a)!);
  const byMark = groupBy(heaviest, (arrow) => toneOf(arrow, cycle) !== "plain");
  const [marked, plain] = [byMark.get(true) ?? [], byMark.get(false) ?? []];
  const kept = new Set([
    ...marked.slice(0, MOST_MARKED_ARROWS),
    ...[...groupBy(plain, ({ from }) => from).values()].map(([first]) => first!),
  ]);
  // No box may look unused while something imports it.
  const reached = new Set([...kept].flatMap(({ from, to }) => [from, to]));
  for (const arrow of heaviest) {
    if (!reached.has(arrow.to)) kept.add(arrow);
    reached.add(arrow.to);
  }
  return [...kept];
}
