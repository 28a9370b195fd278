// Estimates how slow a regex can be, without running it. A backtracking engine takes one step for each way in which a
// part of the text can reach a part of the pattern. Counting those ways on the pattern's position automaton gives an
// upper bound.
import { getOrCreate } from "../../collections.ts";

/** How many ways lead to each position. A position is a part of the pattern that matches one character. */
type Ways = Map<number, number>;

interface Fragment {
  first: Ways;
  last: Ways;
  /** The ways to match no text. */
  empty: number;
  /** The ways through it, infinite if it loops. */
  routes: number;
}

const TOKEN =
  /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?|(?:[*+?]|\{\d+,?\d*\})\??|\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|k<[^>]*>|\d+|.)|./gsu;
const FEW_ROUTES = 1000;
const FEW_WAYS = 32;
const MOST_STATES = 2000;
const SAMPLE_CHARACTERS = `${String.fromCharCode(...Array(128).keys())}éÉß٣\u0301\u00a0Ωωя中—😀`;

const nothing = (): Fragment => ({ first: new Map(), last: new Map(), empty: 1, routes: 1 });

function addWays(target: Ways, source: Ways, times: number): Ways {
  if (times === 0) return target;
  for (const [position, count] of source) target.set(position, (target.get(position) ?? 0) + count * times);
  return target;
}

export class RegexCost {
  readonly #regex: RegExp;
  readonly #tokens: string[];
  /** By position: its source, and the positions that can come next. */
  readonly #sources: string[] = [];
  readonly #follow: Ways[] = [];
  readonly #whole: Fragment;
  readonly #tests = new Map<string, RegExp>();
  readonly #accepting = new Map<string, boolean[]>();
  /** False when the automaton would undercount. */
  #modelled = true;

