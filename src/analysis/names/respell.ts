import { type NameCase, splitWords, toCase } from "../../support/patterns/name-case.ts";

const WORD_CASES: NameCase[] = [
  "kebab-case",
  "snake_case",
  "camelCase",
  "PascalCase",
  "SCREAMING_SNAKE_CASE",
];

const letters = (name: string): string => splitWords(name).join("").toLowerCase();

/** The underscores around `_app` and `__init__` mean something to a tool, so a rename must keep them. */
export function splitUnderscores(stem: string): [before: string, inner: string, after: string] {
  const [, before = "", inner = "", after = ""] = /^(_*)((?:.*[^_])?)(_*)$/s.exec(stem)!;
  return [before, inner, after];
}

/**
 * Returns the accepted names that differ from `name` only in case and separators, such as `user-card.ts` for
 * `UserCard.ts`. Suffixes are kept. Names or stems in `expected` are tried first.
 */
export function respellings(
  name: string,
  accepts: (name: string) => boolean,
  expected: readonly string[] = [],
): string[] {
  const [, dots = "", marked = "", suffixes = ""] = /^(\.*)([^.]*)(.*)$/s.exec(name)!;
  const [before, stem, after] = splitUnderscores(marked);
  const withStem = (other: string): string => dots + before + other + after + suffixes;
  const sameLetters = (other: string): boolean =>
    letters(other) === letters(name) && other.split(".").length === name.split(".").length;
  const inCases = (cases: NameCase[]) => () => cases.map((nameCase) => withStem(toCase(stem, nameCase)));
  const rounds = [
    () => [...expected, ...expected.map(withStem)].filter(sameLetters),
    inCases(WORD_CASES),
    // These cases lose the word boundaries, so they are tried last.
    inCases(["lowercase", "UPPERCASE"]),
    inCases(["flatcase"]),
  ];
  if (letters(stem) === "") return [];
  for (const round of rounds) {
    const found = [...new Set(round())].filter((other) => other !== name && accepts(other));
    if (found.length > 0) return found;
  }
  return [];
}
