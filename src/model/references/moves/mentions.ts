// Any text can contain something that looks like a path. Its meaning is not certain, so it is reported and
// never rewritten.
import { basename, dirname, extname } from "../../../support/paths.ts";
import { LineIndex } from "../../../support/positions.ts";
import { listed, plural } from "../../../support/text.ts";
import { isInstalledFile, mayBeConfig } from "../../project/roles.ts";
import { isSettingsFile } from "../../packages/settings-files.ts";
import { isSourceFile } from "../../languages/javascript/source-files.ts";
import type { Project } from "../../project/project.ts";
import type { FileToFollow, FollowedFile, MoveNotice, WrittenSetting } from "../../languages/mover.ts";
import type { Move } from "../../languages/relocation.ts";
import { StalePaths, type StaleTarget } from "./stale-paths.ts";
import { signsOf, type Word, wordsNear } from "./words.ts";

/** Lock files, history and generated maps are not for a person to edit. */
const NOT_EDITED =
  /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|CHANGELOG[^/]*|espalier\.baseline|\.yarn\/.*|\.pnp\.[^/]*)$|\.(?:lockb?|map|tsbuildinfo|min\.js)$/i;
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|pdf|zip|t?gz|wasm)$/i;
const MOST_PER_FILE = 3;

interface StaleMention extends StaleTarget {
  word: Word;
  line: number;
}

/** Whether a file is searched for mentions. */
export function mayMention({ tree }: Project, file: string): boolean {
  return !NOT_EDITED.test(file) && !BINARY.test(file) && !isInstalledFile(file) && !tree.symlinks.has(file);
}

/**
 * Returns a function that searches one file. It gives a notice for each outdated path that was not already
 * updated or reported.
 */
export function mentionFinder(move: Move): (file: FileToFollow, followed: FollowedFile) => MoveNotice[] {
  const stale = new StalePaths(move);
  const files = [...move.relocation.moves.keys()];
  const endings = new Set(files.map((file) => extname(file) || basename(file)));
  const anySigns = signsOf(endings);
  const configSigns = signsOf(endings, stale.movedFolderNames);

  return ({ path: file, newPath: path, text, handled }, { spans, notices }) => {
    const isScript = isSourceFile(file);
    if (!isScript && text.includes("\0")) return [];
    // In a manifest or tsconfig, keys and plain words are not paths, and the real paths were handled as
    // settings.
    const isRead = isSettingsFile(file);
    const isConfig = !isRead && mayBeConfig(file);
    const leavesFolder = dirname(path) !== dirname(file);
    const mayBeStale = ({ text: word, isQuoted, isKey }: Word): boolean => {
      if (isRead && isKey) return false;
      // In code, `response.json` is a property.
      if (!word.includes("/") && (word.includes(".") ? isScript && !isQuoted : !isConfig)) return false;
      return stale.mayName(word) || (leavesFolder && (!isScript || word.startsWith(".")));
    };

    const found: StaleMention[] = [];
    let lines: LineIndex | undefined;
    for (const word of wordsNear(text, isConfig ? configSigns : anySigns, spans)) {
      const lost =
        mayBeStale(word) &&
        !isSetting(word, handled) &&
        stale.targetOf(word.text, file, isScript && !isConfig);
      if (!lost) continue;
      const { line } = (lines ??= new LineIndex(text)).position(word.start);
      const sameLine = found.slice(found.findLastIndex((each) => each.line !== line) + 1);
      const isReported = sameLine.some((each) => each.target === lost.target || isInside(word, each.word));
      if (!isReported && !notices.some((notice) => notice.line === line)) found.push({ ...lost, word, line });
    }
    return toNotices(path, found);
  };
}

function isInside({ start }: Word, outer: Word): boolean {
  return outer.start <= start && start < outer.start + outer.text.length;
}

function isSetting({ text, start }: Word, settings: readonly WrittenSetting[]): boolean {
  return settings.some(
    ({ holder, path }) =>
      holder.start < start + text.length &&
      start < holder.end &&
      (text.includes(path) || path.includes(text.replace(/^\^/, ""))),
  );
}

/** Many mentions in one file become one notice that lists their lines. */
function toNotices(path: string, mentions: readonly StaleMention[]): MoveNotice[] {
  const notices = mentions.map(({ word, line, whereabouts }) => ({
    path,
    line,
    message: `not updated: \`${word.text}\` ${whereabouts}`,
  }));
  const [first, ...others] = notices;
  if (!first || notices.length <= MOST_PER_FILE) return notices;
  const otherLines = others.map(({ line }) => line);
  const lines = [...new Set(otherLines)].map(String);
  const where = `${lines.length > 1 ? "lines" : "line"} ${listed(lines, "and")}`;
  const message = `${first.message}; ${plural(others.length, "more outdated path")} on ${where}`;
  return [{ ...first, message, otherLines }];
}
