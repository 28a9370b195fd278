import type { Import } from "../languages/import.ts";

/** One place where a file uses names of another file: an import, or a load such as `import.meta.glob`. */
export interface Taking {
  readonly from: string;
  readonly to: string;
  /** The names that `to` exports them under. Undefined if any name may be used. */
  readonly names: readonly string[] | undefined;
  /** For messages: "an import", "a JSDoc type", "an auto-import". */
  readonly via: string;
  /** The offset in `from` of the specifier, or of the auto-imported word. */
  readonly start: number;
  /** Undefined for a load. */
  readonly edge?: Import;
}
