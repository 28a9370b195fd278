// Aliases that are regular expressions, applied to one specifier.
import { extname } from "../../../../support/paths.ts";
import { text } from "./config/value.ts";
import type { DetectedFramework } from "./detected-framework.ts";
import { searchFor } from "./foreign-regex.ts";
import { onceForEach } from "./frameworks.ts";
import { pathOfTarget, writtenAliasesOf } from "./written-aliases.ts";

/** A path from the root, or another specifier. */
export type Rewritten = { readonly path: string } | { readonly specifier: string };

const regexAliasesOf = onceForEach((detected: DetectedFramework) =>
  writtenAliasesOf(detected).flatMap(({ find, targets, config }) =>
    typeof find === "string" ? [] : { search: searchFor(detected, config, find), targets, config },
  ),
);

const withRegexAliases = onceForEach((inForce: readonly DetectedFramework[]) =>
  inForce.filter((detected) => regexAliasesOf(detected).length > 0),
);

const BACK_REFERENCE = /[$\\]([\d&])/g;

/**
 * The results of applying the regex aliases of some frameworks to a non-relative specifier, in the order in which to
 * try them.
 */
export function rewrittenByRegex(inForce: readonly DetectedFramework[], specifier: string): Rewritten[] {
  return withRegexAliases(inForce).flatMap((detected) =>
    regexAliasesOf(detected).flatMap(({ search, targets, config }) => {
      const match = search(specifier);
      if (!match) return [];
      // A stub for every `.svg` does not tell us whether this file exists.
      const isForFileType = specifier.includes(".") && search(`./x${extname(specifier)}`) !== null;
      const [before, after] = config.shape.mapsByRegex
        ? ["", ""]
        : [specifier.slice(0, match.index), specifier.slice(match.index + match[0].length)];
      return targets.flatMap((target): Rewritten[] => {
        const filled = target.text.replace(
          BACK_REFERENCE,
          (_, group: string) => match[Number(group) || 0] ?? "",
        );
        const result = before + filled + after;
        if (isForFileType && result === target.text) return [];
        const path = pathOfTarget(detected, config, text(result));
        return [path === undefined ? { specifier: result.replace(/.*node_modules\//s, "") } : { path }];
      });
    }),
  );
}
