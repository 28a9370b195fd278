import { plural } from "../../support/text.ts";

/** `exactly 1`, `at least 2`, `at most 3`, `1 to 3`. */
function describeRange(min: number, max: number): string {
  if (min === max) return `exactly ${min}`;
  if (max === Infinity) return `at least ${min}`;
  return min === 0 ? `at most ${max}` : `${min} to ${max}`;
}

/** Describes a wrong count. `subject` is the pattern, already formatted for the message. */
export function describeCount(subject: string, count: number, min: number, max: number): string {
  const found = count === 0 ? "nothing matches" : count === 1 ? "1 entry matches" : `${count} entries match`;
  return `${found} ${subject}, but ${describeRange(min, max)} ${min === 0 ? "may" : "must"}`;
}

export function adviseCount(count: number, min: number, max: number): string {
  if (count < min) return `Add ${plural(min - count, "entry", "entries")} with a matching name.`;
  return `Move or delete ${count - max} of them.`;
}
