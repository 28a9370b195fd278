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
  /**
   * `native` is an espalier config, `foreign` is translated from other tools' configs, and `default` means that
   * no config was found.
   */
  source: "native" | "foreign" | "default";
  /**
   * The absolute paths of the files that the config was read from. If one changes, the config must be loaded
   * again.
   */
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
  /** In bytes. Null means no limit. */
  fixSizeLimit: number | null;
  /** The findings that another tool's list of accepted violations allows. */
  known: KnownFinding[];
  notices: Notice[];
}

/** Opens a snapshot of the project at `root`, with these settings of a config. */
export type ProjectOpener = (
  root: string,
  walk: Pick<Config, "ignore" | "respectGitignore"> & { declared?: Declarations },
) => Project;

export interface ConfigRequest {
  /** Where the search for a config starts. Absolute. */
  cwd: string;
  /** A config file or a config object, to use instead of searching. */
  config?: string | object;
  /** Refuse a config that can run code. */
  untrusted?: boolean;
}
