import type { Quoting, Reference } from "../reference.ts";
import { namespaceClause } from "../styles/namespace.ts";
import { LOOKUPS } from "./lookups.ts";
import type { TextEdit } from "../../project/change.ts";

/** `opening` is the character before the path, which may be a quote. */
type Escape = (path: string, opening: string) => string;

const inString: Escape = (path, quote) =>
  path.replace(/[\\"'`\r\n]|\$(?=\{)/g, (char) => {
    if (char === "\r" || char === "\n") return JSON.stringify(char).slice(1, -1);
    return char === "\\" || char === quote || (char === "$" && quote === "`") ? `\\${char}` : char;
  });

const ESCAPES: Readonly<Record<Quoting, Escape>> = {
  string: inString,
  attribute: (path, quote) => (/["']/.test(quote) ? path.replaceAll(quote, encodeCharacter) : path),
  markdown: (path, opening) => path.replace(opening === "<" ? /[<>]/g : /[()]|^</g, "\\$&"),
  yaml(path, quote) {
    if (quote === "'") return path.replaceAll("'", "''");
    if (quote === '"') return inString(path, quote);
    return /^[^\w./~]|[,[\]{}]|: | #/.test(path) ? JSON.stringify(path) : path;
  },
};

/** The edit that replaces a reference's path with `specifier`, escaped for the surrounding syntax. */
export function specifierEdit(text: string, reference: Reference, specifier: string): TextEdit {
  const { start, end, quoting = "string", givesNamespace } = reference;
  const opening = text.charAt(start - 1);
  const escaped = ESCAPES[quoting](specifier, opening);
  const clause = givesNamespace ? namespaceClause(text, reference.specifier, specifier) : "";
  return clause === ""
    ? { start, end, text: escaped }
    : { start, end: end + 1, text: escaped + opening + clause };
}

/** The path with all non-ASCII characters escaped. Undefined if the reference's syntax has no escapes. */
export function inAscii(isInScript: boolean, reference: Reference, path: string): string | undefined {
  const { syntax = "module", quoting = "string" } = reference;
  if (syntax !== "module")
    return LOOKUPS[syntax].isUrl ? path.replace(/[^\0-\x7f]+/g, encodeURIComponent) : undefined;
  return isInScript && quoting === "string"
    ? path.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`)
    : undefined;
}

/**
 * Escapes the characters that would end a URL. Spaces and brackets stay unescaped if `like` has them
 * unescaped.
 */
export function asUrl(path: string, like: string): string {
  const safe = path.replace(/[%?"\\#\s'()]/g, (char, at: number) => {
    // An alias may start with `#`.
    if (char === "#" && at === 0 && like.startsWith("#")) return char;
    if (/[ '()]/.test(char) && like.includes(char)) return char;
    return char < "\x80" ? encodeCharacter(char) : char;
  });
  return /%[c-f][\da-f]/i.test(like) ? safe.replace(/[^\0-\x7f]+/g, encodeURIComponent) : safe;
}

function encodeCharacter(char: string): string {
  return `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}
