import type { Notice } from "../model/project/notice.ts";
import type { Project } from "../model/project/project.ts";
import type { Level } from "../kind/finding.ts";
import { groupBy } from "../support/collections.ts";
import type { FixItem, FixOutcome } from "./fix.ts";
import type { Plan } from "./plan.ts";

/**
 * What a plan does to the tree. A file that is moved and edited is in both lists, in `edited` by its new
 * path. Only an empty folder is listed itself, with a trailing slash.
 */
export interface ChangeSummary {
  moved: { from: string; to: string }[];
  edited: string[];
  created: string[];
  deleted: string[];
}

/** What `fix --format json` prints, with `dry_run` added. */
export interface FixReport {
  schema_version: 1;
  summary: Record<FixItem["status"], number>;
  results: { id: string; level: Level; items: FixReportItem[] }[];
  changes: ChangeSummary;
  notices: Notice[];
}

export interface FixReportItem {
  path?: string;
  message: string;
  line?: number;
  column?: number;
  status: FixItem["status"];
  /** What was done, or why it was not. */
  detail?: string;
  /** The parts of a fix that has several, or the reasons why it was skipped. */
  details?: readonly string[];
  help?: string;
}

export function toFixReport({ items, plan, notices }: FixOutcome): FixReport {
  const count = (status: FixItem["status"]): number => items.filter((item) => item.status === status).length;
  const results = [...groupBy(items, ({ rule }) => rule)].flatMap(([rule, own]) =>
    Array.from(
      groupBy(own, ({ finding }) => finding.level ?? rule.level),
      ([level, group]) => ({ id: rule.id, level, items: group.map(toReportItem) }),
    ),
  );
  return {
    schema_version: 1,
    summary: { applied: count("applied"), skipped: count("skipped"), unfixable: count("unfixable") },
    results,
    changes: summarize(plan),
    notices,
  };
}

export function summarize({
  files,
  moves,
  createdFolders,
  removedFolders,
  before,
  after,
}: Plan): ChangeSummary {
  const isEmpty = ({ tree }: Project, path: string): boolean =>
    tree.hasFolder(path) && tree.children(path).length === 0;
  const empty = createdFolders.filter(({ path }) => isEmpty(after, path));
  const newFolders = empty.flatMap(({ path, from }) => (from === undefined ? `${path}/` : []));
  const moved = new Set(createdFolders.map(({ from }) => from));
  const oldFolders = removedFolders.flatMap((path) =>
    !moved.has(path) && isEmpty(before, path) ? `${path}/` : [],
  );
  return {
    moved: [
      ...moves,
      ...empty.flatMap(({ path, from }) => (from === undefined ? [] : { from: `${from}/`, to: `${path}/` })),
    ],
    edited: files.flatMap(({ to, original }) => (original && to !== undefined ? to : [])),
    created: [...files.flatMap(({ from, to }) => (from === undefined ? (to ?? []) : [])), ...newFolders],
    deleted: [...files.flatMap(({ from, to }) => (to === undefined ? (from ?? []) : [])), ...oldFolders],
  };
}

function toReportItem({
  finding: { path, message, line, column, help },
  status,
  detail,
  details,
}: FixItem): FixReportItem {
  return {
    path,
    message,
    line,
    column,
    status,
    detail,
    ...(details && { details }),
    help: status === "applied" ? undefined : help,
  };
}
