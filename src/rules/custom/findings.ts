import * as v from "valibot";
import { Place } from "../../support/documents/place.ts";
import { validate } from "../../support/documents/validate.ts";
import type { Import } from "../../model/languages/import.ts";
import type { Project } from "../../model/project/project.ts";
import { getOrCreate } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { LineIndex } from "../../support/positions.ts";
import type { Finding } from "../../kind/finding.ts";
import { atImport } from "../../kind/edges.ts";
import { compiled, wholeNumber } from "../../kind/options.ts";
import { reportedPath } from "./guard.ts";

function findingSchema(root: string) {
  const path = v.pipe(
    v.string(),
    compiled((given: string) => reportedPath(root, given)),
  );
  const span = { start: wholeNumber(), end: wholeNumber() };
  const content = v.union([v.string(), v.instance(Uint8Array)]);
  const change = v.variant("type", [
    v.strictObject({
      type: v.literal("edit"),
      path,
      edits: v.array(v.object({ ...span, text: v.string() })),
    }),
    v.strictObject({ type: v.literal("create"), path, content }),
    v.strictObject({ type: v.literal("write"), path, content }),
    v.strictObject({ type: v.literal("mkdir"), path }),
    v.strictObject({ type: v.literal("move"), from: path, to: path }),
    v.strictObject({ type: v.literal("delete"), path }),
  ]);
  return v.strictObject({
    path: v.optional(path),
    line: v.optional(wholeNumber(1)),
    column: v.optional(wholeNumber(1)),
    at: v.optional(v.looseObject(span)),
    message: v.pipe(v.string(), v.nonEmpty()),
    help: v.optional(v.string()),
    subject: v.optional(v.string()),
    fix: v.optional(
      v.strictObject({ description: v.string(), changes: v.array(change), unsafe: v.optional(v.boolean()) }),
    ),
  });
}

/** Checks what a custom rule passes to `report`, and turns it into a finding. */
export function findingReader(project: Project): (reported: unknown) => Finding {
  const schema = findingSchema(project.root);
  const place = Place.named("the rule").at("finding");
  const lineIndexes = new Map<string, LineIndex>();
  return (reported) => {
    const { at, subject, fix, ...written } = validate(schema, reported, place);
    const finding: Finding = { ...written, fix: fix && (() => fix) };
    if (subject !== undefined) finding.identity = { subject };
    if (!at) return finding;
    if ("specifier" in at) {
      const edge = at as unknown as Import;
      const identity =
        edge.to === undefined ? { subject: subject ?? edge.specifier } : { paths: [edge.to], subject };
      return { ...finding, ...atImport(edge), identity };
    }
    const { path } = written;
    if (path === undefined)
      throw new UserError("a finding whose `at` is `{ start, end }` also needs a `path`");
    const lines = getOrCreate(lineIndexes, path, () => new LineIndex(project.text(path) ?? ""));
    return { ...finding, ...lines.position(at.start), end: lines.position(at.end) };
  };
}
