import { dirname } from "../../support/paths.ts";

export const importForms = [
  "import",
  "export-from",
  "require",
  "import-equals",
  "dynamic",
  "import-type",
] as const;

/** `import-equals` is `import x = require("x")`; `import-type` is `import("x").T` in a type. */
export type ImportForm = (typeof importForms)[number];

/** An import as it is written, before resolution. Offsets are UTF-16 positions in the file's text. */
export interface WrittenImport {
  readonly specifier: string;
  readonly form: ImportForm;
  readonly typeOnly: boolean;
  /** Where the `import`, `export` or `require` keyword begins. */
  readonly keywordStart: number;
  /** The specifier's text, inside the quotes. */
  readonly start: number;
  readonly end: number;
}

export interface ScannedImport extends WrittenImport {
  /** One-based, at the specifier's opening quote. */
  readonly line: number;
  readonly column: number;
}

export interface Resolution {
  readonly target: "file" | "package" | "builtin" | "unresolved";
  /**
   * Set if, and only if, the target is a file of any type. This includes a file that exists but is not in the tree,
   * because git ignores it or because it is above the root (`../x`).
   */
  readonly to: string | undefined;
  /**
   * Set for packages, built-ins (`fs` for `node:fs/promises`), files reached through a workspace package's
   * name, and unresolved specifiers that look like a package but are neither declared nor installed.
   */
  readonly packageName: string | undefined;
  /** The real name of the package, if a manifest installs it under another name: `new` for `"old": "npm:new@2"`. */
  readonly publishedName?: string;
  /** Set in a language whose imports name a folder, as in Go. `to` is then one of the files in that folder. */
  readonly namesFolder?: true;
}

/**
 * The file or folder that an import names. Messages and the baseline use this path, so they do not change when a file
 * is added to an imported folder.
 */
export function namedPath({ to, namesFolder }: Pick<Resolution, "to" | "namesFolder">): string | undefined {
  return namesFolder && to !== undefined ? dirname(to) || "." : to;
}

/** An edge of the import graph. */
export interface Import extends ScannedImport, Resolution {
  readonly from: string;
  readonly dynamic: boolean;
  /**
   * Set on the extra edges of one import: those to the other files of a Go package, or to React Native's other
   * platforms.
   */
  readonly isVariant?: true;
  /** Set if the specifier has no quotes, as in Python. `line` and `column` then point to its first letter. */
  readonly isBare?: true;
  /** The imported names, if they may be submodules of a library: `db` in `from django import db`. */
  readonly members?: readonly string[];
}

/** Keeps one edge of each import that names a folder, for counts and lists. */
export function oncePerImport<Edge extends Import>(edges: readonly Edge[]): Edge[] {
  const seen = new Set<string>();
  return edges.filter(
    ({ namesFolder, from, start }) => !namesFolder || seen.size < seen.add(`${start} ${from}`).size,
  );
}

/** An import that a rule is asked to check. It may be hypothetical, and not written in any file. */
export type AskedImport = Resolution & Pick<Import, "from" | "specifier" | "typeOnly">;

export type ImportFilter = (edge: Import) => boolean;

/** Why an import could not be resolved. Such an import is not always broken. */
export type Cause =
  | { is: "broken" | "virtual" | "absent" }
  | { is: "generated"; path: string }
  /** Something that could provide the target is missing. `because` is the end of a sentence about such imports. */
  | { is: "unknown"; because: string };

/** What a finding says about a broken import. */
export interface Explanation {
  readonly message: string;
  readonly help: string;
  /** A specifier that can safely replace the broken one. */
  readonly corrected?: string;
}
