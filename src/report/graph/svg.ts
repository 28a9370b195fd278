import { instance } from "@viz-js/viz";
import { UserError } from "../../support/errors.ts";
import { plural } from "../../support/text.ts";
import { toDot } from "./notation.ts";
import type { Picture } from "./picture.ts";

/** Past this the layout takes minutes, and nobody could read the result. */
const MOST_ARROWS = 1000;

export async function toSvg(picture: Picture): Promise<string> {
  if (picture.arrows.length > MOST_ARROWS) {
    throw new UserError(
      `${plural(picture.arrows.length, "arrow")} are too many to lay out; the limit is ${MOST_ARROWS}`,
      {
        help: "Narrow it with `--focus` or `--collapse`, or use `--format html`.",
      },
    );
  }
  return (await instance()).renderString(toDot(picture), {
    format: "svg",
    graphAttributes: { nslimit: 10, mclimit: 0.5 },
  });
}
