import { applyEdits, type TextEdit } from "../model/project/change.ts";
import type { Project } from "../model/project/project.ts";
import { groupBy } from "../support/collections.ts";
import { decode, detectEncoding, encode } from "../support/encoding.ts";
import { UserError } from "../support/errors.ts";
import type { ChangeOf, Refusal } from "./refusal.ts";
import { languageOf } from "../model/languages/languages.ts";

export type ContentChange = ChangeOf<"edit" | "write">;

export interface Rewritten {
  original: Buffer;
  bytes: Buffer;
  edits?: readonly TextEdit[];
}

/** Gives each file its new contents, and refuses the changes that would damage it. */
export async function rewriteContents(
  project: Project,
  changes: readonly ContentChange[],
  refusals: Refusal[],
): Promise<Map<string, Rewritten>> {
  const files = new Map<string, Rewritten>();
  for (const [path, own] of groupBy(changes, (change) => change.path)) {
    const together = await rewriteChecked(project, path, own);
    if (typeof together !== "string") {
      files.set(path, together);
      continue;
    }
    const before = refusals.length;
    for (const change of own) {
      const alone = own.length === 1 ? together : await rewriteChecked(project, path, [change]);
      if (typeof alone === "string") refusals.push({ change, reason: alone });
    }
    if (refusals.length === before)
      for (const change of own.slice(1)) refusals.push({ change, reason: together });
  }
  return files;
}

/** The edited file in its original encoding, or the reason why it cannot be edited. */
export function editFile(project: Project, path: string, edits: readonly TextEdit[]): Rewritten | string {
  // These are the bytes behind the text that the edits were made for. The transaction compares them with the disk.
  const text = project.text(path);
  const original = project.bytes(path);
  if (text === undefined || !original) return `${path} could not be read`;
  const encoding = detectEncoding(original);
  if (edits.some(({ start, end }) => start < 0 || end < start || end > text.length)) {
    return `an edit is outside the text of ${path}`;
  }
  if (haveOverlap(edits)) return `two edits of ${path} overlap`;
  const bytes = encode(applyEdits(text, edits), encoding);
  return bytes
    ? { original, bytes, edits }
    : `${path} is not UTF-8, and the new text cannot be written in its encoding`;
}

export function compareEdits(a: TextEdit, b: TextEdit): number {
  return a.start - b.start || a.end - b.end;
}

function haveOverlap(edits: readonly TextEdit[]): boolean {
  const sorted = edits.toSorted(compareEdits);
  return sorted.some((edit, index) => edit.start < (sorted[index - 1]?.end ?? 0));
}

async function rewriteChecked(project: Project, path: string, changes: readonly ContentChange[]) {
  if (project.tree.symlinks.has(path))
    return `${path} is a symlink, and espalier does not write through symlinks`;
  const file = rewrite(project, path, changes);
  if (typeof file === "string") return file;
  return (await damageTo(project, path, file)) ?? file;
}

function rewrite(project: Project, path: string, changes: readonly ContentChange[]): Rewritten | string {
  const whole = changes.find((change) => change.type === "write");
  const edits = changes.flatMap((change) => (change.type === "edit" ? change.edits : []));
  if (!whole) return editFile(project, path, edits);
  if (changes.length > 1) return `two edits of ${path} overlap`;
  const original = project.bytes(path);
  return original ? { original, bytes: Buffer.from(whole.content) } : `${path} could not be read`;
}

/** Why the new contents would break the file. A file that was already broken may stay broken. */
async function damageTo(project: Project, path: string, { original, bytes, edits }: Rewritten) {
  if (path.endsWith(".json")) {
    const { parseJson } = await import("../support/documents/json.ts");
    const isValid = (json: Buffer): boolean => {
      const text = decode(json);
      try {
        parseJson(path, text);
        return text.trim() !== "";
      } catch (error) {
        if (error instanceof UserError) return false;
        throw error;
      }
    };
    return isValid(bytes) || !isValid(original) ? undefined : `${path} would no longer parse`;
  }
  const mover = await languageOf(path)?.mover?.();
  return mover?.damageTo(project, path, { old: decode(original), text: decode(bytes), edits });
}
