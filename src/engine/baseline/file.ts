// The baseline has one JSON object on each line, sorted, with no line numbers and no totals. Two branches that
// each fix findings then delete different lines, and git merges them without a conflict.
import * as v from "valibot";
import { strictJson } from "../../kind/data-files.ts";
import type { Change } from "../../model/project/change.ts";
import type { Derivation, Project } from "../../model/project/project.ts";
import { decode, detectEncoding, encode } from "../../support/encoding.ts";
import { UserError } from "../../support/errors.ts";
import { compareText } from "../../support/paths.ts";
import { BASELINE_FILE } from "./name.ts";

const VERSION = 1;
/**
 * Adds `count`. A baseline is written in the oldest version that can store it, so that older releases can read
 * it.
 */
const COUNTING_VERSION = 1.1;
/** Adds `imports` and `closes`. */
const LATEST_VERSION = 1.2;

const entrySchema = v.strictObject({
  path: v.optional(v.string()),
  rule: v.string(),
  /** The other paths involved, such as an import's target. */
  with: v.optional(v.array(v.string())),
  subject: v.optional(v.string()),
  /** A group, such as a cycle, has an entry for each member. They share this label: the path of one of them. */
  group: v.optional(v.string()),
  /** How many violations the file may have, for a rule that reports each file once. If missing, any number. */
  count: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  /**
   * For a member of a cycle: the members that it imports, except through `closes` imports. Used to find an
   * added import.
   */
  imports: v.optional(v.array(v.string())),
  /**
   * The entry is not a member of the group. It is an import that closes a cycle, from `path` to the member in
   * `with`.
   */
  closes: v.optional(v.literal(true)),
});

export type BaselineEntry = v.InferOutput<typeof entrySchema>;

export function entryLine(entry: BaselineEntry): string {
  const { path, rule, with: others, subject, group, count, imports, closes } = entry;
  return JSON.stringify({ path, rule, with: others, subject, group, count, imports, closes });
}

export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries.map(entryLine).sort(compareText);
  return `${[JSON.stringify({ espalier_baseline: versionFor(entries) }), ...lines].join("\n")}\n`;
}

/** Writes the text of a baseline with the encoding and the line endings that the file has now. */
export function baselineChange(project: Project, text: string): Extract<Change, { type: "write" }> {
  const write = { type: "write", path: BASELINE_FILE } as const;
  const old = project.tree.hasFile(BASELINE_FILE) ? project.bytes(BASELINE_FILE) : undefined;
  if (!old) return { ...write, content: text };
  const lines = text.replaceAll("\n", /\r\n?/.exec(decode(old))?.[0] ?? "\n");
  return { ...write, content: encode(lines, detectEncoding(old)) ?? lines };
}

function versionFor(entries: readonly BaselineEntry[]): number {
  if (entries.some(({ imports, closes }) => imports !== undefined || closes)) return LATEST_VERSION;
  return entries.some(({ count }) => count !== undefined) ? COUNTING_VERSION : VERSION;
}

/** `file` is only used in error messages. */
export function parseBaseline(text: string, file: string): BaselineEntry[] {
  const [header = "", ...lines] = text.split(/\r\n?|\n/);
  const refuse = (line: number, problem: string, help: string): never => {
    throw new UserError(problem, { location: { file, line }, help });
  };
  const conflict = [header, ...lines].findIndex((line) => /^(?:<{7}|={7}|>{7})/.test(line));
  if (conflict >= 0) {
    const help = "Keep both sides, delete the markers, and run `espalier baseline --prune`.";
    refuse(conflict + 1, "the baseline has an unresolved merge conflict", help);
  }
  const restore = "Restore the file from git, or delete it and run `espalier baseline`.";
  const head = v.safeParse(v.object({ espalier_baseline: v.number() }), strictJson(header));
  if (!head.success) return refuse(1, "the baseline does not start with its version", restore);
  const version = head.output.espalier_baseline;
  const tooNew = (reads: number): never =>
    refuse(
      1,
      `the baseline has version ${version}, but this version of espalier reads only version ${reads}`,
      "Upgrade espalier.",
    );
  if (Math.trunc(version) !== VERSION) tooNew(VERSION);
  return lines.flatMap((line, index) => {
    if (line.trim() === "") return [];
    const entry = v.safeParse(entrySchema, strictJson(line));
    if (entry.success) return entry.output;
    if (version > LATEST_VERSION) tooNew(LATEST_VERSION);
    return refuse(index + 2, "this line is not a baseline entry", restore);
  });
}

const stored: Derivation<readonly BaselineEntry[]> = {
  compute(project) {
    if (!project.tree.hasFile(BASELINE_FILE)) return [];
    const file = `${project.root}/${BASELINE_FILE}`;
    const text = project.text(BASELINE_FILE);
    if (text === undefined) throw new UserError("the baseline could not be read", { location: { file } });
    return parseBaseline(text, file);
  },
  update: (previous, project, { edited }) => (edited.has(BASELINE_FILE) ? stored.compute(project) : previous),
};

/** Empty if there is no baseline. */
export function readBaseline(project: Project): readonly BaselineEntry[] {
  return project.derive(stored);
}