  constructor(regex: RegExp) {
    this.#regex = regex;
    const readable = !regex.flags.includes("v") && (regex.unicode || !/\\[pPu]\{/.test(regex.source));
    this.#tokens = readable ? regex.source.match(TOKEN)!.reverse() : [];
    // The extra position counts the ways to fail at the very end.
    const whole = this.#concatenate(this.#alternatives(), this.#position("[^]"));
    this.#whole = whole;
    if (!readable || this.#tokens.length > 0) this.#modelled = false;
  }

  /** Whether a search from one offset takes time in proportion to the text, whatever the text. */
  isLinear(): boolean {
    if (!this.#modelled) return false;
    if (this.#whole.routes <= FEW_ROUTES) return true;
    const letters = this.#distinctLetters();
    const seen = new Set<string>();
    const pending = [this.#whole.first];
    for (let ways; (ways = pending.pop());) {
      if ([...ways.values()].some((count) => count > FEW_WAYS) || seen.size > MOST_STATES) return false;
      for (const accepts of letters) {
        const next = this.#advance(ways, accepts);
        const key = [...next].sort((a, b) => a[0] - b[0]).join(" ");
        if (!seen.has(key)) pending.push(next);
        seen.add(key);
      }
    }
    return true;
  }

  /** Whether a whole search of this text is sure to take fewer steps than the limit. */
  staysUnder(limit: number, text: string): boolean {
    if (!this.#modelled) return false;
    const { first } = this.#whole;
    let ways: Ways = new Map();
    let steps = 0;
    for (const character of this.#regex.unicode ? text : text.split("")) {
      ways = this.#advance(first, this.#accepts(character), this.#advance(ways, this.#accepts(character)));
      for (const count of ways.values()) steps += count;
      if (!(steps < limit)) return false;
    }
    return [...first.values()].every((count) => count * (text.length + 1) < limit);
  }

  #advance(ways: Ways, accepts: readonly boolean[], next: Ways = new Map()): Ways {
    for (const [position, count] of ways)
      if (accepts[position]) addWays(next, this.#follow[position]!, count);
    return next;
  }

  /** Which positions match a character. */
  #accepts(character: string): boolean[] {
    return getOrCreate(this.#accepting, character, () => {
      const flags = this.#regex.flags.replace(/[^isu]/g, "");
      return this.#sources.map((source) =>
        getOrCreate(this.#tests, source, () => new RegExp(source, flags)).test(character),
      );
    });
  }

  /** One entry for each group of characters that the pattern tells apart. */
  #distinctLetters(): boolean[][] {
    const named = this.#regex.source.replace(
      /\\(?:u\{([\da-f]{1,5})\}|[ux]([\da-f]{4}|[\da-f]{2}))/gi,
      (_, long, short) => String.fromCodePoint(parseInt(String(long ?? short), 16)),
    );
    const letters = Array.from(new Set(SAMPLE_CHARACTERS + named), (character) => this.#accepts(character));
    return [...new Map(letters.map((accepts) => [accepts.join(), accepts])).values()];
  }

  #alternatives(): Fragment {
    const all = this.#sequence();
    while (this.#tokens.at(-1) === "|") {
      this.#tokens.pop();
      const { first, last, empty, routes } = this.#sequence();
      addWays(all.first, first, 1);
      addWays(all.last, last, 1);
      all.empty += empty;
      all.routes += routes;
    }
    return all;
  }

  #sequence(): Fragment {
    let sequence = nothing();
    while (!["|", ")", undefined].includes(this.#tokens.at(-1))) {
      sequence = this.#concatenate(sequence, this.#quantified(this.#atom(this.#tokens.pop()!)));
    }
    return sequence;
  }

  #atom(token: string): Fragment {
    if (/^(?:[$^]|\\[bB])$/.test(token)) return nothing();
    // A back-reference matches some text or none.
    if (/^\\[1-9k]/.test(token)) return this.#repeat(this.#position("[^]"), 0, Infinity);
    if (!token.startsWith("(")) return this.#position(token);
    const body = this.#alternatives();
    this.#tokens.pop();
    if (/^\(\?[a-z-]+:/.test(token)) this.#modelled = false;
    if (!/[=!]$/.test(token)) return body;
    if (body.routes <= FEW_WAYS) return nothing();
    if (token.includes("<")) this.#modelled = false;
    // A look-ahead is modelled as a dead-end branch next to the main path.
    return { ...nothing(), first: this.#concatenate(body, this.#position("[^]")).first, routes: body.routes };
  }

  #quantified(body: Fragment): Fragment {
    const [, sign, least, comma, most] =
      /^(?:([*+?])|\{(\d+)(,?)(\d*)\})/.exec(this.#tokens.at(-1) ?? "") ?? [];
    if (sign === undefined && least === undefined) return body;
    this.#tokens.pop();
    if (sign) return this.#repeat(body, sign === "+" ? 1 : 0, sign === "?" ? 1 : Infinity);
    return this.#repeat(body, Number(least), comma ? Number(most || Infinity) : Number(least));
  }

  #repeat(body: Fragment, least: number, most: number): Fragment {
    const empty = least === 0 ? 1 : body.empty;
    if (most <= 1) return { ...body, empty, routes: body.routes + 1 };
    // Only the required rounds may match nothing, and each one that can doubles the ways.
    if (least > 0 && body.empty > 0) this.#modelled = false;
    this.#link(body, body);
    return { ...body, empty, routes: most === Infinity ? most : body.routes ** most * (most - least + 1) };
  }

  #position(source: string): Fragment {
    const position = this.#sources.push(source) - 1;
    this.#follow.push(new Map());
    return { first: new Map([[position, 1]]), last: new Map([[position, 1]]), empty: 0, routes: 1 };
  }

  #concatenate(left: Fragment, right: Fragment): Fragment {
    this.#link(left, right);
    return {
      first: addWays(left.first, right.first, left.empty),
      last: addWays(right.last, left.last, right.empty),
      empty: left.empty * right.empty,
      routes: left.routes * right.routes,
    };
  }

  #link(left: Fragment, right: Fragment): void {
    for (const [position, count] of left.last) addWays(this.#follow[position]!, right.first, count);
  }
}
