// `no_unused_exports` is proposed in the strictest form that has few findings today.
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { grouped, plural } from "../../support/text.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { productOf } from "../product.ts";
import { type Inferred, isQuiet, type Proposal, weigh } from "../proposal.ts";
import { placesOf, tryRule } from "../trial.ts";

/** Fewer files than this do not show a convention. */
const LEAST_FILES = 20;

const EXPORT_VARIANTS = [
  { options: {}, summary: "Every export is imported by another file" },
  { options: { used_in_file: "ignore" }, summary: "Every export is used" },
  { options: { used_in_file: "ignore", types: "ignore" }, summary: "Every exported value is used" },
];

/**
 * Exports can only be checked where the entry points are known, so the rule uses the `paths` of `no_orphans`.
 */
export async function proposeNoUnusedExports(
  project: Project,
  orphans: Proposal | undefined,
): Promise<Inferred[]> {
  const kind = "no_unused_exports";
  if (!orphans || !("rule" in orphans)) return [];
  const paths = orphans.rule.paths as string | string[] | undefined;
  const isSelected = paths === undefined ? () => true : matchGlobs(paths);
  const isJudged = (file: string): boolean => isSourceFile(file) && isSelected(file);
  const files = productOf(project).files.filter(isJudged);
  const links = productOf(project).links.filter(({ from }) => isJudged(from));
  if (files.length < LEAST_FILES) return [];
  // The rule checks only ES modules. In a CommonJS project it would always pass, which is misleading.
  if (links.filter(({ form }) => form === "require").length * 2 > links.length) return [];
  let count = 0;
  for (const { options, summary } of EXPORT_VARIANTS) {
    const rule = { kind, ...(paths !== undefined && { paths }), ...options };
    const outcome = await tryRule(project, rule);
    count = outcome.findings.length;
    if (!isQuiet(count, files.length)) continue;
    const kept = files.length - new Set(outcome.findings.map(({ path }) => path)).size;
    return [
      {
        id: kind,
        summary,
        confidence: weigh({ kept, total: files.length }, "file").confidence,
        evidence:
          count === 0 ? "no export is unused now" : `${plural(count, "export is", "exports are")} unused now`,
        files: { following: [], breaking: placesOf([outcome]) },
        rule,
      },
    ];
  }
  return [
    {
      id: kind,
      reason: `${grouped(count)} exported values are unused, which is too many for ${plural(files.length, "file")}`,
      remedy:
        "If other projects import them, add their files to `entry_points`. If not, add the rule and run `espalier fix`.",
    },
  ];
}
