import * as v from "valibot";
import { globIndexes } from "../../model/project/find-paths.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { evaluateCondition } from "../../support/when/evaluate.ts";
import type { Condition } from "../../support/when/parse.ts";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind, type Kind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { condition, NestedRule } from "./nested-rule.ts";
import { type EntryType, selected, someFolderGlobs, someGlobs } from "./select.ts";
import { TOKENS_HELP } from "./tokens.ts";

export interface Loop {
  select: string[];
  when: Condition | undefined;
  rules: NestedRule[];
}

/** A kind that runs nested rules for each entry that it selects. */
export function defineLoop(
  types: readonly EntryType[],
  kind: Pick<Kind, "summary" | "why" | "peer" | "examples" | "keptByChanged">,
) {
  return defineKind({
    ...kind,
    description:
      "Paths in a nested rule are relative to the root. Its strings can contain tokens for the current " +
      `file or folder. ${TOKENS_HELP} Findings of a nested rule have the id of the outer rule, and have ` +
      "no fix. They also have the outer rule's level, unless the nested rule sets `level`. `when_iter` " +
      "and a nested `when` can read `iter.path`, `iter.basename`, `iter.parent_name`, `iter.stem`, " +
      '`iter.ext`, `iter.is_dir` and `iter.has_file("glob")`.',
    paths: "none",
    selectsBy: "select",
    options: {
      select: described(
        `Globs for the ${types.join(" and ")} to check.`,
        types.includes("files") ? someGlobs : someFolderGlobs,
      ),
      when_iter: described("Skips the entries for which this condition is false.", v.optional(condition)),
      require: described(
        "The rules to run for each selected entry.",
        v.pipe(v.array(v.looseObject({ kind: v.string() })), v.minLength(1, "name at least one rule")),
      ),
    },
    async prepare({ select, when_iter, require }, setup): Promise<Loop> {
      const rules: NestedRule[] = [];
      for (const [i, fields] of require.entries())
        if (fields.level !== "off")
          rules.push(await NestedRule.build(fields, setup, setup.place.at("require", i)));
      return { select, when: when_iter, rules };
    },
    capabilitiesOf: (_options, { rules }) => ({ runsCode: rules.some((rule) => rule.runsCode) }),
    covers: (path, context) =>
      selected(context, "select", types).includes(path) &&
      evaluateAt(path, context.options.when, context) !== false,
    async check(context) {
      const findings: Finding[][] = [];
      for (const entry of selected(context, "select", types)) findings.push(await checkEntry(entry, context));
      return findings.flat();
    },
  });
}

function evaluateAt(path: string, when: Condition | undefined, { project, facts, vars, env }: Context<Loop>) {
  if (!when) return true;
  const iter = {
    path,
    isFolder: project.tree.hasFolder(path),
    hasFile: (glob: string) =>
      globIndexes(project).files.matching([`${escapeGlob(path)}/${glob.replace(/^\.?\//, "")}`]).length > 0,
  };
  return evaluateCondition(when, { facts, vars, env, iter });
}

async function checkEntry(path: string, context: Context<Loop>): Promise<Finding[]> {
  const { options } = context;
  let findings: Finding[] = [];
  const holds = (when: Condition | undefined): boolean => {
    const answer = evaluateAt(path, when, context);
    if (typeof answer !== "boolean") findings.push({ path, message: answer.problem, keepMessage: true });
    return answer === true;
  };
  for (const rule of holds(options.when) ? options.rules : []) {
    if (holds(rule.when)) findings = findings.concat(await rule.check(path, context));
  }
  return findings;
}
