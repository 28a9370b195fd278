// Names that a framework, tool or language requires, so the user cannot change them.
import type { Finding } from "../../kind/finding.ts";
import type { Context, OptionsOf } from "../../kind/kind.ts";
import { allowOrDeny, described } from "../../kind/options.ts";

export const dictatedOption = {
  dictated_names: described(
    "`ignore` skips names that a detected framework, a tool or a language requires, " +
      "such as `[id]` and `__tests__`. `count` checks those names too.",
    allowOrDeny("allow"),
  ),
};

export type DictatedOption = OptionsOf<typeof dictatedOption>;

/** Drops the findings about dictated names. Frameworks are detected only if there are findings, to save time. */
export async function withoutDictated(
  findings: Finding[],
  { project, options }: Context<DictatedOption>,
): Promise<Finding[]> {
  if (findings.length === 0 || options.dictated_names === "deny") return findings;
  const { isDictatedName } = await import("../../model/languages/javascript/frameworks/dictated-names.ts");
  return findings.filter(({ path }) => !isDictatedName(project, path!));
}
