import type { FolderEntry } from "../../model/project/tree.ts";
import { groupBy } from "../../support/collections.ts";
import { decode } from "../../support/encoding.ts";
import { describeError } from "../../support/errors.ts";
import { composed } from "../../support/patterns/name-case.ts";
import { ancestors, relativePath } from "../../support/paths.ts";
import { LineIndex } from "../../support/positions.ts";
import type { Finding } from "../../kind/finding.ts";
import { adviseCount, describeCount } from "../../analysis/names/counts.ts";
import { describeUnlisted, showSlot } from "./advice.ts";
import type { Shape, Slot } from "./shape.ts";
import {
  aroundEntry,
  entryFinder,
  isAccepted,
  type Match,
  siblingsOf,
  type TreeSource,
  type Visit,
} from "./visit.ts";

export interface Problem extends Finding {
  path: string;
  type: "unexpected" | "missing" | "surplus" | "content";
  /** The key whose requirement is not met. */
  slot?: Slot;
  /** The corrected name, if there is exactly one. */
  rename?: string;
}

const SCAFFOLD_HELP = "Create it, or run `espalier scaffold`.";

export async function findProblems(visits: Iterable<Visit>, source: TreeSource): Promise<Problem[]> {
  const problems: Problem[] = [];
  const find = entryFinder(source);
  const add = (found: Iterable<Problem>): void => {
    for (const problem of found) problems.push(worded(problem));
  };
  for (const visit of visits) {
    add(checkCounts(visit));
    for (const match of visit.matches) {
      if (!isAccepted(match)) add(checkPlace(match, visit));
      else {
        const { entry, slot } = match;
        if (slot.shape.settings.siblings) add(checkSiblings(entry, slot, source, find));
        if (readsContent(slot.shape)) add(await checkContent(entry, slot, source));
      }
    }
  }
  return problems;
}

function worded(problem: Problem): Problem {
  const { message = problem.message, help = problem.help } = problem.slot?.shape.settings ?? {};
  return { ...problem, message, help };
}

function checkPlace({ entry, slot, skipped, tooDeep }: Match, visit: Visit): Problem[] {
  if (skipped || (!slot && visit.isOpen)) return [];
  const place = { type: "unexpected", path: entry.path, slot } as const;
  if (!slot) return [{ ...place, ...describeUnlisted(entry, visit) }];
  if (tooDeep) {
    const message = `the shape \`${tooDeep.shape}\` may be nested only ${tooDeep.limit} deep`;
    return [{ ...place, message, help: "Move the folder up with `espalier mv`." }];
  }
  const name = composed(entry.name) + (entry.isFolder ? "/" : "");
  const by = slot.pattern.isFixed ? "" : `, because it matches ${showSlot(slot, visit)}`;
  return [{ ...place, message: `\`${name}\` is forbidden here${by}`, help: "Move or delete this entry." }];
}

function* checkCounts(visit: Visit): Iterable<Problem> {
  let bySlot: Map<Slot | undefined, Match[]> | undefined;
  for (const slot of visit.shape.slots) {
    const { min = 0, max = Infinity } = slot.shape.settings;
    if (max === 0 || (min === 0 && max === Infinity) || visit.exceeds(slot.shape)) continue;
    const matches = (bySlot ??= groupBy(visit.matches, (match) => match.slot)).get(slot) ?? [];
    const judged = matches.filter(({ skipped }) => !skipped).length;
    const subject = showSlot(slot, visit);
    const place = { path: visit.path, slot, identity: { subject: slot.key } };
    if (matches.length < min) {
      const message = slot.pattern.isFixed
        ? `${subject} is missing`
        : describeCount(subject, matches.length, min, max);
      yield { ...place, type: "missing", message, help: SCAFFOLD_HELP };
    } else if (judged > max) {
      const message = describeCount(subject, judged, min, max);
      yield { ...place, type: "surplus", message, help: adviseCount(judged, min, max) };
    }
  }
}

function* checkSiblings(
  entry: FolderEntry,
  slot: Slot,
  source: TreeSource,
  find: (path: string) => FolderEntry | undefined,
): Iterable<Problem> {
  for (const { path, isFolder, written } of siblingsOf(entry, slot.shape, source)) {
    const found = find(path);
    if (found && (found.isFolder || !isFolder)) continue;
    const holder = ancestors(path).find((folder) => find(folder)?.isFolder) ?? "";
    const missing = relativePath(holder, path) + (isFolder ? "/" : "");
    yield {
      type: "missing",
      path: find(holder)!.path,
      slot,
      message: `\`${missing}\` is missing, but \`${composed(relativePath(holder, entry.path) || entry.name)}\` needs it`,
      help: SCAFFOLD_HELP,
      // Identify the finding by the entry that needs the sibling, so that a baseline follows when that entry
      // moves.
      identity: { paths: [entry.path], isGroup: true, subject: written },
    };
  }
}

function readsContent({ settings }: Shape): boolean {
  return (settings.contains ?? settings.lacks ?? settings.validate) !== undefined;
}

async function checkContent(entry: FolderEntry, slot: Slot, source: TreeSource): Promise<Problem[]> {
  const { contains = [], lacks = [], validate } = slot.shape.settings;
  const { name, path } = entry;
  const bytes = source.read(path);
  if (!bytes) return [];
  const text = decode(bytes);
  const around = aroundEntry(entry, source);
  const problems: Problem[] = [];
  const add = (subject: string, details: Finding): void =>
    void problems.push({ ...details, type: "content", path, slot, identity: { subject } });

  for (const pattern of contains) {
    if (pattern.regex(around).test(composed(text))) continue;
    add(pattern.text, {
      message: `nothing in the file matches ${pattern.show(around)}`,
      help: "Add the required text.",
    });
  }
  for (const pattern of lacks) {
    const found = pattern.regex(around).exec(text);
    if (!found) continue;
    const position = new LineIndex(text).position(found.index);
    add(pattern.text, {
      ...position,
      message: `the file may not contain ${pattern.show(around)}`,
      help: "Remove the matching text.",
    });
  }
  try {
    if (validate && !(await validate(text, { name, path, bytes }))) {
      add("validate", { message: "the `validate` function rejected the file" });
    }
  } catch (error) {
    add("validate", { message: `the \`validate\` function threw an error: ${describeError(error)}` });
  }
  return problems;
}
