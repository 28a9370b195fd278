import type { Span } from "./reference.ts";

/** What a name inside a file refers to. */
export interface Binding {
  /** A type or an interface, or marked with `type`. */
  readonly typeOnly: boolean;
  /**
   * Set if the name comes from another file: the offset of the specifier, and the name in that file, which may be `*`.
   */
  readonly source?: { readonly start: number; readonly imported: string };
}

export interface WrittenExport extends Binding {
  /** `default`, a name, or `*` for all the names of another file. */
  readonly name: string;
  /** Its name inside the file, if it has one. */
  readonly local?: string;
  /** `export =` counts as CommonJS. There, the value of `module.exports` is the default export. */
  readonly system: "es" | "commonjs";
  /** True for `export … from`, and false for a name that is first imported and then exported. */
  readonly forwarded: boolean;
  /** Where a finding about this export is reported. */
  readonly span: Span;
}

export const OWN_VALUE: Binding = { typeOnly: false };

/** Copies the span out of a node, so that the record does not keep the syntax tree in memory. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}
