import { getOrCreate } from "../../../support/collections.ts";
import type { Arrow, Box, Picture } from "../picture.ts";
import type { Actions, Drawing } from "./actions.ts";
import { drawBands } from "./bands.ts";
import { type Curve, curveOf } from "./curves.ts";
import { onKeys, shortened, svg } from "./dom.ts";
import { BOX_HEIGHT, layOut, type Size, type Spot } from "./layout.ts";
import { mainArrows } from "./readable.ts";
import { arrowLabel, toneOf } from "./tones.ts";

const LONGEST_NAME = 40;

interface DiagramSetting {
  window: Size;
  cycle: number | undefined;
  captionOf(this: void, box: Box): { text: string; isBad: boolean };
}

export function drawDiagram(
  picture: Picture,
  { window, cycle, captionOf }: DiagramSetting,
  actions: Actions,
): Drawing {
  const ruler = document.createElement("canvas").getContext("2d")!;
  ruler.font = `13px ${getComputedStyle(document.body).fontFamily}`;
  const labels = new Map(
    picture.boxes.map((box) => {
      const [name, caption] = [shortened(box.name, LONGEST_NAME), captionOf(box)];
      const width = Math.max(
        ruler.measureText(name).width,
        (ruler.measureText(caption.text).width * 11) / 13,
      );
      return [box, { name, caption, width: width + 18 }];
    }),
  );
  const layout = layOut(picture, (box) => labels.get(box)!.width, window);

  const boxes = new Map<Box, SVGElement>();
  for (const box of picture.boxes) {
    const spot = layout.spots.get(box)!;
    const { x, y, width } = spot;
    const { name, caption } = labels.get(box)!;
    const element = svg(
      "g",
      { class: "box", role: "button", tabindex: 0, "aria-label": `${box.name}, ${caption.text}` },
      svg("title", {}, box.name),
      svg("rect", { x: x - width / 2, y: y - BOX_HEIGHT / 2, width, height: BOX_HEIGHT, rx: 7 }),
      svg("text", { x, y: y - 2 }, name),
      svg("text", { x, y: y + 12, class: caption.isBad ? "count bad" : "count" }, caption.text),
    );
    element.addEventListener("click", () => actions.choose(box));
    element.addEventListener("dblclick", () => actions.open(box));
    const move = (dx: number, dy: number) => (): void =>
      boxes.get(nextBox(layout.spots, spot, dx, dy) ?? box)!.focus();
    onKeys(element, {
      " ": () => actions.choose(box),
      Enter: () => actions.open(box),
      ArrowLeft: move(-1, 0),
      ArrowRight: move(1, 0),
      ArrowUp: move(0, -1),
      ArrowDown: move(0, 1),
    });
    boxes.set(box, element);
  }

  const arrows = new Map<Arrow, SVGElement>();
  const shapeOf = (arrow: Arrow): SVGElement =>
    getOrCreate(arrows, arrow, () => {
      const shape = drawArrow(arrow, curveOf(arrow, layout), cycle);
      shape.addEventListener("click", () => actions.choose(arrow));
      return shape;
    });
  const usual = new Set(mainArrows(picture, cycle));
  const arrowGroup = svg("g");
  const { width, height, scale } = layout;
  const zoomed = (length: number): string => `calc(${Math.floor(length * scale)}px * var(--zoom))`;
  const element = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, style: `width:${zoomed(width)};height:${zoomed(height)}` },
    ...drawBands(picture.layers, layout),
    arrowGroup,
    ...boxes.values(),
  );
  return {
    element,
    select(chosen) {
      const near = new Set(
        picture.arrows.filter((arrow) => [arrow, arrow.from, arrow.to].some((each) => chosen.has(each))),
      );
      const ends = new Set([...near].flatMap(({ from, to }) => [from, to]));
      // The marked and the selected arrows are drawn last, so that they are on top.
      const order = (arrow: Arrow): number =>
        Number(toneOf(arrow, cycle) !== "plain") + 2 * Number(near.has(arrow));
      const drawn = [...new Set([...usual, ...near])].sort((a, b) => order(a) - order(b));
      arrowGroup.replaceChildren(...drawn.map(shapeOf));
      for (const [subject, shape] of [...boxes, ...arrows]) {
        shape.classList.toggle("chosen", chosen.has(subject));
        shape.classList.toggle("near", "from" in subject ? near.has(subject) : ends.has(subject));
      }
      element.querySelector(".chosen")?.scrollIntoView({ block: "nearest", inline: "nearest" });
      return drawn.length;
    },
  };
}

/** The nearest box in a direction. */
function nextBox(spots: Map<Box, Spot>, start: Spot, dx: number, dy: number): Box | undefined {
  const distance = ({ x, y }: Spot): number => Math.abs(x - start.x) + 1000 * Math.abs(y - start.y);
  return [...spots]
    .filter(([, { x, y }]) => (dy === 0 ? y === start.y && (x - start.x) * dx > 0 : (y - start.y) * dy > 0))
    .sort(([, a], [, b]) => distance(a) - distance(b))[0]?.[0];
}

/** Tab skips the arrows. The keyboard reaches them through the details of a box. */
function drawArrow(arrow: Arrow, [start, ...controls]: Curve, cycle: number | undefined): SVGElement {
  const path = `M${start.join()} C${controls.map((point) => point.join()).join(" ")}`;
  const [, [x0, y0], [x1, y1]] = controls;
  const turn = `translate(${x1} ${y1}) rotate(${(Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI})`;
  const label = arrowLabel(arrow, cycle);
  return svg(
    "g",
    { class: `arrow ${toneOf(arrow, cycle)}`, role: "button", "aria-label": label },
    svg("title", {}, label),
    svg("path", { class: "target", d: path }),
    svg("path", { class: "line", d: path, "stroke-width": 1.2 + Math.log10(arrow.links.length) / 2 }),
    svg("circle", { cx: start[0], cy: start[1], r: 3 }),
    svg("polygon", { points: "0,0 -9,-4.5 -9,4.5", transform: turn }),
  );
}
