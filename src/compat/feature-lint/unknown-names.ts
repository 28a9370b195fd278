import { basename } from "../../support/paths.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import type { FeatureLintConfig } from "./config.ts";
import type { Criterion } from "./criteria.ts";
import { ownersOf } from "./policies.ts";

/** A misspelled name in a criterion matches nothing. Without a notice, a denial would silently have no effect. */
export function unknownNames(config: FeatureLintConfig): string[] {
  const { features, types } = config;
  const criteria = ownersOf(config).flatMap(({ rules }) => [
    ...(rules.dependencies ?? []),
    ...(rules.dependents ?? []),
  ]);
  const unknown = (noun: string, namesOf: (criterion: Criterion) => string[], known: string[]): string[] =>
    [...new Set(criteria.flatMap(namesOf))]
      .filter((name) => !["*", "&", ...known].includes(name))
      .map((name) =>
        `a criterion names the ${noun} \`${name}\`, which matches nothing. ${suggestSpelling(name, new Set(known)) ?? ""}`.trimEnd(),
      );
  const declaredBlocks = [...types.values()].flatMap(({ blocks }) => [...blocks.keys()]);
  return [
    ...unknown(
      "feature",
      (each) => each.features,
      features.map(({ name }) => name),
    ),
    ...unknown("feature type", (each) => each.types, [
      ...types.keys(),
      ...features.flatMap(({ type }) => type ?? []),
    ]),
    ...unknown("building block", (each) => each.blocks, [
      ...declaredBlocks,
      ...features.flatMap(({ blocks }) => blocks.map(basename)),
    ]),
  ];
}
