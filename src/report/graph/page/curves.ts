import type { Arrow } from "../picture.ts";
import { BOX_HEIGHT, type Layout, type Spot } from "./layout.ts";

type Point = [x: number, y: number];
/** A cubic Bézier curve, from the importer to the imported. */
export type Curve = [Point, Point, Point, Point];

/** How far a curve may bend sideways to pass a box. */
const BENDS = [0, 60, -60, 130, -130, 220, -220, 340, -340];
const SAMPLES = Array.from({ length: 23 }, (_, index) => (index + 1) / 24);

/** The curve that passes behind the fewest other boxes. */
export function curveOf(arrow: Arrow, { spots, gutter, width }: Layout): Curve {
  const [from, to] = [spots.get(arrow.from)!, spots.get(arrow.to)!];
  const down = Math.sign(to.y - from.y);
  // Arrows in opposite directions use different sides, so that neither hides the other.
  const port = (own: Spot, other: Spot): number =>
    own.x +
    clamp((other.x - own.x) / (down === 0 ? 2 : 6) - down * 9, 10 - own.width / 2, own.width / 2 - 10);
  const [x0, x1] = [port(from, to), port(to, from)];
  if (down === 0) {
    const side = Math.sign(to.x - from.x);
    const y = from.y + (side * BOX_HEIGHT) / 2;
    const bow = y + side * Math.min(26, 14 + Math.abs(x1 - x0) / 30);
    return [
      [x0, y],
      [x0 + side * 8, bow],
      [x1 - side * 8, bow],
      [x1, y],
    ];
  }
  const [y0, y1] = [from.y + (down * BOX_HEIGHT) / 2, to.y - (down * BOX_HEIGHT) / 2];
  const reach = (y1 - y0) / 3;
  const others = [...spots.values()].filter((spot) => spot !== from && spot !== to);
  const candidates = BENDS.map((bend) => {
    const bent = (x: number): number => clamp(x - bend * down, gutter, width);
    const pull = (x1 - x0) / 8;
    const curve: Curve = [
      [x0, y0],
      [bent(x0 + pull), y0 + reach],
      [bent(x1 - pull), y1 - reach],
      [x1, y1],
    ];
    const hidden = SAMPLES.filter((share) => {
      const [x, y] = pointOn(curve, share);
      return others.some(
        (spot) => Math.abs(x - spot.x) < spot.width / 2 + 4 && Math.abs(y - spot.y) < BOX_HEIGHT / 2,
      );
    });
    return { curve, cost: hidden.length + Math.abs(bend) / 150 };
  });
  return candidates.reduce((best, each) => (each.cost < best.cost ? each : best)).curve;
}

function pointOn([a, b, c, d]: Curve, share: number): Point {
  const rest = 1 - share;
  const along = (axis: 0 | 1): number =>
    rest ** 3 * a[axis] + 3 * rest * share * (rest * b[axis] + share * c[axis]) + share ** 3 * d[axis];
  return [along(0), along(1)];
}

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
