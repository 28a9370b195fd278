// The name patterns of `folder-structure`, as keys of a `tree`.
import { UserError } from "../../../support/errors.ts";
import { compileRegex } from "../../../support/patterns/regex/regex.ts";
import { suggestSpelling } from "../../../support/spelling.ts";

const CASES = [
  "camelCase",
  "PascalCase",
  "strictCamelCase",
  "StrictPascalCase",
  "snake_case",
  "SNAKE_CASE",
  "kebab-case",
];

const references = (theirs: string, ours: string): [string, string][] => {
  const spellings = (word: string): string[] => [
    `${word}Name`,
    `${word[0]!.toUpperCase()}${word.slice(1)}Name`,
    `${word}-name`,
    `${word}_name`,
    `${word.toUpperCase()}_NAME`,
  ];
  return spellings(theirs).map((name, index) => [name, spellings(ours)[index]!]);
};

const FOLDER_REFERENCES = new Map(references("folder", "parent"));
const NODE_REFERENCES = new Map(references("node", "self"));

const PARAMETER = /\{([^{}]+)\}/g;
const TEXT = String.raw`(?:[\w@-]|\.(?!\.)|\*(?!\*)|\{[\w-]+\})`;
/** The names that need no regex: text, `*`, parameters, and groups of alternatives, which may be optional. */
const SIMPLE = new RegExp(String.raw`^(?:${TEXT}|\(${TEXT}+(?:\|${TEXT}+)*\)\??)+$`);

export function toKey(name: string, parameters: readonly string[]): string {
  const known = [...CASES, ...parameters, ...FOLDER_REFERENCES.keys()];
  const renamed = name.replace(PARAMETER, (text, parameter: string) => {
    if (known.includes(parameter)) return `{${FOLDER_REFERENCES.get(parameter) ?? parameter}}`;
    throw new UserError(`\`${text}\` is neither built in nor in \`regexParameters\``, {
      help: suggestSpelling(parameter, known),
    });
  });
  if (SIMPLE.test(name)) {
    return renamed.replace(/\(([^()]*)\)(\??)/g, (_, inner: string, optional: string) =>
      inner.includes("|") || optional ? `{${inner.replaceAll("|", ",")}${optional ? "," : ""}}` : inner,
    );
  }
  const signs: Record<string, string> = { ".": "\\.", "..": ".", "*": ".*", "**": "*" };
  const regex = renamed.replace(/\\.|\.\.?|\*\*?/g, (sign) => signs[sign] ?? sign);
  compileRegex(regex.replace(PARAMETER, "x"), "", { dialect: "javascript" });
  return `/^(?:${regex})$/`;
}

/** Plain names are tried first, then other patterns, then those with `*`, and `*` alone last. */
export function precedenceOf(name: string): number {
  return /^[\w.-]+$/.test(name) ? 0 : name === "*" ? 3 : name.includes("*") ? 2 : 1;
}

/** Converts a path of `enforceExistence` to an entry of `$siblings`. */
export function toSibling(path: string, isFolder: boolean): string {
  const renamed = path.replace(PARAMETER, (text, name: string) => {
    const reference = NODE_REFERENCES.get(name) ?? FOLDER_REFERENCES.get(name);
    if (reference === undefined)
      throw new UserError(`\`${text}\` is not a known reference`, {
        help: suggestSpelling(name, NODE_REFERENCES.keys()),
      });
    return `{${reference}}`;
  });
  return `${isFolder ? "{self}/" : ""}${renamed.replace(/^\.?\//, "")}`;
}
