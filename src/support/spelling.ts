import { distance } from "fastest-levenshtein";

const loosely = (word: string): string => word.toLowerCase().replace(/[-_]/g, "");

/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    const apart = distance(loosely(word), loosely(candidate));
    if (apart < bestDistance && apart < word.length) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** A sentence for an error's `help`: the nearest spelling, or else the choices when they are few. */
export function suggestSpelling(word: string, candidates: Iterable<string>): string | undefined {
  const choices = [...candidates];
  const guess = nearest(word, choices);
  if (guess !== undefined) return `Did you mean \`${guess}\`?`;
  return choices.length > 0 && choices.length <= 24 ? `Use one of: ${choices.join(", ")}.` : undefined;
}
