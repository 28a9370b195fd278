import { describeError, UserError } from "./errors.ts";

/** Compiles a regular expression that a user wrote. Every such pattern goes through here. */
export function compileRegex(pattern: string, flags = ""): RegExp {
  const inline = /^\(\?([ims]+)\)/.exec(pattern);
  try {
    return new RegExp(pattern.slice(inline?.[0].length), [...new Set(flags + (inline?.[1] ?? ""))].join(""));
  } catch (cause) {
    throw new UserError(`\`${pattern}\` is not a valid regular expression: ${describeError(cause)}`, {
      cause,
    });
  }
}
