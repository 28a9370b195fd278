// The name of a new file: what a person would call its declarations.
import type { Tree } from "../../../model/project/tree.ts";
import { groupBy } from "../../../support/collections.ts";
import { basename, dirname, extname } from "../../../support/paths.ts";
import { splitWords } from "../../../support/patterns/name-case.ts";
import { firstPart, isTypeName, pathsBeside } from "../../names/new-file.ts";
import type { Move } from "./layout.ts";
import { containsJsx, type Node } from "./sources.ts";

/** The name for a file in which most declaration names match the pattern. */
const SORTS: readonly [string, RegExp][] = [
  ["constants", /^[A-Z\d_]+$/],
  ["checks", /^(?:is|has|can)[A-Z]/],
  ["hooks", /^use[A-Z]/],
  ["context", /^use[A-Z]|Context$/],
  ["errors", /^[A-Z]\w*Error$/],
];

/** Words that say nothing about the topic of a declaration. */
const EMPTY_WORDS = new Set(
  "a all an and are as at by can create default do does for from get has in is make new of on or set should the to use with".split(
    " ",
  ),
);

/** File and folder names that say nothing about the contents. */
const GENERIC_NAME = /^(?:index|src|lib|packages|apps|utils?|helpers?|common)$/i;

/** Free paths for the target of a move, the best first. */
export function pathsFor(tree: Tree, move: Move, isTaken: (path: string) => boolean): string[] {
  return pathsBeside(tree, move.from, titlesFor(move), { ending: endingFor(move), isTaken });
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

/** The declaration that makes up most of the code, or for which the few other declarations are only helpers. */
function leaderOf(offered: readonly Node[], all: readonly Node[]): Node | undefined {
  const [largest] = offered;
  if (largest!.size > 0.7 * offered.reduce((sum, { size }) => sum + size, 0)) return largest;
  const unused = offered.filter((node) => !all.some((user) => user.uses.has(node)));
  return unused.length === 1 && offered.length < 4 ? unused[0] : undefined;
}

/**
 * The longest sequence of words that most of the names contain, and that says more than the name of the
 * source file.
 */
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

/** The extension of the source file, except that code without JSX gets `.ts`. */
function endingFor({ from, nodes }: Move): string {
  const ending = extname(from);
  return ending.endsWith("sx") && !containsJsx(nodes) ? ending.slice(0, -1) : ending;
}

function nameOf({ unit }: Node): string {
  return unit!.names[0]!.replace(/^[_$]+|\$+$/g, "") || "value";
}
