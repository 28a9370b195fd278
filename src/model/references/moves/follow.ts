import type { TextEdit } from "../../project/change.ts";
import type { Notice } from "../../project/notice.ts";
import type { Project } from "../../project/project.ts";
import { holdsReferences, textOf } from "../../languages/paths/readers.ts";
import { partedCompanions } from "../../languages/javascript/edit/companions.ts";
import { type Consequence, frameworkConsequences } from "../../languages/javascript/edit/consequences.ts";
import {
  type BrokenReference,
  fileFollower,
  type ReferenceEdit,
} from "../../languages/javascript/edit/follow-file.ts";
import { followSettings, type OwnConfig } from "./follow-settings.ts";
import { mayMention, mentionFinder } from "./mentions.ts";
import { changedExports } from "../../languages/javascript/edit/offered-names.ts";
import { inOtherLanguages } from "./other-languages.ts";
import { type Move, withImpliedFolders } from "../../languages/relocation.ts";
import { changedSurroundings } from "../../languages/javascript/edit/surroundings.ts";

export interface FollowOptions {
  /** False lists what the settings need, and leaves them as they are. */
  settings?: boolean;
  ownConfig?: OwnConfig;
  /** The file that lists the moves. Its old paths are meant as such. */
  map?: string;
}

interface Followed {
  /** By the file's old path. */
  edits: Map<string, ReferenceEdit[]>;
  broken: BrokenReference[];
  /** At the new paths. */
  notices: Notice[];
  consequences: Consequence[];
}

/** Keeps every reference leading to the same file. Settings go first, and the rest is judged against them. */
export function followMoves(asked: Move, options: FollowOptions = {}): Followed {
  const { before } = asked;
  const relocation = withImpliedFolders(asked);
  const settings = followSettings({ ...asked, relocation }, options.ownConfig);
  const move = { before, relocation, after: withEdits({ ...asked, relocation }, settings.edits) };
  const offered = changedExports(move);
  const isListing = options.settings === false;
  const followed: Followed = {
    edits: new Map(isListing ? [] : settings.edits),
    broken: [],
    notices: [...settings.notices, ...offered.notices, ...(isListing ? settings.instructions : [])],
    consequences: [...frameworkConsequences(move), ...offered.consequences, ...inOtherLanguages(move)],
  };
  const followFile = fileFollower(move);
  const mentionsIn = relocation.moves.size > 0 ? mentionFinder(move) : undefined;

  for (const path of before.tree.files) {
    const newPath = relocation.newPath(path);
    const isSearched = mentionsIn && path !== options.map && mayMention(before, path);
    if (newPath === undefined || !(isSearched || holdsReferences(before, path))) continue;
    const file = {
      path,
      newPath,
      text: textOf(before, path),
      settings: settings.read.get(path) ?? [],
      handled: settings.handled.get(path) ?? [],
    };
    const own = followFile(file);
    if (own.edits.length > 0) followed.edits.set(path, [...(followed.edits.get(path) ?? []), ...own.edits]);
    for (const each of own.broken) followed.broken.push(each);
    for (const notice of [...own.notices, ...(isSearched ? mentionsIn(file, own) : [])])
      followed.notices.push(notice);
  }
  followed.notices = [...followed.notices, ...partedCompanions(move), ...changedSurroundings(move)];
  return followed;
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
