import { UserError } from "../errors.ts";
import { CASE_PLACEHOLDERS, composed, parseNameCase, toCase } from "./name-case.ts";
import { suggestSpelling } from "../spelling.ts";
import { parseReference, type Reference, REFERENCE_NAMES } from "./name-references.ts";

/** Regex sources by name. They may replace a built-in case and may use other placeholders. */
export type Placeholders = Readonly<Record<string, string>>;

/** A piece of a pattern: how it is written, what it matches, and its text in an example name. */
export type Part = { inExample: boolean } & (
  | { type: "text"; text: string }
  | { type: "reference"; reference: Reference }
  | { type: "regex"; source: string; written: string; example: string; pieces?: Part[] }
);

const TOKEN = /\\[pPxu]\{[^}]*\}|\\.|\{([A-Za-z][\w.|-]*)\}|./gsu;

/** Keeps braces in a foreign regex from being read as a placeholder. */
export function escapePlaceholders(regex: string): string {
  return regex.replace(TOKEN, (text, token?: string) => (token === undefined ? text : `\\{${token}\\}`));
}

export function parseWildcards(text: string, placeholders: Placeholders): Part[] {
  const parts: Part[] = [];
  /** For each open `{a,b}`, whether its first choice is still being read. */
  const choices: boolean[] = [];
  for (const [written, token] of text.matchAll(/\\.|\{([A-Za-z][\w.|-]*)\}|./gsu)) {
    const inExample = choices.every(Boolean);
    const add = (source: string, example = ""): void =>
      void parts.push({ type: "regex", source, written, example, inExample });
    if (token !== undefined) parts.push({ ...placeholder(token, placeholders, []), inExample });
    else if (written === "*") add("[^/]*", "example");
    else if (written === "?") add("[^/]", "x");
    else if (written === "{") {
      choices.push(true);
      add("(?:");
    } else if (written === "," && choices.length > 0) {
      choices[choices.length - 1] = false;
      add("|");
    } else if (written === "}" && choices.length > 0) {
      choices.pop();
      add(")");
    } else parts.push({ type: "text", text: written.replace(/^\\(?=.)/s, ""), inExample });
  }
  if (choices.length > 0) throw new UserError(`\`${text}\` opens a \`{\` that it never closes`);
  return parts;
}

export function parseRegex(text: string, placeholders: Placeholders, expanding: string[] = []): Part[] {
  return [...text.matchAll(TOKEN)].map(([written, token]) =>
    token === undefined
      ? { type: "regex", source: written, written, example: "", inExample: false }
      : placeholder(token, placeholders, expanding),
  );
}

function placeholder(token: string, placeholders: Placeholders, expanding: string[]): Part {
  const reference = parseReference(token);
  if (reference) return { type: "reference", reference, inExample: true };
  if (expanding.includes(token)) throw new UserError(`the placeholder \`{${token}}\` contains itself`);
  const known: Placeholders = { ...CASE_PLACEHOLDERS, ...placeholders };
  if (!Object.hasOwn(known, token)) {
    const names = [...Object.keys(known), ...REFERENCE_NAMES].map((name) => `{${name}}`);
    throw new UserError(`unknown placeholder \`{${token}}\``, { help: suggestSpelling(`{${token}}`, names) });
  }
  const nameCase = token === "SNAKE_CASE" ? "UPPERCASE" : parseNameCase(token.replace(/^strict/i, ""));
  return {
    type: "regex",
    source: "",
    pieces: parseRegex(composed(known[token]!), placeholders, [...expanding, token]),
    written: `{${token}}`,
    example: nameCase ? toCase("example", nameCase) : "example",
    inExample: true,
  };
}
