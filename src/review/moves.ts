// Finds the files that moved between two revisions. Git's own search does not see untracked files, and it misses a
// small file whose imports were rewritten. So files are compared here, without the specifiers of their imports.
import { namedImportsOf } from "../model/graph/named-imports.ts";
import { applyEdits } from "../model/project/change.ts";
import type { Project } from "../model/project/project.ts";
import type { Tree } from "../model/project/tree.ts";
import { getOrCreate, groupBy } from "../support/collections.ts";
import { digest } from "../support/digest.ts";
import { ancestors, basename, childPath, dirname, extname } from "../support/paths.ts";

/** The share of lines that a moved file must keep. It is also git's default. */
const LEAST_SIMILARITY = 0.5;
/** A line in more files than this, such as `}`, does not suggest a pair. It still counts once a pair is compared. */
const MOST_FILES_WITH_A_LINE = 16;

interface Candidate {
  path: string;
  lines: ReadonlySet<string>;
  /** The same for files with the same lines. */
  fingerprint: string;
}

/** The new path of each file in `gone` that is one of the `added` files. */
export function movedFiles(
  before: Project,
  gone: readonly string[],
  after: Project,
  added: readonly string[],
): Map<string, string> {
  const moves = new Map<string, string>();
  if (gone.length === 0 || added.length === 0) return moves;
  const targets = added.map((path) => candidateOf(after, path));
  const partnersOf = partnerFinder(targets);
  const pairs = gone.flatMap((path) => {
    const source = candidateOf(before, path);
    return partnersOf(source)
      .map((target) => ({ from: path, to: target.path, score: scoreOf(source, target) }))
      .filter(({ score }) => score > 0);
  });
  const taken = new Set<string>();
  for (const { from, to } of pairs.sort((a, b) => b.score - a.score)) {
    if (moves.has(from) || taken.has(to)) continue;
    moves.set(from, to);
    taken.add(to);
  }
  return moves;
}

function candidateOf(project: Project, path: string): Candidate {
  const specifiers = namedImportsOf(project, path)
    .filter(({ edge }) => edge.target !== "package" && edge.target !== "builtin")
    .map(({ edge: { start, end } }) => [start, { start, end, text: "" }] as const);
  const text = applyEdits(project.text(path) ?? "", [...new Map(specifiers).values()]);
  const lines = new Set(text.split("\n").flatMap((line) => line.trim() || []));
  return { path, lines, fingerprint: digest([[...lines].join("\n")]) };
}

/** Returns a function that lists the likely matches for a file, so that not every pair has to be compared. */
function partnerFinder(targets: readonly Candidate[]): (source: Candidate) => Candidate[] {
  const byFingerprint = groupBy(targets, ({ fingerprint }) => fingerprint);
  const byName = groupBy(targets, ({ path }) => basename(path));
  const byLine = new Map<string, Candidate[]>();
  for (const target of targets)
    for (const line of target.lines) getOrCreate(byLine, line, () => []).push(target);
  return ({ path, lines, fingerprint }) => [
    ...new Set([
      ...(byFingerprint.get(fingerprint) ?? []),
      ...[byName.get(basename(path)), ...[...lines].map((line) => byLine.get(line))].flatMap((files = []) =>
        files.length > MOST_FILES_WITH_A_LINE ? [] : files,
      ),
    ]),
  ];
}

/** Zero if the two are different files. Similar contents matter most, and a similar path breaks ties. */
function scoreOf(source: Candidate, target: Candidate): number {
  const ending = sharedEnding(source.path, target.path);
  const size = Math.max(source.lines.size, target.lines.size);
  const kept = [...source.lines].filter((line) => target.lines.has(line)).length;
  const similarity = size === 0 ? Math.sign(ending) : kept / size;
  if (similarity < LEAST_SIMILARITY) return 0;
  const isSameType = extname(source.path) === extname(target.path);
  const sharedFolders = ancestors(source.path).filter((folder) =>
    target.path.startsWith(`${folder}/`),
  ).length;
  return similarity + (ending > 0 ? 0.1 : 0) + (ending + Number(isSameType)) / 1e3 + sharedFolders / 1e6;
}

/** How many segments two paths have in common at their ends. */
function sharedEnding(one: string, other: string): number {
  const [a, b] = [one.split("/").reverse(), other.split("/").reverse()];
  const differing = a.findIndex((segment, at) => segment !== b[at]);
  return differing < 0 ? a.length : differing;
}

/**
 * Returns a function that gives the new path of a removed folder, or of a path inside it. A folder moved to
 * where most of its files moved.
 */
export function movedFolders(moves: ReadonlyMap<string, string>, tree: Tree): (path: string) => string {
  const votes = new Map<string, string[]>();
  for (const [oldFile, newFile] of moves) {
    let [from, to] = [dirname(oldFile), dirname(newFile)];
    for (; from !== "" && to !== "" && !tree.hasFolder(from); [from, to] = [dirname(from), dirname(to)]) {
      getOrCreate(votes, from, () => []).push(to);
      if (basename(from) !== basename(to)) break;
    }
  }
  const folders = new Map(
    [...votes].map(([from, own]) => {
      const [most] = [...groupBy(own, (to) => to).values()].sort((a, b) => b.length - a.length);
      return [from, most![0]!];
    }),
  );
  const newPath = (path: string): string =>
    path === "" || tree.hasFolder(path)
      ? path
      : (folders.get(path) ?? childPath(newPath(dirname(path)), basename(path)));
  return newPath;
}
