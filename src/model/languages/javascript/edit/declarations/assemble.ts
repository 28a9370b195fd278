// Turns what is planned for a file into one change.
import { applyEdits, type Change, type TextEdit } from "../../../../project/change.ts";
import type { Span } from "../../../reference.ts";
import { SCRIPT_EXTENSION } from "../../source-files.ts";
import { removalOf } from "../removal.ts";
import type { FileDraft } from "./file-draft.ts";
import { headerFor } from "./header.ts";
import type { WrittenLink } from "./link.ts";
import { isEffect } from "./load-effects.ts";
import { departuresFrom, movedText, spanOf } from "./moved-text.ts";
import type { Moves } from "./moves.ts";
import { placeIn, sourcesInOrder } from "./placement.ts";
import { topLevelOf } from "./top-level.ts";

export function changeOf(moves: Moves, file: FileDraft): Change | undefined {
  const { path, links, arrivals } = file;
  const style = moves.styleOf(file);
  const { newline } = style;
  const paragraphs = (...all: string[]): string => all.filter((each) => each !== "").join(newline + newline);
  const changed = links.changes(style, (link) => mustLoad(moves, link));
  const imports = changed.atTop.join(newline);
  const sources = sourcesInOrder(moves, file);
  const code = paragraphs(
    ...sources.map((source) =>
      movedText(
        moves,
        source,
        arrivals.flatMap((each) => (each.source === source ? each.declaration.parts : [])),
      ),
    ),
  );
  const footer = [...changed.lists, ...file.footer].join(newline);
  if (file.isNew) {
    const header = sources.flatMap((source) =>
      headerFor(source, path, {
        withDirectives: arrivals.some((each) => each.source === source && !each.declaration.isType),
      }),
    );
    return { type: "create", path, content: paragraphs(...new Set(header), imports, code, footer) + newline };
  }

  const { text } = links;
  const needsTop =
    moves.selection.sources.has(path) || arrivals.length > 0 || imports !== "" || file.removed.size > 0;
  const top = needsTop ? file.top : undefined;
  const departures = top ? departuresFrom(moves, top) : { removed: [], edits: [] };
  const gone = [...departures.removed, ...departures.edits];
  const prefixes = [...file.exported].map(({ statement: { start } }) => ({
    start,
    end: start,
    text: "export ",
  }));
  const stays = ({ start }: Span): boolean => !gone.some((span) => start >= span.start && start < span.end);
  const removals = removalOf(text, [...departures.removed, ...changed.removed]);
  const kept = [...changed.edits, ...removals, ...departures.edits];
  const inCode = [...prefixes, ...file.edits].filter(stays);

  const insertions: TextEdit[] = [];
  const insertAt = (start: number, added: string): void =>
    void insertions.push({ start, end: start, text: added + newline + newline });
  const isRemoved = ({ start }: Span): boolean =>
    removals.some((span) => start >= span.start && start < span.end);
  const first = top?.parts.find(({ role, statement }) => role !== "directive" && !isRemoved(statement));
  const next = top && arrivals.length > 0 ? placeIn(moves, file) : undefined;
  if (imports !== "" && first) insertAt(first.extent.start, imports);
  if (next) insertAt(spanOf(top!, next).start, code);
  const isEmptied = top !== undefined && !first && imports === "" && code === "";
  if (isEmptied)
    moves.remarks.push({ path, message: "nothing is left in this file, so you may want to delete it" });
  const isStillModule = (): boolean =>
    /^\s*(?:import|export)\b/m.test(
      applyEdits(text, [...insertions, ...kept, ...inCode]) + `\n${imports}\n${code}\n${footer}`,
    );
  const marker = moves.selection.sources.has(path) && !isStillModule() ? `export {}${style.semicolon}` : "";
  const ending = paragraphs(first ? "" : imports, next ? "" : code, footer, marker);
  const edits = [...insertions, ...kept, ...inCode];
  if (ending !== "") {
    const rest = applyEdits(text, edits);
    const breaks =
      rest.trim() === "" ? 0 : Math.max(0, 3 - /\s*$/.exec(rest.slice(-20))![0].split("\n").length);
    edits.push({ start: text.length, end: text.length, text: newline.repeat(breaks) + ending + newline });
  }
  return edits.length === 0
    ? undefined
    : { type: "edit", path, edits: edits.sort((a, b) => a.start - b.start || a.end - b.end) };
}

/** Whether code that stays in the imported file does something when that file loads. */
function mustLoad({ project, selection }: Moves, { to }: WrittenLink): boolean {
  if (selection.dropsLoads) return false;
  const top = SCRIPT_EXTENSION.test(to!) && project.tree.hasFile(to!) ? topLevelOf(project, to!) : undefined;
  return top?.parts.some((part) => !selection.ofPart(part) && isEffect(top, part)) === true;
}
