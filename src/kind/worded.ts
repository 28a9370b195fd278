import type { Finding } from "./finding.ts";
import type { Rule } from "./kind.ts";

/** Applies a rule's own `message` and `help`. */
export function worded(finding: Finding, { message, help }: Pick<Rule, "message" | "help">): Finding {
  if (finding.keepMessage || (message === undefined && help === undefined)) return finding;
  const quotesHelp = [message, help].some((template) => template?.includes("ctx.help"));
  const advice = finding.help ?? (quotesHelp ? finding.advise?.() : undefined);
  const ownHelp = typeof advice === "object" ? advice.help : advice;
  const values = { path: finding.path, message: finding.message, help: ownHelp, ...finding.context };
  return {
    ...finding,
    message: fillContext(message, values) ?? finding.message,
    help: fillContext(help, values) ?? ownHelp,
    ...(help !== undefined && { helpIfNew: undefined }),
  };
}

/** Replaces each `{{ctx.name}}`. An unknown name stays as written. */
export function fillContext(
  template: string | undefined,
  values: Readonly<Record<string, string | number | undefined>>,
): string | undefined {
  return template?.replace(/\{\{\s*ctx\.(\w+)\s*\}\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? String(values[name] ?? "") : placeholder,
  );
}
