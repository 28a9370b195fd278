// Computes the new text of one path in a config file after a move.
import { ancestors, dirname, extname, isAboveRoot, joinPath, relativePath } from "../../../support/paths.ts";
import { isIndexFile } from "../../project/roles.ts";
import type { Project } from "../../project/project.ts";
import {
  GRAMMARS,
  hasMarker,
  namesSomething,
  segmentFor,
  type SplitPattern,
  splitPattern,
  unescaped,
} from "../settings/pattern.ts";
import type { PathSetting } from "../settings/setting.ts";
import { builtFrom } from "./built-files.ts";
import type { Move } from "../../languages/relocation.ts";
import { fileMeantBy } from "../../languages/paths/meant.ts";
import { isNpmManifest } from "../../packages/ecosystems/javascript.ts";
import { packagesOf } from "../../packages/packages.ts";

/** The new text of a setting, or why it cannot be updated. Undefined if it needs no change. */
export type Respelling = { write: string } | { problem: string } | undefined;

/** The folder that a setting is relative to, before and after the move. */
export function basesOf(move: Move, file: string, { base }: PathSetting): [string, string] {
  if (base === undefined) return [dirname(file), dirname(move.relocation.newPath(file) ?? file)];
  return [base, newFolderOf(move, file, base)];
}

/**
 * The new path of `folder`, as seen from a config file. If the config moves together with its package.json,
 * this is their new folder, even if the old folder still exists.
 */
function newFolderOf({ before, relocation: { moves, newPath } }: Move, file: string, folder: string): string {
  const owner = folder === dirname(file) ? packagesOf(before).at(folder) : undefined;
  const manifest = owner && moves.get(owner.manifestPath);
  const isTogether = manifest !== undefined && dirname(manifest) === dirname(newPath(file) ?? file);
  return isTogether ? dirname(manifest) : (newPath(folder) ?? folder);
}

export function respellSetting(move: Move, file: string, setting: PathSetting): Respelling {
  if (setting.isFloating) return undefined;
  const respelling = respellPattern(move, file, setting, setting.path);
  if (!respelling || "problem" in respelling) return respelling;
  if (respelling.write === setting.path) return undefined;

  // A tool may resolve paths from the working directory. So if only the config moves, the right path is
  // unknown.
  const [base, newBase] = basesOf(move, file, setting);
  const hasLeftItsFolder = setting.syntax === "tool" && newFolderOf(move, file, base) !== newBase;
  if (setting.certainty === "doubtful" || (hasLeftItsFolder && !setting.holder.isFromOwnFolder))
    return { problem: `may have to become \`${respelling.write}\`` };
  const isWhole = /^!?$/.test(setting.holder.value.slice(0, setting.offset)) || setting.syntax === "shell";
  if (isWhole && hasMarker(respelling.write, setting.syntax) && !hasMarker(setting.path, setting.syntax))
    return {
      problem: `must become \`${respelling.write}\`, but some characters in that path have a special meaning in this setting`,
    };
  const needsAnchor =
    setting.syntax === "ignore" &&
    !/\/./.test(setting.holder.value.slice(0, setting.offset) + respelling.write);
  return needsAnchor && /\/./.test(setting.holder.value) ? { write: `/${respelling.write}` } : respelling;
}

function respellPattern(move: Move, file: string, setting: PathSetting, pattern: string): Respelling {
  const [base, newBase] = basesOf(move, file, setting);
  // The end of a regex is no part of the last name.
  const anchor = setting.syntax === "regex" ? (/(?:\$|\(\/\|\$\)|\(\$\|\/\))$/.exec(pattern)?.[0] ?? "") : "";
  const split = splitPattern(
    move.before.tree,
    base,
    pattern.slice(0, pattern.length - anchor.length),
    setting.syntax,
  );
  const respelling =
    respellChoice(move, file, setting, split) ?? respellHead(move, file, setting, split, [base, newBase]);
  return respelling && "write" in respelling ? { write: respelling.write + anchor } : respelling;
}

