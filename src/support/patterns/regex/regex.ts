import { describeError, UserError } from "../../errors.ts";
import { guardRegex } from "./guard.ts";
import { translateRegex } from "./translate.ts";

export interface RegexOptions {
  /**
   * `rust`, the default, is the syntax and meaning of Rust's regex crate, plus look-around and
   * back-references. `javascript` is exactly what `new RegExp` does.
   */
  dialect?: "rust" | "javascript";
}

/**
 * Compiles a regular expression that a user wrote. Every such pattern goes through here. A search that backtracks for
 * too long throws a `UserError`. Do not show the `source` of the result to users, because it may be translated.
 */
export function compileRegex(pattern: string, flags = "", { dialect = "rust" }: RegexOptions = {}): RegExp {
  let regex: RegExp;
  try {
    const native = dialect === "rust" ? translateRegex(pattern, flags) : { source: pattern, flags };
    regex = new RegExp(native.source, native.flags);
  } catch (cause) {
    const reason = describeError(cause).replace(/^Invalid regular expression: .*: /s, "");
    const problem = reason.charAt(0).toLowerCase() + reason.slice(1);
    throw new UserError(`\`${pattern}\` is not a valid regular expression: ${problem}`, { cause });
  }
  return guardRegex(regex, pattern);
}
