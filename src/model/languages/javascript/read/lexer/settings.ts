// What the lexer is told about a file and about the words to look for. Both the lexer and its caller are compiled from
// this file.

export const HAS_JSX = 1;
export const HAS_TYPES = 2;
export const HAS_ONLY_TYPES = 4;

/** Each call of the name is recorded, with its first argument. */
export const WATCH_CALLS = 0;
/** If the name is a key in the options of a decorator, its strings are recorded. */
export const WATCH_KEYS = 1;
/** Any use of the name means that the parser must find the file's loads. */
export const WATCH_MENTIONS = 2;
/** Each string in the arguments of the name is recorded, because it may name a folder. */
export const WATCH_FOLDERS = 3;
