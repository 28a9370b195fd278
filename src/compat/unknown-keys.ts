import type { Place } from "../documents/place.ts";
import { nearest } from "../support/spelling.ts";

/** For tools that drop a key they do not know without a word: a sentence for `leftOut` on each. */
export function unknownKeys(data: object, known: object, place: Place): string[] {
  return Object.keys(data)
    .filter((key) => !Object.hasOwn(known, key) && key !== "$schema")
    .map((key) => {
      const guess = nearest(key, Object.keys(known));
      const problem = place.at(key).error("this is not a setting, so it has no effect").problem;
      return guess === undefined ? problem : `${problem}; did you mean \`${guess}\`?`;
    });
}
