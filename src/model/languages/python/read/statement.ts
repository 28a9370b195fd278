// Reads one `import` or `from` statement.
import type { Span } from "../../reference.ts";
import type { Tokens } from "./tokens.ts";

/** A dotted name, without any spaces around its dots. */
export interface DottedName extends Span {
  readonly name: string;
}

/** `a.b as c` after `import`. The span is that of `a.b`. */
export interface ImportItem extends DottedName {
  readonly alias: string | undefined;
  /** Where the item ends, with its alias. */
  readonly itemEnd: number;
}

export interface ImportStatement extends Span {
  /** The module after `from`, with its leading dots. Undefined for a plain `import`. */
  readonly source: DottedName | undefined;
  readonly items: readonly ImportItem[];
}

/** `tokens` must be at the keyword. Afterwards it is at the first token after the statement. */
export function readImportStatement(tokens: Tokens): ImportStatement | undefined {
  const { start } = tokens;
  let source: DottedName | undefined;
  if (tokens.is("from")) {
    tokens.next();
    source = readDottedName(tokens);
    if (!source || !tokens.is("import")) return undefined;
  }
  let { end } = tokens;
  tokens.next();
  const isWrapped = source !== undefined && tokens.is("(");
  const advance = (): void => {
    end = tokens.end;
    while (tokens.next() === "newline" && isWrapped);
  };
  if (isWrapped) advance();

  const items: ImportItem[] = [];
  for (;;) {
    const item = source ? readName(tokens, advance) : readDottedName(tokens);
    if (!item || (!source && item.name.startsWith("."))) break;
    end = item.end;
    let alias: string | undefined;
    if (tokens.is("as")) {
      advance();
      alias = readName(tokens, advance)?.name;
    }
    items.push({ ...item, alias, itemEnd: end });
    if (!tokens.is(",")) break;
    advance();
  }
  if (isWrapped && tokens.is(")")) {
    end = tokens.end;
    tokens.next();
  }
  return source || items.length > 0 ? { start, end, source, items } : undefined;
}

function isName(tokens: Tokens): boolean {
  return tokens.type === "name" && !tokens.is("import") && !tokens.is("from");
}

function readName(tokens: Tokens, advance: () => void): DottedName | undefined {
  if (!isName(tokens) && !tokens.is("*")) return undefined;
  const { value: name, start, end } = tokens;
  advance();
  return { name, start, end };
}

function readDottedName(tokens: Tokens): DottedName | undefined {
  const { start } = tokens;
  let [name, end] = ["", start];
  while (tokens.is(".") || (isName(tokens) && (name === "" || name.endsWith(".")))) {
    name += tokens.value;
    end = tokens.end;
    tokens.next();
  }
  return name === "" ? undefined : { name, start, end };
}
