import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import type { GraphView, RuleContext, RuleDefinition } from "../../kind/custom/define.ts";
import { findingReader } from "./findings.ts";
import { runGuarded } from "./guard.ts";
import { graphView, projectView } from "../../kind/custom/views.ts";

const EXAMPLE_RULE = `import { defineRule } from "espalier";

export default defineRule({
  id: "no-utils",
  check({ folders, report }) {
    for (const path of folders) {
      if (path.endsWith("/utils")) report({ path, message: "name the folder after its purpose" });
    }
  },
});
`;

export default defineKind({
  summary: "Runs your own rule, written in TypeScript or JavaScript.",
  core: true,
  why: "Every team has conventions that no built-in kind covers, and checking them in review is slow and unreliable. A custom rule gets the same reports, suppressions, baseline and fixes as a built-in rule.",
  description:
    "The `id`, `level`, `paths` and `options` in the rule's module are defaults, " +
    "which the config can override. See [custom rules](custom-rules.md).",
  paths: "optional",
  loadsCode: true,
  options: {
    module: described(
      "The file or package that exports the rule. A file path is relative to the root.",
      v.optional(v.string()),
    ),
    export: described("The name of the export.", v.optional(v.string(), "default")),
    options: described("Options that are passed to the rule.", v.optional(mapOf(v.unknown()), {})),
    description: described("One sentence that says what the rule requires.", v.optional(v.string())),
    check: described(
      "The rule's `check` function, if the config is written in TypeScript or JavaScript.",
      v.optional(
        v.custom<RuleDefinition["check"]>((value) => typeof value === "function", "expected a function"),
      ),
    ),
  },
  examples: [
    {
      rule: { module: "rules/no-utils.js" },
      good: { "rules/no-utils.js": EXAMPLE_RULE, "src/dates/format.ts": "" },
      bad: { "rules/no-utils.js": EXAMPLE_RULE, "src/utils/format.ts": "" },
    },
  ],
  prepare({ check, options, module }, { place }) {
    // Loading the config has already turned `module` into `check`, except in a nested rule.
    if (check) return { check, options, file: place.at("check").document.file };
    throw place.error(module ? "a nested rule cannot name a `module`" : "`custom` needs `module`");
  },
  async check(context) {
    const { project, rule, options } = context;
    const findings: Finding[] = [];
    const read = findingReader(project);
    let graph: GraphView | undefined;
    const given: RuleContext = {
      files: [...context.files],
      folders: [...context.folders],
      options: options.options,
      vars: context.vars,
      facts: context.facts,
      project: projectView(project),
      get graph() {
        return (graph ??= graphView(project));
      },
      report: (finding) => void findings.push(read(finding)),
      notice: (message, path) => context.notice(message, path),
    };
    await runGuarded(rule.id, options.file, async () => {
      const returned: unknown = await options.check(given);
      // Findings that are returned or yielded would be lost, and the rule would seem to pass.
      if (findings.length > 0 || typeof returned !== "object" || returned === null) return;
      if (Symbol.iterator in returned && [...(returned as Iterable<unknown>)].length > 0)
        throw new Error("`check` returned a list; pass each finding to `report` instead");
      if ("message" in returned) throw new Error("`check` returned a finding; pass it to `report` instead");
    });
    return findings;
  },
});
