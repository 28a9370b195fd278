import type { Linter } from "eslint";

const start = { line: 1, column: 0 };

/**
 * Parses any file as an empty program, so that ESLint also runs `folder-structure` on files that are not code.
 */
export const parser: Linter.Parser = {
  meta: { name: "espalier/any-file" },
  parse: () => ({
    type: "Program",
    sourceType: "module",
    body: [],
    tokens: [],
    comments: [],
    range: [0, 0],
    loc: { start, end: start },
  }),
};
