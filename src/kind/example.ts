/** A project written inline: contents by path. A path that ends in `/` is an empty folder. */
export type InlineTree = Record<string, string>;

/** State of a project that file contents cannot express. */
export interface TreeState {
  executable?: readonly string[];
  /** Each link's target. */
  symlinks?: Readonly<Record<string, string>>;
  /** The tree is a git repository, with everything in this one commit. */
  commit?: { message: string; daysAgo?: number };
}

/**
 * Shown in the rule reference and by `explain`. A test also runs it, and compares its findings and fixes with
 * a snapshot.
 */
export interface Example {
  /** The rule's fields, without `kind`. */
  rule: Record<string, unknown>;
  /** A project that has no findings. */
  good: InlineTree;
  /** A project that has at least one finding. */
  bad: InlineTree;
  goodState?: TreeState;
  badState?: TreeState;
}
