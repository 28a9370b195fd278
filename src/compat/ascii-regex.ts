/** In JavaScript and Go, `\w`, `\d` and `\b` match only ASCII. This keeps that meaning in a native rule. */
export function withAsciiClasses(pattern: string): string {
  return /[wdb]/i.test(pattern.match(/\\./gs)?.join("") ?? "") ? `(?-u)${pattern}` : pattern;
}
