// To tell why an import reaches nothing takes the tools' configs and every declaration file, so verdicts are kept.
import { digest } from "../../support/digest.ts";
import type { Project } from "../project/project.ts";
import { absentFiles } from "../project/sparse-checkout.ts";
import { absentSubmodules } from "../project/submodules.ts";
import { type Evidence, evidenceHolds, gatherEvidence } from "../languages/javascript/resolve/evidence.ts";
import type { Import } from "../languages/import.ts";
import { declarationFilesRead } from "../languages/javascript/resolve/unresolved/ambient-modules.ts";
import { causeOf } from "../languages/javascript/resolve/unresolved/causes.ts";

const NAME = "broken-imports";

interface Stored {
  evidence: Evidence;
  /** A digest of the imports that were judged. */
  question: string;
  /** A digit for each: 1 if it is broken. */
  verdicts: string;
}

/** Those of some unresolved imports that are broken, through the cache. */
export function brokenAmong(project: Project, edges: readonly Import[]): Import[] {
  const cache = edges.length > 0 && isStorable(project) ? project.cache : undefined;
  const question =
    cache && digest([edges.map(({ from, form, specifier }) => `${from}\0${form} ${specifier}`).join("\0")]);
  const stored = cache?.readChecked(NAME) as Stored | undefined;
  const broken = (verdicts: string): Import[] => edges.filter((_, at) => verdicts[at] === "1");
  if (stored && stored.question === question && evidenceHolds(project, stored.evidence))
    return broken(stored.verdicts);

  const { noticeCount } = project;
  const verdicts = edges.map((edge) => Number(causeOf(project, edge).is === "broken")).join("");
  // A run that recalls the verdicts would not give a notice that came with them.
  const evidence =
    cache && project.noticeCount === noticeCount && gatherEvidence(project, declarationFilesRead(project));
  if (evidence) cache.writeChecked(NAME, { evidence, question: question!, verdicts } satisfies Stored);
  return broken(verdicts);
}

/** What git leaves off the disk is no part of the evidence. */
function isStorable(project: Project): boolean {
  return absentFiles(project).length + absentSubmodules(project).length === 0;
}
