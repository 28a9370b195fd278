import { groupBy } from "../../../support/collections.ts";
import type { Arrow, Box, Picture } from "../picture.ts";
import type { Actions, Drawing } from "./actions.ts";
import { button, html, shortened } from "./dom.ts";
import { arrowLabel, countsOf, toneOf } from "./tones.ts";

const LONGEST_NAME = 24;

/** Rows and columns are in layer order, so an upward import is below the diagonal. */
export function drawMatrix({ boxes, arrows }: Picture, cycle: number | undefined, actions: Actions): Drawing {
  const outgoing = groupBy(arrows, ({ from }) => from);
  const heaviest = arrows.reduce((most, { links }) => Math.max(most, links.length), 2);
  const elements = new Map<Box | Arrow, HTMLElement>();
  const buttonFor = (subject: Box | Arrow, text: string, attributes: Record<string, string>): HTMLElement => {
    const element = button(text, () => actions.choose(subject), attributes);
    elements.set(subject, element);
    return element;
  };
  const cellOf = (arrow: Arrow): HTMLElement => {
    const tone = toneOf(arrow, cycle);
    return buttonFor(arrow, String(countsOf(arrow, cycle)[tone]), {
      class: tone,
      style: `--heat:${12 + (45 * Math.log(arrow.links.length)) / Math.log(heaviest)}%`,
      title: arrowLabel(arrow, cycle),
    });
  };
  const rows = boxes.map((from) => {
    const targets = new Map(outgoing.get(from)?.map((arrow) => [arrow.to, arrow]));
    const name = buttonFor(from, shortened(from.name, LONGEST_NAME), { class: "link", title: from.name });
    name.addEventListener("dblclick", () => actions.open(from));
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, name),
      ...boxes.map((to) => {
        const arrow = targets.get(to);
        return html("td", { class: from === to ? "self" : undefined }, arrow && cellOf(arrow));
      }),
    );
  });
  const columns = boxes.map(({ name }) =>
    html("th", { scope: "col", title: name }, html("span", {}, shortened(name, LONGEST_NAME))),
  );
  const corner = html(
    "th",
    {},
    "Each row imports the columns. A marked cell counts only its marked imports.",
  );
  const element = html(
    "table",
    {},
    html("thead", {}, html("tr", {}, corner, ...columns)),
    html("tbody", {}, ...rows),
  );
  return {
    element,
    select(chosen) {
      for (const [subject, shape] of elements) shape.classList.toggle("chosen", chosen.has(subject));
      element.querySelector(".chosen")?.scrollIntoView({ block: "nearest", inline: "nearest" });
      return arrows.length;
    },
  };
}
