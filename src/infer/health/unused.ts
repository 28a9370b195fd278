// Unused exports and dependencies. Each is proposed in the strictest form that has few findings today.
import type { Project } from "../../model/project/project.ts";
import { grouped, plural } from "../../support/text.ts";
import { productOf } from "../product.ts";
import { type Inferred, type Proposal, weigh } from "../proposal.ts";
import { placesOf, tryRule } from "../trial.ts";

/** So many findings go into the baseline however small the repository is. */
const FEW_FINDINGS = 3;
const MOST_FINDINGS_PER_FILE = 0.1;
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
  const { files, links } = productOf(project);
  if (!orphans || !("rule" in orphans) || files.length < LEAST_FILES) return [];
  // Only ES modules are judged, and a rule that can find nothing would be a false comfort.
  if (links.filter(({ form }) => form === "require").length * 2 > links.length) return [];
  const { paths } = orphans.rule;
  let count = 0;
  for (const { options, summary } of EXPORT_VARIANTS) {
    const rule = { kind, ...(paths !== undefined && { paths }), ...options };
    const outcome = await tryRule(project, rule);
    count = outcome.findings.length;
    if (count > Math.max(FEW_FINDINGS, files.length * MOST_FINDINGS_PER_FILE)) continue;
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
