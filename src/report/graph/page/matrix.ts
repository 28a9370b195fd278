import { groupBy } from "../../../support/collections.ts";
import { plural } from "../../../support/text.ts";
import type { Arrow, Picture } from "../picture.ts";
import { button, html } from "./dom.ts";
import type { Actions } from "./place.ts";

/** Rows and columns are in layer order, so an import that points up stands below the diagonal. */
export function drawMatrix({ boxes, arrows }: Picture, actions: Actions): HTMLElement {
  const outgoing = groupBy(arrows, ({ from }) => from);
  const heaviest = arrows.reduce((most, { links }) => Math.max(most, links.length), 2);
  const cellOf = (arrow: Arrow): HTMLElement =>
    button(String(arrow.links.length), () => actions.chooseArrow(arrow), {
      class: arrow.violations > 0 ? "bad" : undefined,
      style: `--heat:${12 + (45 * Math.log(arrow.links.length)) / Math.log(heaviest)}%`,
      title: `${arrow.from.name} to ${arrow.to.name}, ${plural(arrow.links.length, "import")}`,
    });
  const rows = boxes.map((from, index) => {
    const targets = new Map(outgoing.get(from)?.map((arrow) => [arrow.to, arrow]));
    return html(
      "tr",
      {},
      html(
        "th",
        { scope: "row" },
        button(from.name, () => actions.chooseBox(from)),
        ` ${index + 1}`,
      ),
      ...boxes.map((to) => {
        const arrow = targets.get(to);
        return html("td", { class: from === to ? "self" : undefined }, arrow && cellOf(arrow));
      }),
    );
  });
  const columns = boxes.map(({ name }, index) =>
    html("th", { scope: "col", title: name }, String(index + 1)),
  );
  return html(
    "table",
    {},
    html("caption", {}, "How often each row imports each column"),
    html("thead", {}, html("tr", {}, html("th"), ...columns)),
    html("tbody", {}, ...rows),
  );
}
