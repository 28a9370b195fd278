// Puts the boxes in rows that fit the window. Graphviz cannot do this: it never wraps a wide row.
import { groupBy } from "../../../support/collections.ts";
import type { Arrow, Box, Picture } from "../picture.ts";

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are the centre. */
export interface Spot {
  x: number;
  y: number;
  width: number;
}

interface Band {
  layer: number | undefined;
  y: number;
  height: number;
}

export interface Layout extends Size {
  /** The scale at which the layout fits the window, but no smaller than is readable. */
  scale: number;
  /** The room on the left for the names of layers. */
  gutter: number;
  spots: Map<Box, Spot>;
  bands: Band[];
}

export const BOX_HEIGHT = 38;
const MARGIN = 16;
const BOX_GAP = 12;
const ROW_GAP = { least: 16, most: 64 };
/** Where there is height to spare, rows take only a share of the width, which leaves room for arrows. */
const ROW_SHARES = [0.6, 0.8];
/** At the smallest, the names of boxes are 11 pixels high. */
const SCALES = [1, 0.92, 0.85];

export function layOut(picture: Picture, widthOf: (box: Box) => number, window: Size): Layout {
  const below = foundationOf(picture);
  // A forbidden import between siblings must not put one below the other, where it would look allowed.
  const allowed = picture.arrows.filter(({ violations, links }) => violations < links.length);
  // The other boxes in no layer go on top, where entry points and tests belong.
  const layers = [
    ...groupBy(picture.boxes, (box) => box.layer ?? (below.has(box) ? picture.layers.length : -1)),
  ]
    .sort(([a], [b]) => a - b)
    .map(([, boxes]) => ({ layer: boxes[0]!.layer, ranks: ranksOf(boxes, allowed) }));
  const hasLayers = layers.some(({ layer }) => layer !== undefined);
  const gutter = hasLayers ? Math.min(190, Math.max(120, window.width / 6)) : 0;
  const widest = Math.max(0, ...picture.boxes.map(widthOf));

  const attempt = (scale: number, keepsRanks: boolean, share = 1): Layout => {
    const width = Math.max(window.width / scale, gutter + widest + 2 * MARGIN);
    const room = width - gutter - 2 * MARGIN;
    const rowsByLayer = layers.map(({ ranks }) =>
      (keepsRanks ? ranks : [ranks.flat()]).flatMap((boxes) => wrap(boxes, widthOf, room * share)),
    );
    const count = rowsByLayer.flat().length;
    const spare = (window.height / scale - MARGIN) / Math.max(1, count) - BOX_HEIGHT;
    const step =
      BOX_HEIGHT +
      Math.min(ROW_GAP.most, Math.max(ROW_GAP.least * (share < 1 ? 2.5 : keepsRanks ? 1.5 : 1), spare));
    const spots = new Map<Box, Spot>();
    let top = MARGIN / 2;
    const bands = rowsByLayer.map((rows, index): Band => {
      const band = { layer: layers[index]!.layer, y: top, height: rows.length * step };
      for (const row of rows) {
        const taken = row.reduce((sum, box) => sum + widthOf(box), 0);
        const gap = Math.min(6 * BOX_GAP, (room - taken) / Math.max(1, row.length - 1));
        let left = gutter + MARGIN + (room - taken - gap * (row.length - 1)) / 2;
        for (const box of belowImporters(row, picture.arrows, spots, gutter + room / 2)) {
          spots.set(box, { x: left + widthOf(box) / 2, y: top + step / 2, width: widthOf(box) });
          left += widthOf(box) + gap;
        }
        top += step;
      }
      return band;
    });
    return { width, height: top + MARGIN / 2, scale, gutter, spots, bands: hasLayers ? bands : [] };
  };
  const attempts = [
    attempt(1, true),
    ...ROW_SHARES.map((share) => attempt(1, false, share)),
    ...SCALES.map((scale) => attempt(scale, false)),
  ];
  return attempts.find(({ height, scale }) => height * scale <= window.height + 0.5) ?? attempts.at(-1)!;
}

/**
 * The boxes in no layer that belong below the layers: those that the layers mostly import, and their own
 * dependencies.
 */
function foundationOf({ boxes, arrows }: Picture): Set<Box> {
  const found = new Set<Box>();
  const isPlaced = (box: Box): boolean => box.layer !== undefined || found.has(box);
  const balanceOf = (box: Box): number =>
    arrows.reduce(
      (sum, { from, to, links }) =>
        sum +
        links.length *
          (Number(to === box && isPlaced(from)) - Number(from === box && to.layer !== undefined)),
      0,
    );
  for (;;) {
    const next = boxes.filter((box) => !isPlaced(box) && balanceOf(box) > 0);
    if (next.length === 0) return found;
    for (const box of next) found.add(box);
  }
}

/** Importers come before what they import. In a cycle, the box that the others import least comes first. */
function ranksOf(boxes: readonly Box[], arrows: readonly Arrow[]): Box[][] {
  const left = new Set(boxes);
  const ranks: Box[][] = [];
  while (left.size > 0) {
    const inner = arrows.filter(({ from, to }) => left.has(from) && left.has(to));
    const imported = new Set(inner.map(({ to }) => to));
    const free = [...left].filter((box) => !imported.has(box));
    const balanceOf = (box: Box): number =>
      inner.reduce(
        (sum, { from, to, links }) => sum + links.length * (Number(to === box) - Number(from === box)),
        0,
      );
    const rank = free.length > 0 ? free : [[...left].reduce((a, b) => (balanceOf(b) < balanceOf(a) ? b : a))];
    ranks.push(rank);
    for (const box of rank) left.delete(box);
  }
  return ranks;
}

function wrap(boxes: readonly Box[], widthOf: (box: Box) => number, room: number): Box[][] {
  const rows: Box[][] = [];
  let taken = Infinity;
  for (const box of boxes) {
    taken += BOX_GAP + widthOf(box);
    if (taken > room) {
      rows.push([]);
      taken = widthOf(box);
    }
    rows.at(-1)!.push(box);
  }
  return rows;
}

/** Orders a row by the positions of its boxes' importers, so that fewer arrows cross. */
function belowImporters(row: Box[], arrows: readonly Arrow[], spots: Map<Box, Spot>, middle: number): Box[] {
  const pulls = new Map(
    row.map((box) => {
      const xs = arrows.flatMap(({ from, to }) => (to === box ? (spots.get(from)?.x ?? []) : []));
      return [box, xs.length > 0 ? xs.reduce((a, b) => a + b) / xs.length : middle];
    }),
  );
  return row.toSorted((a, b) => pulls.get(a)! - pulls.get(b)!);
}
