import { escapeRegex } from "../text.ts";

/** For text that is not a path, such as a specifier. `*` matches anything, including slashes. */
export function wildcardToRegex(pattern: string): RegExp {
  return new RegExp(`^${pattern.split(/\*+/).map(escapeRegex).join(".*")}$`, "s");
}
