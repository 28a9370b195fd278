import type { FolderEntry } from "../../model/project/tree.ts";
import { composed } from "../../support/patterns/name-case.ts";
import { nearest } from "../../support/spelling.ts";
import { listed } from "../../support/text.ts";
import { renameAdvice } from "../../analysis/names/rename.ts";
import { respellings } from "../../analysis/names/respell.ts";
import type { Slot } from "./shape.ts";
import type { Visit } from "./visit.ts";

const MOST_LISTED = 10;

export function showSlot({ pattern, isFolder }: Slot, { around }: Visit): string {
  return `\`${pattern.show(around)}${isFolder ? "/" : ""}\``;
}

/** Builds the message for an entry that matches no key. It lists the allowed names, and suggests the closest one. */
export function describeUnlisted(
  entry: FolderEntry,
  visit: Visit,
): { message: string; help: string; rename?: string } {
  const name = composed(entry.name);
  const isUsable = (slot: Slot | undefined): boolean =>
    slot !== undefined && slot.shape.settings.max !== 0 && !visit.exceeds(slot.shape);
  const usable = visit.shape.slots.filter(isUsable);
  const alike = usable.filter(({ isFolder }) => isFolder === entry.isFolder);
  const allowed = [...alike, ...usable.filter(({ isFolder }) => isFolder !== entry.isFolder)];
  const message = `\`${name}${entry.isFolder ? "/" : ""}\` is not allowed here; ${describeAllowed(allowed, visit)}`;

  const accepts = (other: string): boolean => isUsable(visit.slotFor(other, entry.isFolder));
  const expected = alike.flatMap(({ pattern }) => pattern.expected(visit.around));
  const better = respellings(name, accepts, expected);
  if (better.length > 0) {
    return { message, help: renameAdvice(better), rename: better.length === 1 ? better[0] : undefined };
  }
  if (visit.slotFor(name, !entry.isFolder)?.pattern.isFixed) {
    return { message, help: `\`${name}\` must be a ${entry.isFolder ? "file" : "folder"}.` };
  }
  const suffixes = /(?<=.)\..*/s.exec(name)?.[0] ?? "";
  const candidates = expected.flatMap((other) => [other, other + suffixes]).filter(accepts);
  const guess = nearest(
    name,
    candidates.filter((other) => !visit.holds(other)),
  );
  return {
    message,
    help:
      guess === undefined
        ? "Move this entry, or add a key for it to the rule."
        : `Did you mean \`${guess}\`?`,
  };
}

function describeAllowed(slots: Slot[], visit: Visit): string {
  if (slots.length === 0) return "the folder must be empty";
  const shown = slots.slice(0, MOST_LISTED).map((slot) => showSlot(slot, visit));
  if (slots.length > MOST_LISTED) shown.push(`${slots.length - MOST_LISTED} more`);
  return `the folder may contain ${listed(shown, "and")}`;
}
