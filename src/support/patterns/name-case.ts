/** Regex sources. No character can be matched in two ways, so each runs in linear time. */
const CASE_PATTERNS = {
  "kebab-case": "[a-z0-9-]+",
  snake_case: "[a-z0-9_]+",
  camelCase: "[a-z][A-Za-z0-9]*",
  PascalCase: "[A-Z][A-Za-z0-9]*",
  SCREAMING_SNAKE_CASE: "[A-Z0-9_]+",
  flatcase: "[a-z0-9]+",
  lowercase: "[^\\p{Lu}\\p{Lt}]*",
  UPPERCASE: "[^\\p{Ll}\\p{Lt}]*",
} as const;

/**
 * The cases as placeholders, such as `{kebab-case}`. In a placeholder, a separator is only allowed between two words,
 * so that `{kebab-case}--{kebab-case}` can match a name in only one way. A `case` option also accepts `a--b` and `_a`.
 */
export const CASE_PLACEHOLDERS = {
  ...CASE_PATTERNS,
  "kebab-case": joinedWords("[a-z0-9]", "-"),
  snake_case: joinedWords("[a-z0-9]", "_"),
  SCREAMING_SNAKE_CASE: joinedWords("[A-Z0-9]", "_"),
  SNAKE_CASE: joinedWords("[A-Z0-9]", "_"),
  strictCamelCase: "[a-z](?:[A-Z]?[a-z0-9])*[A-Z]?",
  StrictPascalCase: "[A-Z](?:[a-z0-9][A-Z]?)*",
};

function joinedWords(letter: string, separator: string): string {
  return `${letter}+(?:${separator}${letter}+)*`;
}

export type NameCase = keyof typeof CASE_PATTERNS;

export const NAME_CASES = Object.keys(CASE_PATTERNS) as NameCase[];

const SPELLINGS = new Map<string, NameCase>([
  ["kebab", "kebab-case"],
  ["dash", "kebab-case"],
  ["snake", "snake_case"],
  ["camel", "camelCase"],
  ["lowercamel", "camelCase"],
  ["pascal", "PascalCase"],
  ["uppercamel", "PascalCase"],
  ["screamingsnake", "SCREAMING_SNAKE_CASE"],
  ["uppersnake", "SCREAMING_SNAKE_CASE"],
  ["flat", "flatcase"],
  ["lower", "lowercase"],
  ["upper", "UPPERCASE"],
]);

/** Reads any usual spelling: `kebab`, `kebab-case`, `dash_case`, `UpperCamelCase`. */
export function parseNameCase(text: string): NameCase | undefined {
  return SPELLINGS.get(
    text
      .toLowerCase()
      .replace(/[^a-z]/g, "")
      .replace(/case$/, ""),
  );
}

export function caseTest(nameCase: NameCase): (name: string) => boolean {
  const regex = new RegExp(`^${CASE_PATTERNS[nameCase]}$`, "u");
  return (name) => regex.test(name);
}

/** Disks differ in how they store accents. Names are compared in this form (NFC). */
export function composed(name: string): string {
  return /[^\0-\x7f]/.test(name) ? name.normalize("NFC") : name;
}

/** `XMLParser_v2` is `XML`, `Parser`, `v2`. */
export function splitWords(name: string): string[] {
  // Created here, because Unicode classes take a millisecond to build and most runs never split a name.
  const wordBreak = /[-_. ]+|(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;
  return composed(name).split(wordBreak).filter(Boolean);
}

export const capitalize = (text: string): string => text.replace(/^./su, (first) => first.toUpperCase());

export const uncapitalize = (text: string): string => text.replace(/^./su, (first) => first.toLowerCase());

/**
 * `XMLParser` gives `xml-parser` or `XmlParser`; with `keepAcronyms` the latter stays `XMLParser`.
 * Characters that belong to no case, such as `[`, stay, so test the result where it has to be valid.
 */
export function toCase(name: string, nameCase: NameCase, { keepAcronyms = false } = {}): string {
  const words = splitWords(name);
  const keepsCapitals = keepAcronyms && (!/[-_. ]/.test(name) || name !== name.toUpperCase());
  const title = (word: string): string => capitalize(keepsCapitals ? word : word.toLowerCase());
  switch (nameCase) {
    case "kebab-case":
      return words.join("-").toLowerCase();
    case "snake_case":
      return words.join("_").toLowerCase();
    case "camelCase":
      return words.map((word, i) => (i === 0 ? word.toLowerCase() : title(word))).join("");
    case "PascalCase":
      return words.map(title).join("");
    case "SCREAMING_SNAKE_CASE":
      return words.join("_").toUpperCase();
    case "flatcase":
      return words.join("").toLowerCase();
    case "lowercase":
      return composed(name).toLowerCase();
    case "UPPERCASE":
      return composed(name).toUpperCase();
  }
}
