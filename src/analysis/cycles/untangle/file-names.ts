// The name of a new file: what a person would call its declarations, written as the files beside it are.
import { isSourceFile } from "../../../model/languages/javascript/source-files.ts";
import { isIndexFile, roleOf } from "../../../model/project/roles.ts";
import type { Tree } from "../../../model/project/tree.ts";
import { groupBy } from "../../../support/collections.ts";
import { ancestors, basename, childPath, dirname, extname } from "../../../support/paths.ts";
import { caseTest, type NameCase, splitWords, toCase } from "../../../support/patterns/name-case.ts";
import type { Move } from "./layout.ts";
import { containsJsx, type Node } from "./sources.ts";

const CASES: readonly NameCase[] = ["kebab-case", "camelCase", "snake_case", "PascalCase"];

/** They say nothing about the topic of a declaration. */
const EMPTY_WORDS = new Set(
  "a all an and are as at by can create default do does for from get has in is make new of on or set should the to use with".split(
    " ",
  ),
);

/** Paths that are free, the best first. Other cases come last, for a naming rule that the folder does not follow. */
export function pathsFor(tree: Tree, move: Move, isTaken: (path: string) => boolean): string[] {
  const folder = dirname(move.from);
  const ending = endingFor(move);
  const inUse = new Set(namesIn(tree, folder).map(flat));
  const titles = titlesFor(move).filter((title) => !inUse.has(flat(title)));
  const best = titles.map((title) =>
    toCase(title, caseFor(tree, move, title), { keepAcronyms: isTypeName(title) }),
  );
  const others = CASES.flatMap((nameCase) => titles.slice(0, 2).map((title) => toCase(title, nameCase)));
  return [
    ...new Set([...best.slice(0, 1), ...others, ...best].map((name) => childPath(folder, name + ending))),
  ].filter(
    (path) =>
      !isTaken(path) && !isIndexFile(path) && roleOf(path) === roleOf(childPath(folder, `a${ending}`)),
  );
}

function titlesFor({ from, nodes }: Move): string[] {
  const source = basename(isIndexFile(from) ? dirname(from) : from).split(".")[0]!;
  const ofSource = (word: string): string => [...splitWords(source), word].join(" ").toLowerCase();
  const own = nodes.filter((node) => nameOf(node) !== "default").sort((a, b) => b.size - a.size);
  const exported = own.filter(({ isPrivate }) => !isPrivate);
  const offered = exported.length > 0 ? exported : own;
  const [first] = offered;
  const fallbacks = [ofSource("base"), ofSource("shared"), ofSource("core")];
  if (!first) return fallbacks;

  // What the other declarations only serve gives the file its name.
  const main = offered.filter((node) => !own.some((user) => user.uses.has(node)));
  const size = offered.reduce((sum, node) => sum + node.size, 0);
  const leader =
    offered.length === 1 || first.size > 0.7 * size
      ? first
      : main.length === 1 && offered.length < 4
        ? main[0]
        : undefined;
  const titles = leader ? [nameOf(leader), ofSource(splitWords(nameOf(leader)).join(" "))] : [];
  const topic = topicOf(offered.map(nameOf), splitWords(source));
  const sort = sortOf(offered);
  if (topic.length > 0) titles.push(topic.length > 1 ? topic.join(" ") : ofSource(topic[0]!));
  if (!/^(?:utils?|helpers?|common)$/i.test(source) || sort !== "helpers") titles.push(ofSource(sort));
  return [...titles, nameOf(first), ...fallbacks];
}

/** The longest run of words that most of the names have, and that says more than the source's name. */
function topicOf(names: readonly string[], known: readonly string[]): string[] {
  const singular = (word: string): string => word.toLowerCase().replace(/s$/, "");
  const isKnown = (word: string): boolean => known.some((each) => singular(each) === singular(word));
  const runs = names.flatMap((name) => {
    const words = splitWords(name).map((word) => word.toLowerCase());
    const own = words.flatMap((_, at) => [1, 2, 3].map((length) => words.slice(at, at + length)));
    const telling = own.filter((run) => !run.some((word) => EMPTY_WORDS.has(word)) && !run.every(isKnown));
    return [...new Set(telling.map((run) => run.join(" ")))];
  });
  const [best] = [...groupBy(runs, (run) => run)]
    .filter(([, { length }]) => length > 1 && length > names.length / 2)
    .sort(([a, inA], [b, inB]) => inB.length - inA.length || b.length - a.length);
  return best?.[0].split(" ") ?? [];
}

function sortOf(nodes: readonly Node[]): string {
  const names = nodes.filter(({ unit }) => !unit!.isType).map(nameOf);
  const areAll = (pattern: RegExp): boolean => names.every((name) => pattern.test(name));
  if (names.length === 0) return "types";
  if (areAll(/^[A-Z\d_]+$/)) return "constants";
  if (areAll(/^(?:is|has|can)[A-Z]/)) return "checks";
  return names.filter((name) => /^use[A-Z]|Context$/.test(name)).length > names.length / 2
    ? areAll(/^use/)
      ? "hooks"
      : "context"
    : "helpers";
}

/** As in the source, but `.ts` is enough for code without JSX. */
function endingFor({ from, nodes }: Move): string {
  const ending = extname(from);
  return /sx$/.test(ending) && !containsJsx(nodes) ? ending.slice(0, -1) : ending;
}

/** The case of the nearest files whose names tell it. A class or a component keeps its capital where others do. */
function caseFor(tree: Tree, { from }: Move, title: string): NameCase {
  for (const folder of new Set([dirname(from), ...ancestors(from).sort((a, b) => b.length - a.length)])) {
    const names = tree.filesIn(folder).map(basename).filter(isSourceFile).map(firstPart);
    const casesOf = (name: string): NameCase[] => CASES.filter((nameCase) => caseTest(nameCase)(name));
    const votes = groupBy(
      names.map(casesOf).filter(({ length }) => length === 1),
      ([only]) => only!,
    );
    const isAllCapitals =
      votes.has("PascalCase") && names.length > 1 && names.every((name) => /^[A-Z]|^index$/.test(name));
    if (isAllCapitals || (votes.has("PascalCase") && isTypeName(title))) return "PascalCase";
    votes.delete("PascalCase");
    const [most] = [...votes].sort(([, a], [, b]) => b.length - a.length);
    if (most) return most[0];
  }
  return isTypeName(firstPart(basename(from))) ? "camelCase" : "kebab-case";
}

function namesIn(tree: Tree, folder: string): string[] {
  return tree.children(folder).map(({ name }) => firstPart(name));
}

function nameOf({ unit }: Node): string {
  return unit!.names[0]!.replace(/^[_$]+|\$+$/g, "") || "value";
}

const isTypeName = (name: string): boolean => /^[A-Z]\w*[a-z]/.test(name);
const firstPart = (name: string): string => name.split(".")[0]!;
/** Names that differ only in case or separators would be confused, by people and by some file systems. */
const flat = (name: string): string => toCase(name, "flatcase");
