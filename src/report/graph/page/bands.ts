import { shortened, svg } from "./dom.ts";
import type { Layout } from "./layout.ts";

const LINE_HEIGHT = 14;
const LETTER_WIDTH = 6.4;

/** A band behind each layer. The labels are in a gutter on the left, which no arrow crosses. */
export function drawBands(layers: readonly string[], { bands, gutter, width }: Layout): SVGElement[] {
  return bands.map(({ layer, y, height }) => {
    const name = layer === undefined ? "" : layers[layer]!;
    const lines = labelLines(name, Math.floor((height - 8) / LINE_HEIGHT) - 1, (gutter - 12) / LETTER_WIDTH);
    const title = layer === undefined ? "In no layer" : `Layer ${layer + 1}`;
    return svg(
      "g",
      { class: layer === undefined ? "band free" : "band" },
      svg("title", {}, `${title} ${name}`),
      svg("rect", { x: 6, y: y + 2, width: width - 12, height: height - 4, rx: 8 }),
      ...[title, ...lines].map((line, index) =>
        svg(
          "text",
          { x: 14, y: y + 4 + (index + 1) * LINE_HEIGHT, class: index === 0 ? "rank" : "name" },
          line,
        ),
      ),
    );
  });
}

/** One line for each member of the layer, as far as there is room. `+2` counts the others. */
function labelLines(name: string, room: number, letters: number): string[] {
  const members =
    name === ""
      ? []
      : name.split(", ").flatMap((glob) => /^\{([^{}]+)\}$/.exec(glob)?.[1]!.split(",") ?? glob);
  const lines = members.map((member) => shortened(member, letters));
  if (lines.length <= room) return lines;
  const rest = ` +${lines.length - room}`;
  return [...lines.slice(0, room - 1), shortened(members[room - 1]!, letters - rest.length) + rest];
}
