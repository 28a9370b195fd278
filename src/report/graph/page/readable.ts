// A folder can hold thousands of files. The page shows the busiest, and lists the rest in its panel.
import { type Arrow, type Box, keepBoxes, type Picture } from "../picture.ts";

const DIAGRAM_BOXES = 48;
const MATRIX_BOXES = 150;

const weight = ({ links, violations }: Arrow): number => links.length + violations * 1e6;

function busiest(picture: Picture, count: number, wanted: Box | undefined): Picture {
  const traffic = new Map(picture.boxes.map((box) => [box, box === wanted ? Infinity : 0]));
  for (const arrow of picture.arrows) {
    for (const box of [arrow.from, arrow.to]) traffic.set(box, traffic.get(box)! + weight(arrow));
  }
  const ranked = picture.boxes.toSorted((a, b) => traffic.get(b)! - traffic.get(a)!);
  return keepBoxes(picture, new Set(ranked.slice(0, count)));
}

export function partForMatrix(picture: Picture, wanted: Box | undefined): Picture {
  return busiest(picture, MATRIX_BOXES, wanted);
}

/** The busiest boxes, with their violations and their heaviest arrows. */
export function partForDiagram(picture: Picture, wanted: Box | undefined): Picture {
  const part = busiest(picture, DIAGRAM_BOXES, wanted);
  const heaviest = part.arrows.toSorted((a, b) => weight(b) - weight(a));
  const room = Math.max(40, part.boxes.length * 2);
  const kept = new Set(
    heaviest.filter(({ violations }, index) => index < (violations > 0 ? room * 3 : room)),
  );
  // Each box keeps its heaviest arrow, so that none looks unused.
  for (const box of part.boxes) {
    const lifeline = heaviest.find(({ from, to }) => from === box || to === box);
    if (lifeline) kept.add(lifeline);
  }
  return { ...part, arrows: part.arrows.filter((arrow) => kept.has(arrow)) };
}
