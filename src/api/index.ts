// The library. Config files import it too, so it loads nothing until a function is called.
import type * as library from "./library.ts";
import type * as testing from "./testing.ts";

export { defineConfig, type RuleConfig, type UserConfig } from "../config/define.ts";
export type { ImportVerdict } from "../engine/allows-import.ts";
export type { CheckReport, RuleResult, Violation } from "../engine/report.ts";
export type { CheckOptions, LoadedProject, LoadOptions } from "./library.ts";
export type { Notice } from "../model/project/notice.ts";
export {
  defineRule,
  type GraphView,
  type ImportEdge,
  type ProjectView,
  type RuleContext,
  type RuleDefinition,
  type RuleFinding,
  type RuleFix,
} from "../kind/custom/define.ts";
export * from "../scaffold/library.ts";
export { UserError } from "../support/errors.ts";

/** Returns what `espalier check --format json` prints. A bad config rejects with a `UserError`. */
export const check: typeof library.check = async (options) => (await import("./library.ts")).check(options);

/** Opens a project, to ask about its files and imports. */
export const loadProject: typeof library.loadProject = async (options) =>
  (await import("./library.ts")).loadProject(options);

/**
 * Whether the config allows one path to import another, and why. The paths do not have to exist. `to` may be
 * `pkg:NAME`.
 */
export const allowsImport: typeof library.allowsImport = async (...args) =>
  (await import("./library.ts")).allowsImport(...args);

/** Runs a rule or a preset on a tree that is written inline. */
export const testRule: typeof testing.testRule = async (...args) =>
  (await import("./testing.ts")).testRule(...args);
