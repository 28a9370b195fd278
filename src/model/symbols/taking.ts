import type { Import } from "../languages/import.ts";

/** One place where a file asks another for names: an import, or a load such as `import.meta.glob`. */
export interface Taking {
  readonly from: string;
  readonly to: string;
  /** As `to` exports them. Undefined if it may take every name. */
  readonly names: readonly string[] | undefined;
  /** For messages: "an import", "a JSDoc type", "an auto-import". */
  readonly via: string;
  /** The offset in `from` of the specifier, or of the auto-imported word. */
  readonly start: number;
  /** Undefined for a load. */
  readonly edge?: Import;
}
