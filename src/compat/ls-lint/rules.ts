// The text after a key, such as `kebab-case | regex:README | exists:1`.
import { UserError } from "../../support/errors.ts";
import { NamePattern } from "../../support/patterns/name-pattern.ts";
import { escapePlaceholders } from "../../support/patterns/name-parts.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { withAsciiClasses } from "../ascii-regex.ts";

/** A capital follows a small letter, a digit, or a capital that follows a small letter. */
const HUMPS = String.raw`(?:[\p{Ll}\p{Lo}](?:\p{Lu}\p{Lu}?)?|\p{Nd}\p{Lu}?)*`;

/**
 * ls-lint's cases differ from ours: they support Unicode, allow extra separators, and accept a dotfile's
 * empty stem.
 */
export const CASES: Readonly<Record<string, string>> = {
  lowercase: String.raw`[\P{L}\p{Ll}]*`,
  "kebab-case": String.raw`[\p{Ll}\p{Nd}-]*`,
  snake_case: String.raw`[\p{Ll}\p{Nd}_]*`,
  SCREAMING_SNAKE_CASE: String.raw`[\p{Lu}\p{Nd}_]*`,
  camelCase: HUMPS,
  PascalCase: String.raw`(?:\p{Lu}|(?!\p{Ll}))${HUMPS}`,
};

export interface Count {
  min: number;
  max: number;
}

export interface KeyRules {
  /** Native name patterns. */
  patterns: string[];
  counts: Count[];
}

export function readRules(text: string, forFolders: boolean): KeyRules {
  const rules: KeyRules = { patterns: [], counts: [] };
  for (const rule of text.split(" | ").map((part) => part.trim())) {
    if (rule.startsWith("regex:")) rules.patterns.push(regexPattern(rule.slice("regex:".length), forFolders));
    else if (/^exists(?::|$)/.test(rule)) rules.counts.push(readCount(rule));
    else rules.patterns.push(`{${caseName(rule)}}`);
  }
  return rules;
}

function caseName(rule: string): string {
  const names = Object.keys(CASES);
  const name = names.find((known) => [known, known.toLowerCase().replace(/[-_]/g, "")].includes(rule));
  if (name !== undefined) return name;
  throw new UserError(`unknown rule \`${rule}\``, {
    help: rule.includes("|")
      ? "Put a space on both sides of `|`."
      : suggestSpelling(rule, [...names, "regex", "exists"]),
  });
}

function readCount(rule: string): Count {
  const found = /^exists(?::(\d+)(?:-(\d+))?)?$/.exec(rule);
  const [, min, max = min] = found ?? [];
  if (!found || Number(min) > Number(max)) {
    throw new UserError(`\`${rule}\` is not a count`, {
      help: "Write `exists`, `exists:2` or `exists:1-3`.",
    });
  }
  return min === undefined ? { min: 1, max: Infinity } : { min: Number(min), max: Number(max) };
}

function regexPattern(written: string, forFolders: boolean): string {
  const negation = written.startsWith("!") ? "!" : "";
  const regex = escapePlaceholders(written.slice(negation.length)).replace(/\$\{(\d{1,3})\}/g, (_, level) => {
    const steps = Number(level) + (forFolders ? 0 : 1);
    return steps === 0 ? "{self}" : `{${Array(steps).fill("parent").join(".")}}`;
  });
  const isPlain = /^(?:[\w-]|\{[a-z.]+\})+$/.test(regex);
  const pattern = isPlain
    ? regex
    : `/${withAsciiClasses(regex.includes("|") ? `^(?:${regex})$` : `^${regex}$`)}/`;
  return negation + new NamePattern(pattern).text;
}
