import type { TextEdit } from "../../project/change.ts";
import type { Project } from "../../project/project.ts";
import { textOf } from "../../languages/paths/readers.ts";
import { followSettings, type OwnConfig } from "./follow-settings.ts";
import { mayMention, mentionFinder } from "./mentions.ts";
import { inOtherLanguages } from "./other-languages.ts";
import { type ChosenSpecifiers, type Move, withImpliedFolders } from "../../languages/relocation.ts";
import type {
  BrokenReference,
  Consequence,
  FollowedFile,
  MoveNotice,
  Mover,
  ReferenceEdit,
} from "../../languages/mover.ts";

export interface FollowOptions {
  /** If false, paths in config files are not updated, only reported. */
  settings?: boolean;
  ownConfig?: OwnConfig;
  /** The file that lists the moves. The old paths in it are intended, so they are not reported. */
  map?: string;
  chosenSpecifiers?: ChosenSpecifiers;
}

interface Followed {
  /** Keyed by the file's old path. */
  edits: Map<string, ReferenceEdit[]>;
  broken: BrokenReference[];
  /** These use the new paths. */
  notices: MoveNotice[];
  consequences: Consequence[];
}

/**
 * Updates every reference so that it resolves to the same file as before. Config files are updated first,
 * because imports are resolved with the updated aliases.
 */
export function followMoves(asked: Move, movers: readonly Mover[], options: FollowOptions = {}): Followed {
  const { before } = asked;
  const relocation = withImpliedFolders(asked);
  const settings = followSettings({ ...asked, relocation }, options.ownConfig);
  const after = withEdits({ ...asked, relocation }, settings.edits);
  const move = { before, after, relocation, chosenSpecifiers: options.chosenSpecifiers };
  const effects = movers.map((mover) => mover.effectsOf(move));
  const isListing = options.settings === false;
  const followed: Followed = {
    edits: new Map(isListing ? [] : settings.edits),
    broken: [],
    notices: [...settings.notices, ...(isListing ? settings.instructions : [])],
    consequences: [...effects.flatMap(({ consequences }) => consequences), ...inOtherLanguages(move)],
  };
  const followers = new Map(movers.map((mover) => [mover, mover.follower(move)]));
  const mentionsIn = relocation.moves.size > 0 ? mentionFinder(move) : undefined;

  for (const path of before.tree.files) {
    const newPath = relocation.newPath(path);
    const isSearched = mentionsIn && path !== options.map && mayMention(before, path);
    // A Dockerfile can name both the path of a script and a module of Python.
    const following = movers.filter((each) => each.follows(before, path));
    if (newPath === undefined || !(isSearched || following.length > 0)) continue;
    const file = {
      path,
      newPath,
      text: textOf(before, path),
      settings: settings.read.get(path) ?? [],
      handled: settings.handled.get(path) ?? [],
    };
    const own = merged(following.map((mover) => followers.get(mover)!(file)));
    if (own.edits.length > 0) followed.edits.set(path, [...(followed.edits.get(path) ?? []), ...own.edits]);
    for (const each of own.broken) followed.broken.push(each);
    for (const notice of [...own.notices, ...(isSearched ? mentionsIn(file, own) : [])])
      followed.notices.push(notice);
  }
  followed.notices = [...followed.notices, ...effects.flatMap(({ notices }) => notices)];
  return followed;
}

function merged(all: readonly FollowedFile[]): FollowedFile {
  if (all.length === 1) return all[0]!;
  return {
    edits: all.flatMap(({ edits }) => edits),
    broken: all.flatMap(({ broken }) => broken),
    notices: all.flatMap(({ notices }) => notices),
    spans: all.flatMap(({ spans }) => spans).sort((a, b) => a.start - b.start),
  };
}

function withEdits({ after, relocation }: Move, edits: ReadonlyMap<string, TextEdit[]>): Project {
  if (edits.size === 0) return after;
  return after.withChanges(
    Array.from(edits, ([path, own]) => ({
      type: "edit",
      path: relocation.newPath(path) ?? path,
      edits: own,
    })),
  );
}
