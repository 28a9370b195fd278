// What a project may depend on, by its tags.
import * as v from "valibot";
import { compiled, described, oneOrMany } from "../../../kind/options.ts";
import type { Subproject } from "../../../model/packages/subprojects.ts";
import { listed } from "../../../support/text.ts";
import type { Wording } from "../../../kind/boundary.ts";
import { matchValueList } from "../policies/conditions.ts";
import type { ProjectGraph } from "./project-graph.ts";

export interface Pattern {
  text: string;
  matches: (value: string) => boolean;
}

/** Text with `*` wildcards, or `/a regex/`. */
export const patternsSchema = oneOrMany(
  v.pipe(
    v.string(),
    compiled((text: string): Pattern => ({ text, matches: matchValueList([text]) })),
  ),
);

export const constraintSchema = v.strictObject({
  from: described(
    "The constraint applies to a project that has all of these tags. `*` is any project.",
    patternsSchema,
  ),
  allow: described(
    "An imported project must have one of these tags. With `[]`, it must have no tags.",
    v.optional(patternsSchema),
  ),
  deny: described(
    "An imported project must not have any of these tags, or depend on a project that has one.",
    v.optional(patternsSchema),
  ),
  allow_packages: described(
    "The only packages that the project may import. The whole specifier must match.",
    v.optional(patternsSchema),
  ),
  deny_packages: described("Packages that the project may not import.", v.optional(patternsSchema)),
});

export type Constraint = v.InferOutput<typeof constraintSchema>;

export function matchesAny(patterns: readonly Pattern[] | undefined, value: string): boolean {
  return patterns?.some(({ matches }) => matches(value)) ?? false;
}

const hasTag = ({ tags }: Subproject, { text, matches }: Pattern): boolean =>
  text === "*" || tags.some(matches);

const inWords = (patterns: readonly Pattern[], conjunction: "and" | "or"): string =>
  listed(
    patterns.map(({ text }) => `\`${text}\``),
    conjunction,
  );

function subjectOf({ from }: Constraint): string {
  return from.every(({ text }) => text === "*") ? "a project" : `a project tagged ${inWords(from, "and")}`;
}

function fitting(constraints: readonly Constraint[], project: Subproject): Constraint[] {
  return constraints.filter(({ from }) => from.every((pattern) => hasTag(project, pattern)));
}

export function packageProblem(
  constraints: readonly Constraint[],
  from: Subproject,
  specifier: string,
): Wording | undefined {
  const broken = fitting(constraints, from).find(
    ({ allow_packages: allowed, deny_packages: denied }) =>
      matchesAny(denied, specifier) || (allowed && !matchesAny(allowed, specifier)),
  );
  return (
    broken && {
      message: `${subjectOf(broken)} may not import the package \`${specifier}\``,
      help: "Move the code to a project that may use it.",
    }
  );
}

export function tagProblem(
  constraints: readonly Constraint[],
  from: Subproject,
  to: Subproject,
  graph: ProjectGraph,
): Wording | undefined {
  const own = fitting(constraints, from);
  const message = `\`${from.name}\` may not depend on \`${to.name}\``;
  if (constraints.length > 0 && own.length === 0)
    return {
      message: `${message}: no constraint matches its tags`,
      help: `Tag it in ${from.manifestPath}, or add a constraint for it.`,
    };
  const help =
    "Move the code that you need to a project that this project may depend on, or correct the tags.";
  for (const constraint of own) {
    const { allow, deny = [] } = constraint;
    if (allow && (allow.length > 0 ? !allow.some((pattern) => hasTag(to, pattern)) : to.tags.length > 0)) {
      const wanted = allow.length > 0 ? `projects tagged ${inWords(allow, "or")}` : "projects without tags";
      return { message: `${message}: ${subjectOf(constraint)} may depend only on ${wanted}`, help };
    }
    const denied =
      deny.length > 0 &&
      [...graph.reachedFrom(to)].find((each) => deny.some((pattern) => hasTag(each, pattern)));
    if (denied) {
      const through = denied === to ? "" : `, which depends on \`${denied.name}\``;
      return {
        message: `${message}${through}: ${subjectOf(constraint)} may not depend on a project tagged ${inWords(deny, "or")}`,
        help,
      };
    }
  }
  return undefined;
}
