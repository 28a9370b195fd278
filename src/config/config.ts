import type { KnownFinding } from "../kind/known-finding.ts";
import type { Declarations } from "../model/project/declarations.ts";
import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import type { RuleSpec } from "../kind/rule.ts";
import type { AlintBaseline } from "../compat/alint/baseline.ts";
import type { Fact } from "./schema.ts";

/** A config with everything that it extends merged in. */
export interface Config {
  /** Absolute. */
  root: string;
  /** Whether a config of ours, translated foreign ones, or the default for want of any. */
  source: "native" | "foreign" | "default";
  /** The absolute paths of the files it was read from; a change to one outdates it. */
  files: string[];
  rules: RuleSpec[];
  facts: Fact[];
  vars: Record<string, string>;
  /** The environment variables that conditions name. */
  env: Record<string, string | undefined>;
  alintBaseline: AlintBaseline | undefined;
  ignore: string[];
  respectGitignore: boolean;
  declared: Declarations;
  /** Bytes; null for none. */
  fixSizeLimit: number | null;
  /** What another tool's list of accepted violations excuses. */
  known: KnownFinding[];
  notices: Notice[];
}

/** Gives a snapshot of a root, as a config with these settings sees it. */
export type ProjectOpener = (
  root: string,
  walk: Pick<Config, "ignore" | "respectGitignore"> & { declared?: Declarations },
) => Project;

export interface ConfigRequest {
  /** Where the search for a config starts. Absolute. */
  cwd: string;
  /** A config file, or a config itself, instead of the search. */
  config?: string | object;
  /** Refuse a config that can run code. */
  untrusted?: boolean;
}
