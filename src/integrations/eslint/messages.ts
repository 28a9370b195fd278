// The messages between the plugin and its worker.
import type { MessagePort } from "node:worker_threads";
import type { TextEdit } from "../../model/project/change.ts";
import type { Position } from "../../support/positions.ts";

/** The rules whose options are written in ESLint's config, in the format of the plugins that they replace. */
export type InlineRuleName =
  | "no-internal-import"
  | "max-tsx-props"
  | "file-composition"
  | "folder-structure"
  | "independent-modules"
  | "enforce-boundaries"
  | "no-restricted-paths";

export interface LintRequest {
  rule: "check" | InlineRuleName;
  options: Record<string, unknown>;
  /** Absolute, as is `file`. */
  cwd: string;
  file: string;
  text: string;
}

export interface LintProblem {
  message: string;
  start: Position;
  end: Position | undefined;
  fix: { description: string; edits: readonly TextEdit[]; unsafe: boolean } | undefined;
}

export type LintAnswer = { problems: LintProblem[]; notices: string[] } | { error: string; stack?: string };

export const State = { busy: 0, answered: 1, ended: 2, starting: 3 } as const;

export interface WorkerData {
  port: MessagePort;
  /** One shared integer that stores the worker's `State`. */
  state: Int32Array;
}
