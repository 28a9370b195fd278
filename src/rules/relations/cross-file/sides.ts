// Finds and reads the source and target files. Each generator yields findings, and returns the data that it read.
import type { Value } from "../../../kind/extract.ts";
import type { Finding } from "../../../kind/finding.ts";
import type { Context } from "../../../kind/kind.ts";
import { globIndexes } from "../../../model/project/find-paths.ts";
import { isFileOnDisk } from "../../../model/project/on-disk.ts";
import { excerpt } from "../../../kind/contents.ts";
import type { Comparison, Side } from "./options.ts";

export type Run = Context<Comparison>;
export type Reading<Result> = Generator<Finding, Result>;

/** The name of the source, for use in messages. */
export function sourceName({ options: { source } }: Run): string {
  return source.file ?? `\`${source.files!.join(", ")}\``;
}

export function missingFile(path: string): Finding {
  return {
    path,
    message: "this file is missing",
    help: "Create the file, or correct the path in the rule.",
    keepMessage: true,
  };
}

/** If the source is a glob, there is no path, and a baseline identifies this finding by its message. */
export function noMatch({ files }: Side, { options }: Run): Finding {
  const message = `nothing matches \`${files!.join(", ")}\``;
  return { path: options.source.file, message, help: "Correct the rule's glob.", keepMessage: true };
}

export function* filesOf(side: Side, run: Run): Reading<string[]> {
  const { project, options } = run;
  const paths = side.files
    ? globIndexes(project).files.matching(side.files)
    : [side.file!].filter((path) => isFileOnDisk(project, path));
  if (paths.length === 0 && (side === options.source || !options.allowsMissingTarget))
    yield side.files ? noMatch(side, run) : missingFile(side.file!);
  return paths;
}

/** Returns undefined if there is nothing to compare: the file cannot be read, or all its values are computed. */
function* valuesIn(path: string, { extract, matches }: Side, run: Run): Reading<Value[] | undefined> {
  const { values, computed, problems, isRead } = extract!(run.project, path);
  yield* problems;
  for (const { text } of computed) run.notice(`\`${excerpt(text)}\` is computed, so it is not checked`, path);
  if (!isRead || (values.length === 0 && computed.length + problems.length > 0)) return undefined;
  return matches ? values.filter(({ text }) => matches.find(text)) : values;
}

/** The values of all source files together. */
export function* sourceValues(run: Run): Reading<Value[] | undefined> {
  const { source } = run.options;
  const lists: (Value[] | undefined)[] = [];
  for (const path of yield* filesOf(source, run)) lists.push(yield* valuesIn(path, source, run));
  return lists.length === 0 || lists.includes(undefined) ? undefined : lists.flatMap((values) => values!);
}

export function* targetValues(run: Run): Reading<{ path: string; values: Value[] }[]> {
  const { targets, allowsMissingTarget } = run.options;
  const found = [];
  for (const target of targets) {
    for (const path of yield* filesOf(target, run)) {
      const values = yield* valuesIn(path, target, run);
      if (values && (values.length > 0 || !allowsMissingTarget)) found.push({ path, values });
    }
  }
  return found;
}
