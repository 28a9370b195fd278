import { type Import, namedPath, oncePerImport } from "../../model/languages/import.ts";
import type { ImportGraph } from "../../model/graph/types.ts";
import { plural } from "../../support/text.ts";
import { printable } from "../style.ts";
import type { Picture } from "./picture.ts";

export function filesAsJson({ files, imports }: Pick<ImportGraph, "files" | "imports">): object {
  const toJson = ({ from, to, specifier, line, column, typeOnly, dynamic }: Import) => ({
    from,
    to: to ?? null,
    specifier,
    line,
    column,
    typeOnly,
    dynamic,
  });
  return { files, imports: imports.map(toJson) };
}

export function filesAsText(graph: Pick<ImportGraph, "files" | "imports" | "importsOf">): string {
  const lines = graph.files.flatMap((file) => [
    file,
    ...oncePerImport(graph.importsOf(file)).map(importLine),
  ]);
  return [
    ...lines.map(printable),
    `${plural(graph.files.length, "file")}, ${plural(oncePerImport(graph.imports).length, "import")}`,
  ].join("\n");
}

function importLine(edge: Import): string {
  const { specifier, target, typeOnly, dynamic } = edge;
  const notes = [target !== "file" && target, typeOnly && "type", dynamic && "dynamic"].filter(Boolean);
  return `  -> ${namedPath(edge) ?? specifier}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
}

export function pictureAsJson({ boxes, arrows, layers }: Picture): object {
  return {
    nodes: boxes.map(({ name, layer, files }) => ({
      name,
      layer: layer === undefined ? undefined : layers[layer],
      files: files.length,
    })),
    edges: arrows.map(({ from, to, links, violations, label }) => ({
      from: from.name,
      to: to.name,
      imports: links.length,
      violations,
      condition: label,
    })),
  };
}

export function pictureAsText({ boxes, arrows }: Picture): string {
  const lines = new Map(boxes.map((box) => [box, [box.name]]));
  for (const { from, to, links, violations, label } of arrows) {
    const notes = [
      links.length > 0 && plural(links.length, "import"),
      violations > 0 && plural(violations, "violation"),
      label,
    ].filter(Boolean);
    lines.get(from)!.push(`  -> ${to.name}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`);
  }
  return [...lines.values()].flat().map(printable).join("\n");
}
