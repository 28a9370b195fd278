import { type Feature, NO_TYPE } from "../../../analysis/boundaries/feature-model.ts";
import { isReservedName } from "../../../analysis/boundaries/policies/elements.ts";
import { escapeGlob } from "../../../support/patterns/glob.ts";

type WrittenElement = [name: string, element: { paths: string[]; set: Record<string, string> }];

/** Makes every capture available to the policies, even if no feature has a block yet. */
export const ANY_FEATURE = { paths: "<feature>/<type>/<block>/**" };

/** Children come before their parents, because a file belongs to the first element that matches. */
export function elementsOf(features: readonly Feature[]): WrittenElement[] {
  return features.toReversed().map(({ name, type = NO_TYPE, blockHolders, childHolders }): WrittenElement => {
    const paths = [
      ...childHolders.map((folder) => `${escapeGlob(folder)}/**`),
      ...blockHolders
        .toReversed()
        .flatMap((folder) => [`${escapeGlob(folder)}/<block>/**`, `${escapeGlob(folder)}/*`]),
    ];
    return [isReservedName(name) ? `_${name}` : name, { paths, set: { feature: name, type } }];
  });
}
