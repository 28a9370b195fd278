import { importGraph } from "../../imports/graph.ts";
import type { Import, ImportGraph } from "../../imports/types.ts";
import { plural } from "../../support/text.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  usage: "",
  description: "Prints the import graph.",
  arity: [0, 0],
  flags: {},
  formats: ["human", "json"],
  async run({ format, print, printJson, printNotices, openWorkspace }) {
    const { project } = await openWorkspace();
    const graph = importGraph(project);
    printNotices(project.notices);
    if (format === "json") printJson({ files: graph.files, imports: graph.imports.map(toJson) });
    else print(toList(graph));
    return 0;
  },
});

function toJson({ from, to, specifier, line, column, typeOnly, dynamic }: Import) {
  return { from, to: to ?? null, specifier, line, column, typeOnly, dynamic };
}

function toList(graph: ImportGraph): string {
  const lines = graph.files.flatMap((file) => [file, ...graph.importsOf(file).map(toLine)]);
  return [...lines, `${plural(graph.files.length, "file")}, ${plural(graph.imports.length, "import")}`].join(
    "\n",
  );
}

function toLine({ to, specifier, target, typeOnly, dynamic }: Import): string {
  const notes = [target !== "file" && target, typeOnly && "type", dynamic && "dynamic"].filter(Boolean);
  return `  -> ${to ?? specifier}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
}
