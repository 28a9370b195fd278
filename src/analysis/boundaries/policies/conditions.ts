import { escapeRegex } from "../../../support/text.ts";
import { wildcardToRegex } from "../../../support/patterns/wildcard.ts";
import { type Captures, slashedRegex } from "../../../support/patterns/path-pattern.ts";

/** The values that each capture may have: text with `*` wildcards, or `/a regex/`. A leading `!` negates either. */
type WrittenConditions = Readonly<Record<string, readonly string[]>>;

export type CaptureTest = (captures: Captures) => boolean;

/** If a file does not have a capture, every condition on that capture fails. */
export function compileConditions(written: WrittenConditions): CaptureTest {
  const tests = Object.entries(written).map(([name, values]): CaptureTest => {
    const matches = matchValueList(values);
    return (captures) => Object.hasOwn(captures, name) && matches(captures[name]!);
  });
  return (captures) => tests.every((test) => test(captures));
}

export function matchValueList(values: readonly string[]): (value: string) => boolean {
  const included = values.filter((value) => !value.startsWith("!"));
  const isIncluded = included.length > 0 ? matchValues(included) : () => true;
  const isExcluded = matchValues(
    values.filter((value) => value.startsWith("!")).map((value) => value.slice(1)),
  );
  return (value) => isIncluded(value) && !isExcluded(value);
}

export function isLiteralValue(value: string): boolean {
  return !/^!|\*|^\/.+\/$/s.test(value);
}

function matchValues(values: readonly string[]): (value: string) => boolean {
  const literals = new Set(values.filter(isLiteralValue).map((value) => value.normalize()));
  const regexes = values
    .filter((value) => !isLiteralValue(value))
    .map((value) => slashedRegex(value) ?? wildcardToRegex(value));
  return (value) => literals.has(value.normalize()) || regexes.some((regex) => regex.test(value));
}

/** Escapes a name, so that a condition matches it literally. */
export function literalValue(name: string): string {
  return isLiteralValue(name) ? name : `/^${escapeRegex(name)}$/`;
}
