// Shared by `filename_pattern`, `dirname_pattern`, `extension_pattern` and `path_pattern`.
import * as v from "valibot";
import { composed } from "../../support/patterns/name-case.ts";
import { basename } from "../../support/paths.ts";
import { compileRegex } from "../../support/patterns/regex/regex.ts";
import { listed } from "../../support/text.ts";
import type { Finding } from "../../kind/finding.ts";
import type { Context, Setup } from "../../kind/kind.ts";
import { described, oneOrMany, regexAs } from "../../kind/options.ts";
import { type DictatedOption, withoutDictated } from "../../analysis/names/dictated.ts";
import { renameToOneOf } from "../../analysis/names/rename.ts";
import { respellings } from "../../analysis/names/respell.ts";

const pattern = regexAs((text) => ({ text, regex: compileRegex(composed(text)) }));

export const patternOptions = {
  allow: described("Regular expressions. At least one of them must match.", v.optional(oneOrMany(pattern))),
  deny: described("Regular expressions. None of them may match.", v.optional(oneOrMany(pattern))),
};

export interface Patterns {
  allow?: v.InferOutput<typeof pattern>[];
  deny?: v.InferOutput<typeof pattern>[];
}

export function preparePatterns<Options extends Patterns>(options: Options, { place }: Setup): Options {
  if (!options.allow && !options.deny) throw place.error("give `allow`, `deny` or both");
  return options;
}

/** Says why `text` is rejected, as the end of a message: `does not match /x/`. Undefined if it is accepted. */
export function objection(text: string, { allow, deny }: Patterns): string | undefined {
  const denied = deny?.find(({ regex }) => regex.test(text));
  if (denied) return `matches the denied pattern /${denied.text}/`;
  if (!allow || allow.some(({ regex }) => regex.test(text))) return undefined;
  const wanted = allow.map((allowed) => `/${allowed.text}/`);
  return wanted.length === 0 ? "is not allowed" : `does not match ${listed(wanted, "or")}`;
}

/** A name that matches `deny` is reported even if a framework requires it, because the user forbade that name. */
export async function checkNames(
  paths: readonly string[],
  context: Context<Patterns & DictatedOption>,
): Promise<Finding[]> {
  const { options } = context;
  const isDenied = (name: string): boolean => options.deny?.some(({ regex }) => regex.test(name)) ?? false;
  const findings = paths.flatMap((path) => {
    const name = composed(basename(path));
    const problem = objection(name, options);
    if (problem === undefined) return [];
    // Suggest no other case for a denied name: renaming `utils` to `Utils` would only evade the rule.
    const better = isDenied(name) ? [] : respellings(name, (other) => !objection(other, options));
    return {
      path,
      message: `\`${name}\` ${problem}`,
      help: "Choose a name that the rule allows.",
      ...renameToOneOf(path, better, context),
    };
  });
  const chosen = new Set(await withoutDictated(findings, context));
  return findings.filter((finding) => chosen.has(finding) || isDenied(composed(basename(finding.path))));
}
