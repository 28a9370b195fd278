// Docusaurus names a document by an id that comes from its path. A sidebar with an unknown id stops the build.
import { toList } from "../../../../support/collections.ts";
import { dirname, isWithin, relativePath } from "../../../../support/paths.ts";
import { LineIndex } from "../../../../support/positions.ts";
import type { Project } from "../../../project/project.ts";
import type { Consequence } from "../../mover.ts";
import { fileMeantBy } from "../../paths/meant.ts";
import type { Move } from "../../relocation.ts";
import type { DetectedFramework } from "../frameworks/detected-framework.ts";
import type { DocumentIds } from "../frameworks/framework.ts";
import { frameworksOf } from "../frameworks/frameworks.ts";

const DOCUMENT = /\.mdx?$/;
const OWN_ID = /^---\r?\n(?:(?!---).*\r?\n)*?id:[ \t]*["']?([^"'\r\n]*[^"'\s])/;
/** A string, and the key before it if it has one. */
const STRING = /(?:(\w+)["']?\s*:\s*)?(["'`])([^"'`\r\n]+)\2/g;

interface Renaming {
  from: string;
  /** Undefined if it is no longer among the documents. */
  id: string | undefined;
}

/** Lists each string that names a moved document, or a moved folder of documents. */
export function changedDocumentIds(move: Move): Consequence[] {
  return frameworksOf(move.before).all.flatMap((detected) => {
    const ids = detected.framework.documentIds;
    return ids ? inFramework(move, detected, ids) : [];
  });
}

function inFramework(move: Move, detected: DetectedFramework, ids: DocumentIds): Consequence[] {
  const { before, after, relocation } = move;
  const documents = new Map<string, Renaming>();
  const folders = new Map<string, Renaming>();
  for (const top of detected.paths(ids.in)) {
    const newTop = relocation.newPath(top) ?? top;
    for (const [from, to] of relocation.moves) {
      if (!DOCUMENT.test(from) || !isWithin(from, top)) continue;
      const old = idOf(before, top, from, ids);
      const id = DOCUMENT.test(to) && isWithin(to, newTop) ? idOf(after, newTop, to, ids) : undefined;
      if (id !== old) documents.set(old, { from, id });
      for (let folder = dirname(from); folder !== top; folder = dirname(folder)) {
        const place = relocation.newPath(folder) ?? folder;
        const stays = after.tree.hasFolder(place) && isWithin(place, newTop);
        const [was, now] = [relativePath(top, folder), stays ? relativePath(newTop, place) : undefined];
        if (now !== was) folders.set(was, { from, id: now });
      }
    }
  }
  if (documents.size === 0 && folders.size === 0) return [];

  return [...filesWithIds(detected, ids)].flatMap((file) => {
    const text = before.text(file) ?? "";
    const lines = new LineIndex(text);
    return [...text.matchAll(STRING)].flatMap(({ 1: key, 3: old = "", index }) => {
      const isDocument = key === undefined || ids.keys.includes(key);
      const renaming = key === ids.folderKey ? folders.get(old) : isDocument ? documents.get(old) : undefined;
      if (!renaming) return [];
      const remedy =
        renaming.id === undefined ? "is no longer the id of a document" : `must become \`${renaming.id}\``;
      const place = { path: relocation.newPath(file), line: lines.position(index).line };
      return { from: renaming.from, notice: { ...place, message: `not updated: \`${old}\` ${remedy}` } };
    });
  });
}

function filesWithIds(detected: DetectedFramework, { files, fileKeys }: DocumentIds): Set<string> {
  const named = fileKeys
    .flatMap((key) => detected.textsAt(key))
    .flatMap((value) => toList(fileMeantBy(detected.project.tree, detected.locate(value, undefined))));
  return new Set([...detected.configs.map(({ path }) => path), ...detected.list({ files }), ...named]);
}

/** An `id` in the front matter replaces the name of the file, but not its folders. */
function idOf(project: Project, top: string, file: string, { drops }: DocumentIds): string {
  const names = relativePath(top, file).replace(DOCUMENT, "").split("/");
  const segments = names.map((name) => name.replace(new RegExp(drops), ""));
  return segments.with(-1, OWN_ID.exec(project.text(file) ?? "")?.[1] ?? segments.at(-1)!).join("/");
}
