// Updates the references in one file after a move.
import { isSafeIn } from "../../../../support/encoding.ts";
import { UserError } from "../../../../support/errors.ts";
import { LineIndex } from "../../../../support/positions.ts";
import type { Resolution } from "../../import.ts";
import type { Project } from "../../../project/project.ts";
import { folderEdit, folderOf } from "../../paths/computed.ts";
import { inAscii, specifierEdit } from "../../paths/escaping.ts";
import { type ComputedPath, locate, type Reference } from "../../paths/locate.ts";
import { pathsOf } from "../../paths/readers.ts";
import { LeftBehind } from "./left-behind.ts";
import { type Move, someOf } from "../../relocation.ts";
import { type FollowedReference, Respeller } from "./respeller.ts";
import type { FileToFollow, FollowedFile } from "../../mover.ts";
import { importsOf } from "../imports.ts";
import { isSourceFile } from "../source-files.ts";

interface Located {
  reference: FollowedReference;
  was: Resolution;
}

export function fileFollower(move: Move): (file: FileToFollow) => FollowedFile {
  const { before, after, relocation } = move;
  const leftBehind = new LeftBehind(move);
  const respeller = new Respeller(move, leftBehind);

  return ({ path, newPath, text, settings, handled }) => {
    const followed: FollowedFile = { edits: [], broken: [], notices: [], spans: [] };
    let lines: LineIndex | undefined;
    const lineAt = (offset: number): number => (lines ??= new LineIndex(text)).position(offset).line;
    const warn = (offset: number, message: string): void =>
      void followed.notices.push({ path: newPath, line: lineAt(offset), message });
    const isSafe = (written: string): boolean => isSafeIn(() => before.bytes(path), written);

    function followReference({ reference, was }: Located): void {
      const { specifier, start, strength } = reference;
      // Skip a path that is also a config setting. For a folder, such as an alias's target, the setting
      // always wins.
      const rivals = was.to === undefined ? settings : handled;
      if (rivals.some(({ holder }) => holder.start < reference.end && start < holder.end)) return;
      const giveUp = (why: string, obstacle?: string): void => {
        if (strength === "link") return warn(start, `not updated: \`${specifier}\` ${why}`);
        const reason = `\`${specifier}\` in ${path}:${lineAt(start)} ${why}`;
        followed.broken.push({ path, target: was.to, obstacle, reason });
      };
      const verdict = respeller.verdict(path, newPath, reference, was);
      if (verdict || was.target !== "unresolved") followed.spans.push(reference);
      if (!verdict) return;
      if (!("refuse" in verdict)) {
        if (verdict.warn !== undefined) warn(start, verdict.warn);
        if (verdict.write === undefined) return;
        refuseIfStale(path, text, reference);
        const mark = markOfUrl(reference, was, verdict.write);
        if (mark !== undefined)
          warn(
            start,
            `\`${verdict.write}\` will not load in Node's ES modules or in a browser, because \`${mark}\` has a special meaning in a URL`,
          );
        const edit = specifierEdit(text, reference, verdict.write);
        const written = isSafe(edit.text) ? edit.text : inAscii(isSourceFile(path), reference, edit.text);
        if (written === undefined) giveUp(`must become \`${verdict.write}\`, but this file is not UTF-8`);
        else followed.edits.push({ ...edit, text: written, target: was.to });
      } else giveUp(verdict.refuse, verdict.obstacle);
    }

    /** Rewrites a glob so that it starts in the same folder as before. Returns whether it was rewritten. */
    function followFolder(computed: ComputedPath): boolean {
      const folder = computed.folder && folderOf(before, path, computed);
      const moved = folder === undefined ? undefined : relocation.newPath(folder);
      if (moved === undefined || moved === folderOf(after, newPath, computed)) return false;
      const edit = folderEdit(after, newPath, text, computed, moved);
      if (!edit || !isSafe(edit.text)) return false;
      followed.edits.push(edit);
      if (computed.givesKeys)
        warn(computed.start, `the keys that ${computed.via} returns now start with \`${edit.text}\``);
      return true;
    }

    function followComputed(computed: ComputedPath): void {
      const { start, folder } = computed;
      if (settings.some(({ holder }) => lineAt(holder.start) === lineAt(start))) return;
      if (folder) followed.spans.push(folder);
      const isLost = followFolder(computed)
        ? leftBehind.losesMatch(path, computed)
        : leftBehind.affects(path, newPath, computed);
      const gained = isLost ? [] : leftBehind.gainedMatches(path, newPath, computed);
      if (gained.length > 0) warn(start, `${computed.via} now also matches ${someOf(gained)}`);
      if (!isLost) return;
      const line = lineAt(start);
      warn(
        start,
        `not updated: this path is computed at run time: ${lines!.lineText(line).trim().slice(0, 100)}`,
      );
    }

    const { references, computed } = pathsOf(before, path);
    for (const located of locateAll(before, path, references)) followReference(located);
    for (const each of computed) followComputed(each);
    followed.spans.sort((a, b) => a.start - b.start);
    return followed;
  };
}

/** A file's imports and its other references, with where each leads. */
function locateAll(project: Project, path: string, others: readonly Reference[]): Iterable<Located> {
  const located = new Map<number, Located>();
  const add = (reference: Reference, was = locate(project, path, reference)): void => {
    if (!located.has(reference.start)) located.set(reference.start, { reference, was });
  };
  for (const edge of importsOf(project, path)) {
    // In webpack's `raw-loader!./a.txt`, the file comes last.
    const loaders = edge.to?.includes("!") ? 0 : edge.specifier.lastIndexOf("!") + 1;
    if (loaders === 0) add(edge, edge);
    else add({ specifier: edge.specifier.slice(loaders), start: edge.start + loaders, end: edge.end });
  }
  for (const reference of others) add(reference);
  return located.values();
}

/**
 * A `#` or `?` that the move adds to an import. Node needs it escaped, but TypeScript and webpack do not, so
 * no specifier works everywhere.
 */
function markOfUrl(
  { specifier, syntax = "module", form }: Reference,
  was: Resolution,
  write: string,
): string | undefined {
  if (syntax !== "module" || form === "require" || was.to === undefined) return undefined;
  return ["#", "?"].find((mark) => write.includes(mark, 1) && !specifier.includes(mark, 1));
}

/** Throws if the file changed between reading the graph and reading the text. */
function refuseIfStale(path: string, text: string, { specifier, start, end }: Reference): void {
  const written = text.slice(start, end);
  if (written === specifier || written.includes("\\")) return;
  throw new UserError(`${path} changed while the fix was being planned`);
}
