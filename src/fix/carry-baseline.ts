import { baselineChange, formatBaseline, readBaseline } from "../engine/baseline/file.ts";
import { followInImports } from "../engine/baseline/follow-imports.ts";
import type { Change } from "../model/project/change.ts";
import { rewriteContents } from "./contents.ts";
import { type Draft, pathBefore } from "./draft.ts";
import { recordContents } from "./record.ts";

/** Where a step has changed the target of an import, the import's baseline entries get the new target too. */
export async function carryBaseline(before: Draft, after: Draft, changes: readonly Change[]): Promise<Draft> {
  const written = changes.flatMap((change) =>
    change.type === "edit" || change.type === "write" || change.type === "create" ? change.path : [],
  );
  if (written.length === 0) return after;
  const pathNow = new Map([...after.entries].map(([path, { origin = path }]) => [origin, path]));
  const entries = readBaseline(after.visible.current);
  const followed = followInImports(entries, {
    keepsDependencies: true,
    before: before.visible.current,
    after: after.visible.current,
    written: new Set(written),
    newPath: (path) => pathNow.get(pathBefore(before, path)) ?? path,
  });
  const content = formatBaseline(followed);
  if (content === formatBaseline(entries)) return after;
  const write = baselineChange(after.visible.current, content);
  return recordContents(after, await rewriteContents(after.withIgnored.current, [write], []));
}
