import { join } from "node:path";
import * as v from "valibot";
import { runModule } from "../../../support/documents/module.ts";
import { Place } from "../../../support/documents/place.ts";
import { readText } from "../../../support/documents/read.ts";
import { validate } from "../../../support/documents/validate.ts";
import { joinPath } from "../../../support/paths.ts";
import type { Finding } from "../../../kind/finding.ts";
import { allSelectedFiles } from "../../../kind/edges.ts";
import { defineKind } from "../../../kind/kind.ts";
import { described, globs } from "../../../kind/options.ts";
import { reportedPath, runGuarded } from "../guard.ts";
import { projectContext } from "./project.ts";
import { settingsSchema } from "../../../analysis/domainlint-settings.ts";
import { workspaceContext } from "./workspace.ts";

const rulesSchema = v.array(v.looseObject({ name: v.pipe(v.string(), v.nonEmpty()), check: v.function() }));

const violationSchema = v.object({
  code: v.optional(v.string()),
  file: v.string(),
  line: v.optional(v.number(), 1),
  col: v.optional(v.number(), 1),
  message: v.string(),
});

const EXAMPLE_RULES = `export const rules = [
  {
    name: "no-vendor",
    check({ query, emitViolation }) {
      query.edgesTo("src/vendor/**").violations("VENDOR", "use the wrapper").forEach(emitViolation);
    },
  },
];
`;

export default defineKind({
  summary: "Runs a file of custom rules that was written for domainlint.",
  peer: { tool: "domainlint", prefer: "`custom`" },
  description: "The file needs no changes. To write a new rule, use `custom`.",
  paths: "optional",
  importScope: allSelectedFiles,
  loadsCode: true,
  anchoredBy: "root",
  options: {
    module: described("The file that exports `rules` or `workspaceRules`.", v.string()),
    root: described("The folder that the globs in the rules are relative to.", v.optional(v.string(), "")),
    config: described(
      "The settings from domainlint.json, with the same names.",
      v.optional(settingsSchema, {}),
    ),
    workspace: described(
      "Runs `workspaceRules` over these package folders, instead of `rules`.",
      v.optional(v.strictObject({ packages: globs, packageRules: v.optional(v.array(v.unknown()), []) })),
    ),
  },
  examples: [
    {
      rule: { module: "domainlint.rules.js" },
      good: { "domainlint.rules.js": EXAMPLE_RULES, "src/main.ts": "", "src/vendor/md.ts": "" },
      bad: {
        "domainlint.rules.js": EXAMPLE_RULES,
        "src/main.ts": 'import "./vendor/md";\n',
        "src/vendor/md.ts": "",
      },
    },
  ],
  async check(run) {
    const { project, options, selects } = run;
    const { workspace } = options;
    const file = join(project.root, options.module);
    const exports = await runModule(file, readText(file));
    const name = workspace ? "workspaceRules" : "rules";
    const rules = validate(rulesSchema, exports[name] ?? (workspace && []), Place.named(file).at(name));
    if (rules.length === 0) return [];

    const { context, realPath } = workspace
      ? { context: workspaceContext(run, workspace), realPath: (path: string) => path }
      : projectContext(project, joinPath(options.root), options.config);
    const findings: Finding[] = [];
    const place = Place.named(file).at("violation");
    for (const rule of rules) {
      const defaultCode = `CUSTOM_${rule.name.toUpperCase().replace(/[^A-Z0-9]/g, "_")}`;
      const emitViolation = (violation: unknown): void => {
        const {
          code = defaultCode,
          file: reported,
          line,
          col,
          message,
        } = validate(violationSchema, violation, place);
        const path = reportedPath(project.root, realPath(reported));
        const position = { line: Math.max(line, 1), column: Math.max(col, 1) };
        if (selects(path))
          findings.push({ path, ...position, message: `${code}: ${message}`, identity: { subject: code } });
      };
      await runGuarded(rule.name, file, () => rule.check({ ...context, emitViolation }));
    }
    return findings;
  },
});
