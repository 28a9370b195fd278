// The position of each fact in the array of numbers inside a `FileFacts`. The lexer is compiled from this file too, so
// the file may contain only integer constants.

/** Marks a missing string or offset. Every other string is stored as an index into `STRING_ENDS`. */
export const ABSENT = -1;

// The header contains the flags of the file, followed by the start index of each section.
export const FILE_FLAGS = 0;
export const IMPORTS = 1;
export const NAMES = 2;
export const MEMBERS = 3;
export const EXPORTS = 4;
export const CALLS = 5;
export const DIRECTIVE_COMMENTS = 6;
export const DOC_COMMENTS = 7;
export const DECLARED_MODULES = 8;
export const SPELT_STRINGS = 9;
export const STRING_ENDS = 10;
export const HEADER_SIZE = 11;

export const UNSURE_OF_IMPORTS = 1;
export const UNSURE_OF_EXPORTS = 2;
export const UNSURE_OF_LOADS = 4;
export const MAY_LINK = 8;

// The fields of an import. Its names and members start where those of the previous import end.
export const IMPORT_SPECIFIER = 0;
export const IMPORT_FORM = 1;
export const IMPORT_FLAGS = 2;
export const IMPORT_KEYWORD_START = 3;
export const IMPORT_START = 4;
export const IMPORT_END = 5;
export const IMPORT_LINE = 6;
export const IMPORT_COLUMN = 7;
export const IMPORT_NAMES_END = 8;
export const IMPORT_MEMBERS_END = 9;
export const IMPORT_SIZE = 10;

export const NAME_IMPORTED = 0;
export const NAME_LOCAL = 1;
export const NAME_FLAGS = 2;
export const NAME_SIZE = 3;

export const EXPORT_NAME = 0;
export const EXPORT_LOCAL = 1;
export const EXPORT_FLAGS = 2;
export const EXPORT_START = 3;
export const EXPORT_END = 4;
export const EXPORT_SOURCE_START = 5;
export const EXPORT_IMPORTED = 6;
export const EXPORT_SIZE = 7;

export const CALL_CALLEE = 0;
export const CALL_ARGUMENT = 1;
export const CALL_START = 2;
export const CALL_END = 3;
export const CALL_FLAGS = 4;
export const CALL_SIZE = 5;

// A string that may be a path.
export const SPELT_TEXT = 0;
export const SPELT_START = 1;
export const SPELT_FLAGS = 2;
export const SPELT_SIZE = 3;

export const NAMES_SCRIPT = 1;
export const NAMES_HANDLER = 2;
export const NAMES_FOLDER = 4;

/** A comment is stored as its start and its end. */
export const COMMENT_SIZE = 2;

// The flags of imports, names, exports and calls.
export const TYPE_ONLY = 1;
export const TYPE_STATEMENT = 2;
export const TAKES_ALL = 4;
export const SURELY_VALUE = 8;
export const COMMONJS = 16;
export const FORWARDED = 32;
export const UNMENTIONED = 64;
export const FROM_OWN_FILE = 128;
export const OPTIONAL = 4096;

// Indexes into `importForms`.
export const FORM_IMPORT = 0;
export const FORM_EXPORT_FROM = 1;
export const FORM_REQUIRE = 2;
export const FORM_IMPORT_EQUALS = 3;
export const FORM_DYNAMIC = 4;
export const FORM_IMPORT_TYPE = 5;
