// Moves a folder into a new package of the workspace, in one plan.
import { extractPackage } from "../analysis/extraction/extract.ts";
import { remarksAfter } from "../analysis/extraction/remarks.ts";
import type { PackageRequest } from "../analysis/extraction/site.ts";
import type { Project } from "../model/project/project.ts";
import { type PlanOptions, startDraft } from "./draft.ts";
import { finishDraft, type Plan, withStep } from "./plan.ts";

/** Throws a `UserError` if the folder cannot become a package. */
export async function planExtraction(
  project: Project,
  request: PackageRequest,
  options: PlanOptions = {},
): Promise<Plan> {
  const start = startDraft(project, options);
  const extraction = extractPackage(start.withIgnored.current, request);
  const { declaring, moving, chosenSpecifiers } = extraction;
  // Declare the package first, because its name must resolve when the imports are rewritten.
  const declared = await withStep(start, declaring);
  const moved = await withStep({ ...declared, options: { ...options, chosenSpecifiers } }, moving);
  const remarks = remarksAfter(extraction, moved.withIgnored.current);
  return finishDraft({ ...moved, notices: [...moved.notices, ...remarks] });
}
