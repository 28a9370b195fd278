import { UserError } from "../../../../support/errors.ts";
import { compileRegex } from "../../../../support/patterns/regex/regex.ts";
import type { Regex } from "./config/value.ts";
import type { FoundConfig } from "./detect.ts";
import type { DetectedFramework } from "./detected-framework.ts";

export type Search = (text: string) => RegExpExecArray | null;

/** A regex in a tool's config. One that is invalid or too slow gives a notice, and then matches nothing. */
export function searchFor(
  { project }: DetectedFramework,
  { path }: FoundConfig,
  { source, flags }: Regex,
): Search {
  let regex: RegExp | undefined;
  let hasFailed = false;
  return (text) => {
    if (hasFailed) return null;
    try {
      regex ??= compileRegex(source, flags.replace(/[gy]/g, ""), { dialect: "javascript" });
      return regex.exec(text);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      hasFailed = true;
      project.notice({
        path,
        message: `espalier ignores a regular expression in this config: ${error.message}`,
      });
      return null;
    }
  };
}