function respellHead(
  move: Move,
  file: string,
  setting: PathSetting,
  { target, head, tail }: SplitPattern,
  [base, newBase]: [string, string],
): Respelling {
  // A pattern that starts with a wildcard is relative to its config file, wherever that file is.
  if (head.length === 0 && setting.syntax !== "star") return undefined;
  const isNamed = namesSomething(move.before.tree, base, head.join("/"), setting.syntax);
  if (!isNamed && setting.certainty !== "declared") return undefined;
  const destination = destinationOf(move, file, setting, target, tail);
  if (typeof destination !== "string") return destination;
  const way = relativePath(newBase, destination);
  if (way === relativePath(base, target)) return undefined;
  if (setting.isConfined && isAboveRoot(way))
    return { problem: `has moved to ${destination}, which is outside ${newBase}` };

  const kept = new Map(head.map((segment) => [unescaped(segment, setting.syntax), segment]));
  // `resolve(__dirname, "app/[id]/page.tsx")` is a plain path, unless it is in a list of globs.
  const isPlainPath = setting.holder.isFromOwnFolder && tail === "" && setting.list === undefined;
  const dialect = isPlainPath ? ({ syntax: "star" } as const) : setting;
  const segments = (way === "" ? [] : way.split("/")).map((name) =>
    name === ".." ? name : (kept.get(name) ?? segmentFor(name, dialect)),
  );
  if (segments.includes(undefined)) return { problem: `has moved to ${destination}` };
  const hasDot = (head[0] === "." || head[0] === "..") && segments[0] !== "..";
  const ending = tail !== "" ? [tail] : head.length > 1 && head.at(-1) === "" ? [""] : [];
  const lead = hasDot || (segments.length === 0 && tail === "") ? ["."] : [];
  return { write: [...lead, ...segments, ...ending].join("/") };
}

/**
 * The new path of a setting's target. If the old path left out the extension or `index`, the new path does
 * too.
 */
function destinationOf(move: Move, file: string, setting: PathSetting, target: string, tail: string) {
  const { before, relocation } = move;
  const { tree } = before;
  if (isAboveRoot(target)) return target;
  const isFolder = tree.hasFolder(target);
  const meant =
    tail !== "" ? undefined : isFolder ? moduleAt(before, target, setting) : fileMeantBy(tree, target);
  if (meant === undefined) {
    if (!isFolder && tail === "" && isNpmManifest(file)) {
      const built = builtFrom(move, file, target);
      if (built !== undefined) return built;
    }
    if (relocation.newPath(target) === undefined && isFolder)
      return { problem: "refers to a deleted folder" };
    // A path that does not exist yet, such as build output, moves with its nearest existing parent folder.
    const folder = [target, ...ancestors(target)].find((each) => tree.hasFolder(each)) ?? "";
    return joinPath(newFolderOf(move, file, folder), relativePath(folder, target));
  }

  const moved = relocation.newPath(meant);
  if (moved === undefined) return { problem: "refers to a deleted file" };
  if (meant === target) return moved;
  if (extname(target) !== "" && !meant.startsWith(target)) return moved.replace(/ts(x?)$/, "js$1");
  if (meant.startsWith(`${target}/`) && isIndexFile(moved)) return dirname(moved);
  const ending = /(?:\.d)?\.\w+$/.exec(meant)![0];
  return moved.endsWith(ending) ? moved.slice(0, -ending.length) : moved;
}

function moduleAt({ tree }: Project, folder: string, { isModule }: PathSetting): string | undefined {
  return isModule ? (fileMeantBy(tree, folder) ?? fileMeantBy(tree, `${folder}/index`)) : undefined;
}

/**
 * Updates a list of alternatives, such as `src/{core,ui}/**` when `core` is renamed. Undefined if no
 * alternative needs a change.
 */
function respellChoice(
  move: Move,
  file: string,
  setting: PathSetting,
  { head, tail }: SplitPattern,
): Respelling {
  const { choice } = GRAMMARS[setting.syntax];
  const [whole, opening, items, closing] = choice?.pattern.exec(tail) ?? [];
  if (!choice || whole === undefined || items === undefined) return undefined;
  const rest = tail.slice(whole.length);
  const patterns: string[] = [];
  let isChanged = false;
  for (const item of items.split(choice.separator)) {
    const pattern = [...head, item].join("/") + rest;
    const respelling = respellPattern(move, file, setting, pattern);
    if (respelling && "problem" in respelling) return respelling;
    isChanged ||= respelling !== undefined;
    patterns.push(respelling?.write ?? pattern);
  }
  if (!isChanged) return undefined;

  const ending = patterns.every((pattern) => pattern.endsWith(rest)) ? rest : "";
  const starts = patterns.map((pattern) => pattern.slice(0, pattern.length - ending.length));
  let shared = starts[0]!.slice(0, starts[0]!.lastIndexOf("/") + 1);
  while (!starts.every((start) => start.startsWith(shared))) shared = shared.replace(/[^/]*\/$/, "");
  const choices = starts.map((start) => start.slice(shared.length)).join(choice.separator);
  return { write: `${shared}${opening}${choices}${closing}${ending}` };
}
