/** A list of one is written as its only item. */
export function unwrapped<T>(items: readonly T[]): T | T[] {
  return items.length === 1 ? items[0]! : [...items];
}
