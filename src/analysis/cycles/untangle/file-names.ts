// The name of a new file: what a person would call its declarations, written as the files beside it are.
import { isSourceFile } from "../../../model/languages/javascript/source-files.ts";
import { isIndexFile, roleOf } from "../../../model/project/roles.ts";
import type { Tree } from "../../../model/project/tree.ts";
import { groupBy } from "../../../support/collections.ts";
import { ancestors, basename, childPath, dirname, extname, isWithin } from "../../../support/paths.ts";
import { caseTest, type NameCase, splitWords, toCase } from "../../../support/patterns/name-case.ts";
import type { Move } from "./layout.ts";
import { containsJsx, type Node } from "./sources.ts";

const CASES: readonly NameCase[] = ["kebab-case", "camelCase", "snake_case", "PascalCase"];

const MOST_TITLES = 3;

/** What a file is called when most of its names look alike. */
const SORTS: readonly [string, RegExp][] = [
  ["constants", /^[A-Z\d_]+$/],
  ["checks", /^(?:is|has|can)[A-Z]/],
  ["hooks", /^use[A-Z]/],
  ["context", /^use[A-Z]|Context$/],
  ["errors", /^[A-Z]\w*Error$/],
];

/** They say nothing about the topic of a declaration. */
const EMPTY_WORDS = new Set(
  "a all an and are as at by can create default do does for from get has in is make new of on or set should the to use with".split(
    " ",
  ),
);

/** As the name of a file or folder, they say nothing about what is in it. */
const GENERIC_NAME = /^(?:index|src|lib|packages|apps|utils?|helpers?|common)$/i;

/** Free paths, the best first. Each title also comes in the other cases, for a naming rule that its folder breaks. */
export function pathsFor(tree: Tree, move: Move, isTaken: (path: string) => boolean): string[] {
  const folder = dirname(move.from);
  const ending = endingFor(move);
  const inUse = new Set(namesIn(tree, folder).map(flat));
  const pathOf = (title: string, nameCase: NameCase): string =>
    childPath(folder, toCase(title, nameCase, { keepAcronyms: /[a-z]/.test(title) }) + ending);
  // A name such as `test-utils.config.ts` would give the file a role that its code does not have.
  const isPlain = (path: string): boolean =>
    !isIndexFile(path) && roleOf(path) === roleOf(pathOf("a", "flatcase"));
  const titles = titlesFor(move).filter((title) => {
    const path = pathOf(title, "kebab-case");
    return !inUse.has(flat(title)) && !isTaken(path) && isPlain(path);
  });
  const paths = titles
    .slice(0, MOST_TITLES)
    .flatMap((title) => [caseFor(tree, move, title), ...CASES].map((nameCase) => pathOf(title, nameCase)));
  return [...new Set(paths)];
}

/** Names or phrases, the best first. */
function titlesFor({ from, nodes }: Move): string[] {
  const places = [firstPart(basename(from)), ...dirname(from).split("/").toReversed()];
  const isGeneric = GENERIC_NAME.test(places[0]!);
  const subject = splitWords(places.find((name) => !GENERIC_NAME.test(name)) || places[0]!);
  const ofSubject = (phrase: string): string =>
    [...new Set([...subject, ...splitWords(phrase)].map((word) => word.toLowerCase()))].join(" ");
  const fallbacks = ["base", "shared", "core"].map(ofSubject);
  const own = nodes.filter((node) => nameOf(node) !== "default").sort((a, b) => b.size - a.size);
  const offered = own.some(({ isPrivate }) => !isPrivate) ? own.filter(({ isPrivate }) => !isPrivate) : own;
  if (offered.length === 0) return fallbacks;

  const leader = leaderOf(offered, own);
  const named = leader === undefined ? [] : [nameOf(leader), ofSubject(nameOf(leader))];
  const sort = sortOf(offered);
  const topic = topicOf(offered.map(nameOf), places.flatMap(splitWords));
  const topical =
    topic.length === 0 ? [] : [topic.length > 1 || isGeneric ? topic.join(" ") : ofSubject(topic[0]!)];
  // One declaration, a class or a component gives the file its own name. Several functions give it their topic.
  if (leader && (offered.length === 1 || isTypeName(nameOf(leader)))) return [...named, ...fallbacks];
  const sorted = sort === undefined ? [] : [ofSubject(sort)];
  const best = topic.length > 1 ? [...topical, ...sorted, ...named] : [...sorted, ...named, ...topical];
  return [...best, ofSubject("helpers"), ...fallbacks];
}

/** The declaration that is most of the code, or that a few others only serve. */
function leaderOf(offered: readonly Node[], all: readonly Node[]): Node | undefined {
  const [largest] = offered;
  if (largest!.size > 0.7 * offered.reduce((sum, { size }) => sum + size, 0)) return largest;
  const unused = offered.filter((node) => !all.some((user) => user.uses.has(node)));
  return unused.length === 1 && offered.length < 4 ? unused[0] : undefined;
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

function sortOf(nodes: readonly Node[]): string | undefined {
  const names = nodes.filter(({ unit }) => !unit!.isType).map(nameOf);
  if (names.length === 0) return "types";
  return SORTS.find(
    ([, pattern]) => names.filter((name) => pattern.test(name)).length >= 0.75 * names.length,
  )?.[0];
}

/** As in the source, but `.ts` is enough for code without JSX. */
function endingFor({ from, nodes }: Move): string {
  const ending = extname(from);
  return ending.endsWith("sx") && !containsJsx(nodes) ? ending.slice(0, -1) : ending;
}

/** The case of the nearest files whose names tell it. A class or a component keeps its capital where others do. */
function caseFor(tree: Tree, { from }: Move, title: string): NameCase {
  for (const folder of new Set([dirname(from), ...ancestors(from).sort((a, b) => b.length - a.length)])) {
    const files =
      folder === dirname(from) ? tree.filesIn(folder) : tree.files.filter((path) => isWithin(path, folder));
    const names = files.map(basename).filter(isSourceFile).map(firstPart);
    const casesOf = (name: string): NameCase[] => CASES.filter((nameCase) => caseTest(nameCase)(name));
    const votes = groupBy(
      names.map(casesOf).filter(({ length }) => length === 1),
      ([only]) => only!,
    );
    const isAllCapitals =
      votes.has("PascalCase") && names.length > 1 && names.every((name) => /^[A-Z]|^index$/.test(name));
    const hasCapitals = isAllCapitals || (votes.has("PascalCase") && isTypeName(title));
    if (hasCapitals && folder === dirname(from)) return "PascalCase";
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
