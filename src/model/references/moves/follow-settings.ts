import { getOrCreate, groupBy } from "../../../support/collections.ts";
import { isWithin, joinPath } from "../../../support/paths.ts";
import { LineIndex } from "../../../support/positions.ts";
import { applyEdits, type TextEdit } from "../../project/change.ts";
import { codeOwnersOf } from "../../project/code-owners.ts";
import type { Notice } from "../../project/notice.ts";
import { splitPattern } from "../settings/pattern.ts";
import { misreadEdits, type StringEdit } from "../settings/read-back.ts";
import type { PathSetting } from "../settings/setting.ts";
import { settingsOf } from "../settings/settings.ts";
import { addAfter, replaceString } from "../settings/string-edits.ts";
import { Coverage } from "./coverage.ts";
import type { Move } from "../../languages/relocation.ts";
import { changedOwners } from "./owners.ts";
import { respellSetting } from "./respell-setting.ts";

/** espalier's own config. */
export interface OwnConfig {
  /** The files that the config was read from. */
  files: readonly string[];
  /** The globs that come from its presets. They are not written in any file of the project. */
  presetGlobs: readonly string[];
}

export interface FollowedSettings {
  /** Keyed by the file's old path. */
  edits: Map<string, TextEdit[]>;
  /** Each edit in words, for a user who edits by hand. Like the notices, they use the new paths. */
  instructions: Notice[];
  notices: Notice[];
  /**
   * `read` has all settings, and `handled` those that were edited or reported. Keyed by the file's old path.
   */
  read: Map<string, PathSetting[]>;
  handled: Map<string, PathSetting[]>;
}

/** Updates the paths in config files, so that they refer to the same files after the move. */
export function followSettings(move: Move, ownConfig?: OwnConfig): FollowedSettings {
  const takesAway =
    move.relocation.moves.size > 0 || move.before.tree.files.some((file) => !move.after.tree.hasFile(file));
  const read = takesAway ? settingsOf(move.before, ownConfig?.files) : new Map<string, PathSetting[]>();
  const followed: FollowedSettings = {
    edits: new Map(),
    instructions: [],
    notices: [],
    read,
    handled: new Map(),
  };
  const coverage = new Coverage(move);
  const ownersFile = takesAway ? codeOwnersOf(move.before)?.file : undefined;
  for (const [file, settings] of read) {
    const path = move.relocation.newPath(file);
    if (path === undefined) continue;
    const text = move.before.text(file) ?? "";
    let lines: LineIndex | undefined;
    const note = (list: Notice[], setting: PathSetting, message: string): void => {
      const { line } = (lines ??= new LineIndex(text)).position(setting.holder.start);
      list.push({ path, line, message: `not updated: ${message}` });
      getOrCreate(followed.handled, file, () => []).push(setting);
    };

    /** The text of each setting after the move. Settings that are only reported are left out. */
    const newTexts = new Map<PathSetting, string>();
    for (const setting of settings) {
      const respelling = respellSetting(move, file, setting) ?? { write: setting.path };
      if ("write" in respelling) newTexts.set(setting, respelling.write);
      else note(followed.notices, setting, `\`${setting.path}\` ${respelling.problem}`);
    }

    const edits: TextEdit[] = [];
    /** Accepts each edit if the edited file parses to the intended value, and reports the other edits. */
    const take = (wanted: readonly Wanted[]): void => {
      const misread = misreadEdits(move.before, file, wanted);
      for (const edit of wanted) {
        const reason = misread.get(edit);
        if (reason === undefined) edits.push({ start: edit.start, end: edit.end, text: edit.text });
        for (const [setting, instruction] of edit.instructions) {
          if (reason === undefined) note(followed.instructions, setting, instruction);
          else {
            note(followed.notices, setting, `${instruction}, but ${reason}`);
            newTexts.delete(setting);
          }
        }
      }
    };
    take(replacements(text, newTexts));

    // For CODEOWNERS, `changedOwners` gives an exact answer instead.
    const losses = file === ownersFile ? [] : coverage.lossesIn(file, newTexts);
    const additions: Wanted[] = [];
    for (const { setting, ...loss } of losses) {
      if ("problem" in loss) note(followed.notices, setting, loss.problem);
      else {
        const instruction = `\`${loss.add}\` must be added to \`${setting.list}\``;
        additions.push({
          ...addAfter(text, setting.holder, loss.add),
          instructions: [[setting, instruction]],
        });
      }
    }
    take(additions);
    if (edits.length > 0) followed.edits.set(file, edits);
  }
  followed.notices.push(...outdatedPresets(move, ownConfig?.presetGlobs ?? [], followed.handled));
  if (ownersFile !== undefined) {
    const [path, edits] = [move.relocation.newPath(ownersFile), followed.edits.get(ownersFile)];
    const after = path && edits ? move.after.withChanges([{ type: "edit", path, edits }]) : move.after;
    followed.notices.push(...changedOwners({ ...move, after }));
  }
  return followed;
}

/** An edit, with what it does for each setting in its string. */
interface Wanted extends StringEdit {
  instructions: [PathSetting, string][];
}

/** One edit for each string that changes. One string, such as a shell command, may contain several paths. */
function replacements(text: string, newTexts: ReadonlyMap<PathSetting, string>): Wanted[] {
  const changed = [...newTexts].filter(([setting, write]) => write !== setting.path);
  return Array.from(
    groupBy(changed, ([setting]) => setting.holder),
    ([holder, own]) => {
      const parts = own.map(([{ offset, path }, write]) => ({
        start: offset,
        end: offset + path.length,
        text: write,
      }));
      return {
        ...replaceString(text, holder, applyEdits(holder.value, parts)),
        instructions: own.map(([setting, write]) => [
          setting,
          `\`${setting.path}\` must become \`${write}\``,
        ]),
      };
    },
  );
}

/**
 * Reports moved folders that a preset uses. A preset is updated only if the config sets a var to that folder
 * or to a parent folder.
 */
function outdatedPresets(
  { before, relocation }: Move,
  globs: readonly string[],
  handled: Map<string, PathSetting[]>,
): Notice[] {
  const vars = [...handled.values()].flat().filter(({ holder }) => holder.key.includes("vars"));
  const folders = globs.map((glob) => splitPattern(before.tree, "", glob.replace(/^!/, ""), "glob").target);
  const moved = [...new Set(folders)].filter(
    (folder) =>
      before.tree.hasFolder(folder) &&
      relocation.newPath(folder) !== folder &&
      !vars.some(({ path }) => isWithin(folder, joinPath(path))),
  );
  return moved
    .filter((folder) => !moved.some((other) => other !== folder && isWithin(folder, other)))
    .map((folder) => ({
      message: `not updated: a preset looks for ${folder}, which has moved to ${relocation.newPath(folder)}; set the new path in the preset's \`vars\``,
    }));
}
