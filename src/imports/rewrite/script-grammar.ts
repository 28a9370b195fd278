// The calls that take a path, as regular expressions.
import { STRING, unquote } from "../scan/grammar.ts";
import type { Reference } from "./reference.ts";

const { raw } = String;

export const LITERAL: string = raw`${STRING}|\x60[^\x60\\$]*\x60`;
export const TYPE_ARGUMENTS: string = raw`(?:<(?:[^<>;]|<[^<>;]*>)*>)?`;

const MOCKER = [
  "mock|unmock|doMock|doUnmock|dontMock|setMock|deepUnmock|unstable_mockModule|unstable_unmockModule",
  "requireActual|requireMock|importActual|importMock|createMockFromModule|genMockFromModule",
].join("|");

/** What takes a specifier as `import` does. */
export const MODULE_CALLEE: string = [
  raw`(?:jest|vi|vitest)\s*\.\s*(?:${MOCKER})`,
  // The later calls of `jest.mock("a").mock("b")`.
  raw`(?:${MOCKER})(?<=\)\s*\.\s*\w+)`,
  raw`(?:\w+\.)?mock\.module|require\.resolve(?:Weak)?|import\.meta\.resolve|module\.require`,
  "proxyquire|rewire|esmock",
].join("|");

/** Every pattern here and in the files that use these holds one of the following. Few scripts do. */
export const SUSPECT: RegExp = new RegExp(
  [
    raw`import(?:\.meta|\s*\()|require(?:\.|\s*\((?!["'][^"']*["']\)))|module\.require`,
    raw`[mM]ock|requireActual|importActual|proxyquire|rewire`,
    raw`declare\s+module|<reference|@import|__dirname|Astro\.glob`,
  ].join("|"),
);

/** The contents of the quoted literal in a group of a match with indices. */
export function literalAt(match: RegExpExecArray, group: number, offset = 0): Reference {
  const [start = 0, end = 0] = match.indices?.[group] ?? [];
  return { specifier: unquote(match[group] ?? ""), start: offset + start + 1, end: offset + end - 1 };
}
