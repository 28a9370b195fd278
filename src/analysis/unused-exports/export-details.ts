// The details of exports that need the file's text. They are cached as a fact, so a warm run does not open the
// file again.
import { writtenExportsOf } from "../../model/languages/javascript/read/exports/record.ts";
import type { WrittenExport } from "../../model/languages/written-export.ts";
import { passingText } from "../../model/languages/paths/readers.ts";
import type { Span } from "../../model/languages/reference.ts";
import { type Fact, factOf } from "../../model/project/facts.ts";
import type { Project } from "../../model/project/project.ts";
import { LineIndex, type Position } from "../../support/positions.ts";
import { escapeRegex } from "../../support/text.ts";
import { exemptionIn } from "./exemptions.ts";

export interface ExportDetails {
  /** The position of the export's name. */
  readonly place: Position & { end: Position };
  /** It is never reported. */
  readonly isExempt: boolean;
}

const details: Fact<ExportDetails[]> = {
  name: "export details",
  find(project, path) {
    const text = passingText(project, path);
    const lines = new LineIndex(text);
    const isExempt = exemptionIn(path, text);
    return writtenExportsOf(project, path)?.map((written) => {
      const { start, end } = spanOfName(text, written);
      return { place: { ...lines.position(start), end: lines.position(end) }, isExempt: isExempt(written) };
    });
  },
};

/** In the order of `writtenExportsOf`. */
export function exportDetailsOf(project: Project, path: string): readonly ExportDetails[] {
  return factOf(project, details, path) ?? [];
}

/** All the names in `export const a = 1, b = 2` have the span of the first name. */
function spanOfName(text: string, { name, local, source, span }: WrittenExport): Span {
  if (name === "default" || local !== undefined || source || text.slice(span.start, span.end) === name)
    return span;
  const declarator = new RegExp(String.raw`(?<=[,:[{.]\s*|^\s*)${escapeRegex(name)}(?![\w$])`, "gm");
  declarator.lastIndex = span.start;
  const start = declarator.exec(text)?.index;
  return start === undefined ? span : { start, end: start + name.length };
}
