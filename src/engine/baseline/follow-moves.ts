import type { Change } from "../../model/project/change.ts";
import type { Project } from "../../model/project/project.ts";
import { compareText } from "../../support/paths.ts";
import { type BaselineEntry, baselineChange, formatBaseline, readBaseline } from "./file.ts";

/** The baseline change, if any, that updates the paths of the files and folders that moved. */
export function followInBaseline(project: Project, renamed: (path: string) => string): Change[] {
  const entries = readBaseline(project);
  const content = formatBaseline(entries.map((entry) => movedEntry(entry, renamed)));
  return content === formatBaseline(entries) ? [] : [baselineChange(project, content)];
}

export function movedEntry(entry: BaselineEntry, renamed: (path: string) => string): BaselineEntry {
  const follow = (path: string | undefined) => (path === undefined ? undefined : renamed(path));
  return {
    ...entry,
    path: follow(entry.path),
    with: entry.with?.map((path) => renamed(path)),
    group: follow(entry.group),
    imports: entry.imports?.map((path) => renamed(path)).sort(compareText),
  };
}
