// Names that the team did not choose, and cannot change.
import type { Finding } from "../../kind/finding.ts";
import type { Context, OptionsOf } from "../../kind/kind.ts";
import { allowOrDeny, described } from "../../kind/options.ts";

export const dictatedOption = {
  dictated_names: described(
    "`ignore` leaves out the names that a detected framework, a tool or a language dictates, such as `[id]` and `__tests__`.",
    allowOrDeny("allow"),
  ),
};

export type DictatedOption = OptionsOf<typeof dictatedOption>;

/** Drops the findings about dictated names. Frameworks are looked for only once a name has failed. */
export async function withoutDictated(
  findings: Finding[],
  { project, options }: Context<DictatedOption>,
): Promise<Finding[]> {
  if (findings.length === 0 || options.dictated_names === "deny") return findings;
  const { isDictatedName } = await import("../../model/languages/javascript/frameworks/dictated-names.ts");
  return findings.filter(({ path }) => !isDictatedName(project, path!));
}
