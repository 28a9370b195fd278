/**
 * A condition that no native rule can check. The whole rule is skipped, because it would match too much
 * without the condition.
 */
export class Unsupported extends Error {}

/** Returns the result of `translate`. If the rule is unsupported, returns no rules and adds a sentence to `leftOut`. */
export async function unlessUnsupported<Rule>(
  name: string,
  leftOut: string[],
  translate: () => Rule[] | Promise<Rule[]>,
): Promise<Rule[]> {
  try {
    return await translate();
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    leftOut.push(`the rule \`${name}\` is not checked: ${error.message}`);
    return [];
  }
}
