import { followInBaseline } from "../engine/baseline/follow-moves.ts";
import { BASELINE_FILE } from "../engine/baseline/name.ts";
import type { Change } from "../model/project/change.ts";
import type { Project } from "../model/project/project.ts";
import { formatLocation } from "../support/errors.ts";
import { ancestors } from "../support/paths.ts";
import { Breakages } from "./breakages.ts";
import { companionFiles, companionMoves } from "./companion-moves.ts";
import { type ContentChange, editFile, type Rewritten, rewriteContents } from "./contents.ts";
import type { Draft } from "./draft.ts";
import { PlannedTree, type NameChange } from "./planned-tree.ts";
import { linksLeftBehind } from "./links.ts";
import { checkChanges, checkLayout } from "./name-checks.ts";
import { DraftPaths } from "./names.ts";
import { recordContents, recordLayout } from "./record.ts";
import { needsUnsafe, type Refusal } from "./refusal.ts";
import { loadMovers } from "../model/languages/languages.ts";

type StepOutcome = { draft: Draft } | { refusals: Refusal[] };

/** Adds changes that happen at once to a draft: all of them, or none and the reasons. */
export async function takeStep(draft: Draft, wanted: readonly Change[]): Promise<StepOutcome> {
  const outcome = await applyNewFilesFirst(draft, wanted);
  if (!("draft" in outcome) || !draft.visible.current.tree.hasFile(BASELINE_FILE)) return outcome;
  const { carryBaseline } = await import("./carry-baseline.ts");
  return { draft: await carryBaseline(draft, outcome.draft, wanted) };
}

/** An edit may import a file that the same step creates. */
async function applyNewFilesFirst(draft: Draft, wanted: readonly Change[]): Promise<StepOutcome> {
  const isEdit = (change: Change): boolean =>
    isContentChange(change) && draft.withIgnored.current.tree.hasFile(change.path);
  const edits = wanted.filter(isEdit);
  const others = wanted.filter((change) => !isEdit(change));
  const areNewFiles = others.every(({ type }) => type === "create" || type === "write" || type === "mkdir");
  if (edits.length === 0 || others.length === 0 || !areNewFiles) return applyChanges(draft, wanted);
  const created = await applyChanges(draft, others);
  return "draft" in created ? applyChanges(created.draft, edits) : created;
}

async function applyChanges(draft: Draft, wanted: readonly Change[]): Promise<StepOutcome> {
  const names = new DraftPaths(draft);
  const refusals: Refusal[] = [];
  /** Maps each derived change to the requested change that caused it. */
  const causes = new Map<Change, Change>();
  const asked = wanted.map((change): Change => {
    if (change.type !== "write" || draft.withIgnored.current.tree.hasFile(change.path)) return change;
    const creation: Change = { ...change, type: "create" };
    causes.set(creation, change);
    return creation;
  });
  const companions = await companionMoves(draft, names, asked);
  const created = await companionFiles(draft, asked);
  for (const [companion, cause] of [...companions, ...created]) causes.set(companion, cause);
  const changes = [...asked, ...companions.keys(), ...created.keys()];
  const refused = (found: readonly Refusal[]): StepOutcome => ({
    refusals: found.map(({ change, reason }) => ({ change: causes.get(change) ?? change, reason })),
  });

  const malformed = checkChanges(names, changes);
  if (malformed.length > 0) return refused(malformed);
  const layout = new PlannedTree(
    names,
    changes.filter((change): change is NameChange => !isContentChange(change)),
  );
  const blocked = checkLayout(names, layout);
  if (blocked.length > 0) return refused(blocked);

  const edited = recordContents(
    draft,
    await rewriteContents(withCreated(draft, changes), changes.filter(isContentChange), refusals),
  );
  if (refusals.length > 0) return refused(refusals);
  const moved = { ...recordLayout(edited, layout), companions: [...draft.companions, ...companions.keys()] };
  const movers = layout.pathChanges.length > 0 ? await loadMovers() : [];
  const matters = layout.pathChanges.some(
    ({ from, to = "" }) => from !== undefined || movers.some((mover) => mover.mayCaptureImports(to)),
  );
  if (!matters) return { draft: moved };
  const outcome = await followLayout(edited, moved, layout);
  return "draft" in outcome ? outcome : refused(outcome.refusals);
}

/**
 * The project with the step's new files. Needed when the step also moves files, so that the new files could
 * not be created first.
 */
function withCreated({ withIgnored: { current } }: Draft, changes: readonly Change[]): Project {
  const isFree = (path: string): boolean =>
    !current.tree.hasFolder(path) && ![path, ...ancestors(path)].some((each) => current.tree.hasFile(each));
  const created = changes.filter((change) => change.type === "create" && isFree(change.path));
  return created.length > 0 && changes.some(isContentChange) ? current.withChanges(created) : current;
}

function isContentChange(change: Change): change is ContentChange {
  return change.type === "edit" || change.type === "write";
}

/** Updates every reference to the files that moved. */
async function followLayout(edited: Draft, moved: Draft, layout: PlannedTree): Promise<StepOutcome> {
  const { followMoves } = await import("../model/references/moves/follow.ts");
  const before = edited.withIgnored.current;
  const after = moved.withIgnored.current;
  const moves = new Map(
    layout.pathChanges.flatMap(({ from, to, isFolder }) =>
      isFolder || from === undefined || to === undefined ? [] : [[from, to]],
    ),
  );
  const relocation = { moves, newPath: (path: string) => layout.newPath(path) };
  const followed = followMoves({ before, after, relocation }, await loadMovers(), edited.options);
  const { edits, broken, consequences } = followed;

  const breakages = new Breakages(layout);
  for (const { path, target, obstacle, reason } of broken) breakages.add(reason, [target, path], obstacle);
  for (const { from, notice } of edited.options.safeOnly ? consequences : []) {
    const path = notice.path === moves.get(from) ? from : notice.path;
    const place = formatLocation({ file: path ?? from, line: notice.line });
    breakages.add(needsUnsafe(`${place}: ${notice.message.replace(/^not updated: /, "")}`), [from]);
  }

  const files = new Map<string, Rewritten>();
  for (const [path, own] of edits) {
    const file = editFile(
      before,
      path,
      own.map(({ start, end, text }) => ({ start, end, text })),
    );
    if (typeof file !== "string") files.set(layout.newPath(path) ?? path, file);
    else for (const { target } of own) breakages.add(file, [target, path]);
  }
  const { refusals } = breakages;
  if (refusals.length > 0) return { refusals };

  const baseline = followInBaseline(after, (path) => layout.newPath(path) ?? path).filter(isContentChange);
  for (const [path, file] of await rewriteContents(after, baseline, [])) files.set(path, file);

  const carried = edited.notices.flatMap((notice) => {
    const path = notice.path === undefined ? undefined : layout.newPath(notice.path);
    return path === undefined ? [] : { ...notice, path };
  });
  const notices = [
    ...carried,
    ...followed.notices,
    ...consequences.map(({ notice }) => notice),
    ...linksLeftBehind(edited, layout),
  ];
  return { draft: { ...recordContents(moved, files), notices } };
}
