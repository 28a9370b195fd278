import { isNpmManifest } from "../../model/packages/ecosystems/javascript.ts";
import { dependencyNames } from "../../model/packages/package.ts";
import { packagesOf } from "../../model/packages/packages.ts";
import type { Project } from "../../model/project/project.ts";
import { grouped, plural } from "../../support/text.ts";
import { type Inferred, isQuiet, LEAST_CASES, weigh } from "../proposal.ts";
import { placesOf, tryRule } from "../trial.ts";
import { pathsOption, withoutSamples } from "./scope.ts";

const kind = "no_unused_dependencies";

/** The manifest path of each dependency that the rule checks. */
export function judgedDependencies(project: Project): string[] {
  return packagesOf(project)
    .all.filter(({ manifestPath }) => isNpmManifest(manifestPath))
    .flatMap((owner) => dependencyNames(owner, ["production"]).map(() => owner.manifestPath));
}

/**
 * Proposed only if few dependencies are unused and none is uncertain. An uncertain dependency would cause a
 * notice in every check.
 */
export async function proposeNoUnusedDependencies(project: Project): Promise<Inferred[]> {
  const { own, exclusions } = withoutSamples(project, judgedDependencies(project), (path) => path);
  const total = own.length;
  if (total < LEAST_CASES) return [];
  const rule = { kind, ...pathsOption(exclusions) };
  const outcome = await tryRule(project, rule);
  const count = outcome.findings.length;
  const remedy = "Add the rule, remove the packages that are unused, and list the others under `ignore`.";
  if (!isQuiet(count, total))
    return [
      {
        id: kind,
        reason: `${grouped(count)} of ${plural(total, "dependency", "dependencies")} look unused`,
        remedy,
      },
    ];
  const [doubt] = outcome.notices;
  if (doubt) return [{ id: kind, reason: doubt.message.replace(`${kind}: `, ""), remedy }];
  return [
    {
      id: kind,
      summary: "Every dependency is used",
      ...weigh({ kept: total - count, total }, "package"),
      files: { following: [], breaking: placesOf([outcome]) },
      rule,
    },
  ];
}
