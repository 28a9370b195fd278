// The part of an import or export statement before `from`.
import type { ImportedName } from "../../file-facts.ts";

export interface ClauseStyle {
  readonly keyword: "import" | "export";
  /** `import type { A }`, as opposed to `import { type A }`. */
  readonly isTypeStatement: boolean;
  /** The space inside each brace: `{ a }` or `{a}`. */
  readonly padding: string;
  /** What goes before each name, and before the closing brace, in a list that is too long for one line. */
  readonly wrapping?: { readonly beforeName: string; readonly beforeBrace: string };
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** Leaves room for the specifier in a line of 80. */
const LONGEST_LIST = 50;

/** `written` is a statement up to its specifier's quote. */
export function styleOf(written: string): ClauseStyle {
  const [, beforeName, beforeBrace] = /\{(\s*[\r\n][ \t]*)[^]*?(,?\s*)\}/.exec(written) ?? [];
  return {
    keyword: written.startsWith("import") ? "import" : "export",
    isTypeStatement: /^\w+\s+type\b(?!\s*(?:,|from\s*$))/.test(written),
    padding: /\{\S/.test(written) ? "" : " ",
    wrapping: beforeName === undefined || beforeBrace === undefined ? undefined : { beforeName, beforeBrace },
  };
}

/** `a`, `b as c` or `type D`. */
export function entryFor({ imported, local = imported, typeOnly }: ImportedName, style: ClauseStyle): string {
  const entry = imported === local ? spell(local) : `${spell(imported)} as ${spell(local)}`;
  return typeOnly && !style.isTypeStatement ? `type ${entry}` : entry;
}

/** Whether a name is written outside the braces. */
export function standsAlone({ imported }: ImportedName, { keyword }: ClauseStyle): boolean {
  return imported === "*" || (imported === "default" && keyword === "import");
}

/** The fewest clauses that import the names from one module. */
export function clausesFor(names: readonly ImportedName[], style: ClauseStyle): string[] {
  const { keyword, isTypeStatement } = style;
  const head = (typeOnly: boolean): string => (typeOnly ? `${keyword} type` : keyword);
  const alone = names.filter((name) => standsAlone(name, style));
  const entries = names.filter((name) => !alone.includes(name)).map((name) => entryFor(name, style));
  const leading = entries.length > 0 && alone.find(({ imported, typeOnly }) => imported !== "*" && !typeOnly);

  const clauses = alone
    .filter((name) => name !== leading)
    .map(
      ({ imported, local = "", typeOnly }) =>
        `${head(typeOnly)} ${imported === "*" ? "* as " : ""}${spell(local)}`,
    );
  if (entries.length === 0) return clauses;
  return [
    ...clauses,
    `${head(isTypeStatement)} ${leading ? `${leading.local}, ` : ""}${braced(entries, style)}`,
  ];
}

function braced(entries: readonly string[], { padding, wrapping }: ClauseStyle): string {
  const list = entries.join(", ");
  if (!wrapping || list.length <= LONGEST_LIST) return `{${padding}${list}${padding}}`;
  return `{${entries.map((entry) => wrapping.beforeName + entry).join(",")}${wrapping.beforeBrace}}`;
}

function spell(name: string): string {
  return IDENTIFIER.test(name) ? name : JSON.stringify(name);
}
