// The dotted expressions of a file, such as `shop.tax.add`, and its short strings.
import type { Span } from "../../reference.ts";
import { Tokens } from "../read/tokens.ts";

/** The names of one expression, each with its position. */
export type Chain = (Span & { name: string })[];

export interface Uses {
  readonly chains: Chain[];
  readonly strings: (Span & { value: string })[];
}

/** Leaves out what is inside `skipped`, which is in the order of the text. */
export function usesIn(text: string, skipped: readonly Span[]): Uses {
  const uses: Uses = { chains: [], strings: [] };
  let next = 0;
  const read = ({ start: from, end: until }: Span): void => {
    const tokens = new Tokens(text, from);
    let chain: Chain | undefined;
    let followsDot = false;
    while (tokens.next() !== "end" && tokens.start < until) {
      const { type, start, end } = tokens;
      while (next < skipped.length && skipped[next]!.end <= start) next++;
      if (type === "newline" || start >= (skipped[next]?.start ?? Infinity)) continue;
      if (type === "name" && followsDot) chain?.push({ name: tokens.value, start, end });
      else if (type === "name") uses.chains.push((chain = [{ name: tokens.value, start, end }]));
      else if (!tokens.is(".")) chain = undefined;
      // The last dot of `...` is not followed by an attribute.
      followsDot = tokens.is(".") && text[start - 1] !== ".";
      if (type !== "string") continue;
      uses.strings.push({ value: text.slice(tokens.contentStart, tokens.contentEnd), start, end });
      for (const field of tokens.fields ?? []) read(field);
    }
  };
  read({ start: 0, end: text.length });
  return uses;
}
