/** A finding that another tool's list of accepted violations covers. */
export interface KnownFinding {
  /** The rule's id. */
  rule: string;
  path: string;
  /** A file, a package name or a specifier. If absent, every finding at the path is covered. */
  target?: string;
  /** The files of one cycle, in its order. */
  cycle?: string[];
}
