import type { Import, ImportFilter } from "../model/languages/import.ts";
import type { PathTest } from "../support/patterns/glob.ts";
import type { Part } from "./boundary.ts";
import type { Finding } from "./finding.ts";
import { allowOrDeny, described } from "./options.ts";

/** The selected files whose imports a rule checks, and how the rule groups those files. */
export interface ImportScope {
  /** If absent, all selected files are included. */
  includes?: PathTest;
  partsOf?: (file: string) => readonly Part[];
  /** The files that the rule names as targets of imports. */
  targets?: PathTest;
}

export const allSelectedFiles = (): ImportScope => ({});

type Verdict = "allow" | "deny";

export function exemptionOptions(fallback: Verdict) {
  return {
    type_imports: described("With `ignore`, the rule skips type-only imports.", allowOrDeny(fallback)),
    dynamic_imports: described(
      "With `ignore`, the rule skips `import()`, and Python imports inside functions.",
      allowOrDeny(fallback),
    ),
  };
}

export function unlessExempt(options: { type_imports: Verdict; dynamic_imports: Verdict }): ImportFilter {
  const types = options.type_imports === "deny";
  const dynamic = options.dynamic_imports === "deny";
  return (edge) => (types || !edge.typeOnly) && (dynamic || !edge.dynamic);
}

/** Places a finding on the specifier, with its quotes. */
export function atImport({
  from,
  line,
  column,
  start,
  end,
  isBare,
}: Import): Pick<Finding, "path" | "line" | "column" | "end"> {
  return { path: from, line, column, end: { line, column: column + end - start + (isBare ? 0 : 2) } };
}
