import { instance } from "@viz-js/viz";
import { UserError } from "../../support/errors.ts";
import { plural } from "../../support/text.ts";
import { toDot } from "./notation.ts";
import type { Picture } from "./picture.ts";

/** Past this the layout takes minutes, and nobody could read the result. */
const MOST_ARROWS = 1000;
/** In points. A wider picture does not fit a window. */
const WIDEST = 1100;

export async function toSvg(picture: Picture): Promise<string> {
  if (picture.arrows.length > MOST_ARROWS) {
    throw new UserError(
      `${plural(picture.arrows.length, "arrow")} are too many to lay out; the limit is ${MOST_ARROWS}`,
      {
        help: "Draw less with `--focus` or `--collapse`, or use `--format html`.",
      },
    );
  }
  const [viz, dot] = [await instance(), toDot(picture, true)];
  const draw = (rankdir: string): string =>
    viz.renderString(dot, { format: "svg", graphAttributes: { nslimit: 10, mclimit: 0.5, rankdir } });
  const downward = draw("TB");
  if (widthOf(downward) <= WIDEST) return downward;
  // Names are wider than they are high, so a long row takes less space as a column.
  const sideways = draw("LR");
  return widthOf(sideways) < widthOf(downward) ? sideways : downward;
}

const widthOf = (svg: string): number => Number(/<svg width="(\d+)/.exec(svg)?.[1]);
