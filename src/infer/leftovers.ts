// Other proposals describe what the code already does. These propose rules against leftovers that exist now.
import { isSourceFile } from "../model/languages/javascript/source-files.ts";
import type { Project } from "../model/project/project.ts";
import { listed, plural } from "../support/text.ts";
import type { Proposal } from "./proposal.ts";
import { placesOf, tryRule } from "./trial.ts";
import { UserError } from "../support/errors.ts";
import { roleOf } from "../model/project/roles.ts";

const BACKUP = /(?:\.(?:bak|orig|swp|swo)|~)$/;
const SCRATCH_NOTE = /^(?:PLAN|NOTES|TODO|SCRATCH|ANALYSIS|SUMMARY|DEBUG|TEMP|WIP)\.md$/;
const LEAST_STALE_NOTES = 3;

export async function proposeForLeftovers(project: Project): Promise<Proposal[]> {
  return [...agentHygiene(project), ...(await staleTodos(project))];
}

function agentHygiene(project: Project): Proposal[] {
  const logs = (path: string): boolean =>
    isSourceFile(path) &&
    roleOf(path) === undefined &&
    /\bconsole\.(?:log|debug|trace|info)\(/.test(project.borrow(path)?.toString("latin1") ?? "");
  const count = (test: (path: string) => boolean, noun: string, nouns?: string) => {
    const paths = project.tree.files.filter(test);
    return paths.length > 0 ? [{ paths, words: plural(paths.length, noun, nouns) }] : [];
  };
  const signs = [
    ...count((path) => BACKUP.test(path), "backup file"),
    ...count((path) => SCRATCH_NOTE.test(path), "scratch note"),
    ...count(logs, "source with console output", "sources with console output"),
  ];
  if (signs.length === 0) return [];
  return [
    {
      id: "agent-hygiene",
      confidence: "medium",
      summary: "No backup files, scratch notes or debug output",
      evidence: `found ${listed(
        signs.map(({ words }) => words),
        "and",
      )}`,
      files: { following: [], breaking: signs.flatMap(({ paths }) => paths) },
      extension: { url: "espalier:agent-hygiene" },
    },
  ];
}

async function staleTodos(project: Project): Promise<Proposal[]> {
  const rule = {
    kind: "git_blame_age",
    level: "warning",
    paths: "**/*.{js,jsx,ts,tsx,py,rs,go,java}",
    pattern: "\\b(TODO|FIXME|XXX|HACK)\\b",
    max_age_days: 180,
  };
  let breaking: string[];
  try {
    breaking = placesOf([await tryRule(project, rule)]);
  } catch (error) {
    // The other proposals need no git.
    if (!(error instanceof UserError)) throw error;
    const cause = error.cause instanceof UserError ? error.cause : error;
    project.notice({ message: `could not search for old TODO markers: ${cause.problem}` });
    return [];
  }
  const stale = breaking.length;
  if (stale < LEAST_STALE_NOTES) return [];
  const evidence = `${plural(stale, "marker")} older than ${rule.max_age_days} days`;
  return [
    {
      id: "stale-todos",
      confidence: "medium",
      summary: "No old TODO comments",
      evidence,
      files: { following: [], breaking },
      rule,
    },
  ];
}
