// The words for references that are not imports, but can be counted as imports.

/** Each word that `extra_imports` accepts, other than calls, with its narrower words. */
export const EXTRA_SORTS = {
  jsdoc: ["jsdoc-tag", "jsdoc-type"],
  "triple-slash": ["reference-path", "reference-types", "amd-dependency"],
  amd: [],
};

/** As in `jest.mock()`. */
export function isCall(word: string): boolean {
  return /^[\w$]+(?:\.[\w$]+)*\(\)$/.test(word);
}
