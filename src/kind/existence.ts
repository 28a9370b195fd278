// Code that is shared by the four existence kinds, and by the kinds that delete files.
import * as v from "valibot";
import { listed } from "../support/text.ts";
import type { Finding } from "./finding.ts";
import { described } from "./options.ts";
import type { Rule } from "./kind.ts";

export const rootOnly = described(
  "Count only entries that are directly in the root folder.",
  v.optional(v.boolean(), false),
);

export function counted(paths: readonly string[], options: { root_only: boolean }): readonly string[] {
  return options.root_only ? paths.filter((path) => !path.includes("/")) : paths;
}

/** `README.md or README.rst in the root`. */
export function wantedNames(rule: Rule, options: { root_only: boolean }): string {
  const included = rule.globs.filter((glob) => !glob.startsWith("!"));
  const names = included.map((glob) => `\`${glob.replace(/\\(.)/g, "$1")}\``);
  const where = `${options.root_only ? " in the root" : ""}${rule.gitTrackedOnly ? " that git tracks" : ""}`;
  return (listed(names, "or") || "the rule's `paths`") + where;
}

/** The fix `file_remove`, if the rule asks for it. */
export function removal(rule: Rule, path: string): Finding["fix"] {
  return rule.fix && (() => ({ description: `Delete ${path}`, changes: [{ type: "delete", path }] }));
}
