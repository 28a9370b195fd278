// `no_unused_exports` is proposed in the strictest form that has few findings today.
import { isSourceFile } from "../../model/languages/javascript/source-files.ts";
import type { Project } from "../../model/project/project.ts";
import { grouped, plural } from "../../support/text.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { productOf } from "../product.ts";
import { type Inferred, isQuiet, type Proposal, weigh } from "../proposal.ts";
import { placesOf, tryRule } from "../trial.ts";

/** A handful of files shows no habit. */
const LEAST_FILES = 20;

const EXPORT_VARIANTS = [
  { options: {}, summary: "Another file imports each export" },
  { options: { used_in_file: "ignore" }, summary: "Each export is used" },
  { options: { used_in_file: "ignore", types: "ignore" }, summary: "Each exported value is used" },
];

/** Exports can be judged only where the entry points are known, so the rule takes the `paths` of `no_orphans`. */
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
  // Only ES modules are judged, and a rule that can find nothing would be a false comfort.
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
          count === 0 ? "none is unused today" : `${plural(count, "export is", "exports are")} unused today`,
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
