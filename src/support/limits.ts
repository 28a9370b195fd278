/**
 * Limits far above what real repositories need. If one is exceeded, espalier reports that instead of hanging or
 * crashing.
 */
export const LIMITS = {
  /** A larger file is not read. */
  fileBytes: 256 * 1024 * 1024,
  /**
   * A longer source file is scanned for imports but not parsed, because a tree takes about a hundred times its size.
   */
  parsedCharacters: 4_000_000,
  /** Levels of a syntax tree. Each link of a chain such as `a + b + c` is a level. */
  syntaxDepth: 25_000,
  /** The largest stack that `stackBound` may estimate for a source file. This is about a million brackets. */
  parserStackBytes: 2_000_000_000,
  /** A deeper folder is not entered. */
  folderDepth: 256,
  configBytes: 16 * 1024 * 1024,
  /** Levels of maps and lists inside one config. */
  configDepth: 100,
  /** Configs reached through a chain of `extends`. */
  extendsDepth: 32,
  yamlAliases: 1000,
  /** The Markdown parser takes quadratic time within a paragraph, so a longer paragraph is split at line ends. */
  markdownParagraphCharacters: 16_000,
  /** The links in a Markdown line with more `[` than this are not read. */
  markdownLineBrackets: 5000,
  /** Levels of `{a,{b,c}}`. Braces compile to alternations and are never multiplied out. */
  braceDepth: 16,
} as const;
