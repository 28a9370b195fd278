import type { Span } from "../../../reference.ts";

/** What a name inside a file stands for. */
export interface Binding {
  /** A type or an interface, or marked with `type`. */
  readonly typeOnly: boolean;
  /** Set when it comes from another file: the offset of the specifier, and the name there, which may be `*`. */
  readonly source?: { readonly start: number; readonly imported: string };
}

export interface WrittenExport extends Binding {
  /** `default`, a name, or `*` for all the names of another file. */
  readonly name: string;
  /** What it is called inside the file, if anything. */
  readonly local?: string;
  /** `export =` counts as CommonJS. There, the value of `module.exports` is the default export. */
  readonly system: "es" | "commonjs";
  /** It is an `export … from`, as opposed to the export of something imported. */
  readonly forwarded: boolean;
  /** Where a finding about it belongs. */
  readonly span: Span;
}

export const OWN_VALUE: Binding = { typeOnly: false };

/** Without the node, so that the record does not keep the tree alive. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}
