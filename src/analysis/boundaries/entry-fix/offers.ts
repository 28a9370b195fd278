import type { Import } from "../../../model/languages/import.ts";
import { isSourceFile } from "../../../model/languages/javascript/source-files.ts";
import type { Project } from "../../../model/project/project.ts";
import type { Finding } from "../../../kind/finding.ts";
import type { EntryFixer, Redirect } from "./entry-fixer.ts";

/** Returns a function that attaches a fix to each finding of one run. The fixer loads only when a fix is needed. */
export function fixOffers(project: Project) {
  const redirects: Redirect[] = [];
  let fixer: Promise<EntryFixer> | undefined;
  const load = async () => new (await import("./entry-fixer.ts")).EntryFixer(project, redirects);
  return (finding: Finding, edge: Import, entry: string | undefined): Finding => {
    if (entry === undefined || (edge.form !== "import" && edge.form !== "export-from")) return finding;
    if (!project.tree.hasFile(entry) && !isSourceFile(edge.to ?? "")) return finding;
    const turn = redirects.push({ edge, entry }) - 1;
    return { ...finding, fix: async () => (await (fixer ??= load())).fix(turn) };
  };
}
