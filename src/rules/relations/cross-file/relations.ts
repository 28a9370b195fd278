import { excerpt } from "../../../kind/contents.ts";
import { unreadable, type Value } from "../../../kind/extract.ts";
import { globIndexes } from "../../../model/project/find-paths.ts";
import { isFileOnDisk, readInsideRoot } from "../../../model/project/on-disk.ts";
import { dirname, joinPath, toSlashes } from "../../../support/paths.ts";
import { abridged, listed, plural } from "../../../support/text.ts";
import { isWalked } from "../select.ts";
import { fillTokens } from "../tokens.ts";
import type { Relation } from "./options.ts";
import {
  filesOf,
  missingFile,
  noMatch,
  type Reading,
  type Run,
  sourceName,
  sourceValues,
  targetValues,
} from "./sides.ts";

const NAMED_IN_MESSAGE = 5;

export const RELATIONS: Record<Relation, (run: Run) => Reading<void>> = {
  equals,
  subset: compareSets,
  superset: compareSets,
  set_equals: compareSets,
  identical,
  resolves,
  registered,
};

const quoted = (text: string): string => `\`${excerpt(text)}\``;

const placeOf = ({ line, column }: Value) => ({ line, column });

function* equals(run: Run): Reading<void> {
  const { source, normalize } = run.options;
  const wanted = yield* sourceValues(run);
  if (!wanted) return;
  if (wanted.length !== 1) {
    const message = `\`extract\` must find exactly one value in the source, but it finds ${plural(wanted.length, "value")}`;
    yield {
      path: source.file,
      message,
      help: "Correct the file, or the rule's `extract`.",
      keepMessage: true,
    };
    return;
  }
  const expected = wanted[0]!.text;
  for (const { path, values } of yield* targetValues(run)) {
    if (values.length === 0)
      yield {
        path,
        message: `this file has no value to compare, but ${source.file} has ${quoted(expected)}`,
        help: "Add the value to this file.",
      };
    for (const value of values.filter(({ text }) => normalize(text) !== normalize(expected))) {
      yield {
        path,
        ...placeOf(value),
        message: `the value here is ${quoted(value.text)}, but ${source.file} has ${quoted(expected)}`,
        help: "Update this file or the source, so that the values match.",
        context: { value: value.text, expected },
      };
    }
  }
}

function* compareSets(run: Run): Reading<void> {
  const { relation, normalize } = run.options;
  const outside = (some: Value[], others: Value[]): Value[] => {
    const known = new Set(others.map(({ text }) => normalize(text)));
    return some.filter(({ text }) => !known.has(normalize(text)));
  };
  const named = (values: Value[]): string =>
    listed(abridged([...new Set(values.map(({ text }) => quoted(text)))], NAMED_IN_MESSAGE), "and");

  const wanted = yield* sourceValues(run);
  if (!wanted) return;
  for (const { path, values } of yield* targetValues(run)) {
    const lacking = relation === "superset" ? [] : outside(wanted, values);
    const extra = relation === "subset" ? [] : outside(values, wanted);
    const faults = [
      ...(lacking.length > 0 ? [`is missing ${named(lacking)}`] : []),
      ...(extra.length > 0 ? [`also has ${named(extra)}`] : []),
    ];
    if (faults.length === 0) continue;
    const message = `compared with ${sourceName(run)}, this file ${faults.join(", and ")}`;
    yield {
      path,
      ...(extra[0] && placeOf(extra[0])),
      message,
      help: "Update this file or the source, so that the values match.",
    };
  }
}

function* identical(run: Run): Reading<void> {
  const { source, targets } = run.options;
  const [original] = yield* filesOf(source, run);
  const wanted = original === undefined ? undefined : yield* bodyOf(original, run);
  if (!wanted) return;
  for (const target of targets) {
    for (const path of yield* filesOf(target, run)) {
      const body = yield* bodyOf(path, run);
      if (body && !body.equals(wanted))
        yield {
          path,
          message: `this file differs from ${original}`,
          help: `Copy ${original} over this file.`,
        };
    }
  }
}

function* bodyOf(path: string, { project, options }: Run): Reading<Buffer | undefined> {
  const source = readInsideRoot(project, path);
  if ("problem" in source) {
    yield unreadable(path, source.problem);
    return undefined;
  }
  let start = 0;
  for (let line = 0; line < options.headerLines && start < source.bytes.length; line++)
    start = source.bytes.indexOf("\n", start) + 1 || source.bytes.length;
  return source.bytes.subarray(start);
}

function* resolves(run: Run): Reading<void> {
  const path = run.options.source.file!;
  for (const value of (yield* sourceValues(run)) ?? []) {
    const target = toSlashes(value.text);
    if (!target.startsWith("/") && isWalked(run.project, joinPath(dirname(path), target))) continue;
    yield {
      path,
      ...placeOf(value),
      message: `${quoted(value.text)} does not exist`,
      help: "Correct the path, or delete the entry.",
      context: { value: value.text },
      identity: { subject: value.text },
    };
  }
}

function* registered(run: Run): Reading<void> {
  const members = yield* membersOf(run);
  for (const { path, values } of yield* targetValues(run)) {
    const names = new Set(values.map(({ text }) => text));
    for (const member of members) {
      const name = fillTokens(run.options.registerAs, member);
      if (names.has(name)) continue;
      yield {
        path,
        message: `${member} is not listed`,
        help: `Add ${quoted(name)} to the list.`,
        context: { member, value: name },
        identity: { paths: [member] },
      };
    }
  }
}

function* membersOf(run: Run): Reading<string[]> {
  const { project } = run;
  const { file, files } = run.options.source;
  if (!files) {
    if (!project.tree.hasFolder(file!) && !isFileOnDisk(project, file!)) yield missingFile(file!);
    return [file!];
  }
  const members = Object.values(globIndexes(project)).flatMap((index) => index.matching(files));
  if (members.length === 0) yield noMatch({ files }, run);
  return members;
}
