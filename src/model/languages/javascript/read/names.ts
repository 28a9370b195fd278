import { clauseEntries, clauseTokens, isTypeClause, isTypeEntry, unquote } from "./scan/grammar.ts";
import type { ImportedName } from "../../file-facts.ts";
import type { WrittenImport } from "../../import.ts";

export function namesIn(
  text: string,
  { form, typeOnly, keywordStart, start, end }: WrittenImport,
): ImportedName[] {
  const tokens = clauseTokens(text.slice(keywordStart, start - 1));
  if (form === "import-equals") return [{ imported: "*", local: tokens.at(-2), typeOnly }];
  if (form === "import-type") {
    const member = /^\s*\)\s*\.\s*([\p{ID_Continue}$]+)/u.exec(text.slice(end + 1, end + 200))?.[1];
    return [{ imported: member ?? "*", local: undefined, typeOnly }];
  }
  if (form === "require" || form === "dynamic" || text[keywordStart] === "<")
    return [{ imported: "*", local: undefined, typeOnly }];

  const clause = tokens.slice(1, -1);
  const hasModifier = isTypeClause(clause) || (clause[0] === "defer" && clause[1] === "*");
  return clauseEntries(hasModifier ? clause.slice(1) : clause).map((entry) => {
    const isMarked = entry.braced && isTypeEntry(entry.tokens);
    const [first = "", , renamed] = entry.tokens.slice(isMarked ? 1 : 0).map(nameOf);
    if (entry.braced) return { imported: first, local: renamed ?? first, typeOnly: typeOnly || isMarked };
    return first === "*"
      ? { imported: "*", local: renamed, typeOnly }
      : { imported: "default", local: entry.tokens.at(-1), typeOnly };
  });
}

function nameOf(token: string): string {
  return /^["']/.test(token) ? unquote(token) : token;
}
