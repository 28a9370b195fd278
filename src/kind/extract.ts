// The `extract` option: which strings a rule reads from a file.
import { readInsideRoot } from "../model/project/on-disk.ts";
import type { Project } from "../model/project/project.ts";
import type { Place } from "../support/documents/place.ts";
import { decode } from "../support/encoding.ts";
import { LineIndex } from "../support/positions.ts";
import { splitLines } from "./contents.ts";
import { type Format, loadParser, pathOf, shown, strictJson } from "./data-files.ts";
import type { ExtractOption } from "./extract-options.ts";
import type { Finding } from "./finding.ts";

export interface Value {
  text: string;
  line?: number;
  column?: number;
}

export interface Extracted {
  values: Value[];
  /** Values that a template or an expression fills in, so their final text is unknown. */
  computed: Value[];
  problems: Finding[];
  /** False if the file could not be read or parsed. An empty list of values then proves nothing. */
  isRead: boolean;
}

/** Reads a file, ignored or not. */
export type Extractor = (project: Project, path: string) => Extracted;

type Picker = (path: string, text: string) => { values: Value[]; problems?: Finding[] } | Finding;

const COMPUTED = /\$[{(]|\{\{|\+ /;

export async function compileExtract(option: ExtractOption, place: Place): Promise<Extractor> {
  const pick = await pickerFor(option, place);
  const isComputed = ({ text }: Value): boolean => !option.whole_file && COMPUTED.test(text);
  return (project, path) => {
    const source = readInsideRoot(project, path);
    const picked = "bytes" in source ? pick(path, decode(source.bytes)) : unreadable(path, source.problem);
    if ("message" in picked)
      return { values: [], computed: [], problems: [{ ...picked, level: "error" }], isRead: false };
    const { values, problems = [] } = picked;
    return {
      values: values.filter((value) => !isComputed(value)),
      computed: values.filter(isComputed),
      problems,
      isRead: true,
    };
  };
}

export function unreadable(path: string, problem: string): Finding {
  return { path, message: `the file could not be read: ${problem}`, level: "error", keepMessage: true };
}

async function pickerFor(option: ExtractOption, place: Place): Promise<Picker> {
  const { lines, regex } = option;
  if (lines) return (_, text) => ({ values: listedLines(text, lines.comment) });
  if (regex) {
    return (_, text) => {
      const index = new LineIndex(text);
      const matches = regex.findAll(text).filter((match) => match[1] !== undefined);
      return { values: matches.map((match) => ({ text: match[1]!, ...index.position(match.index) })) };
    };
  }
  const format = (["json", "yaml", "toml"] as const).find((name) => option[name] !== undefined);
  return format ? queryPicker(format, option, place) : (_, text) => ({ values: [{ text }] });
}

function listedLines(text: string, comment: string): Value[] {
  return splitLines(text)
    .map((line, index) => ({ text: line.trim(), line: index + 1 }))
    .filter((value) => value.text !== "" && (comment === "" || !value.text.startsWith(comment)));
}

async function queryPicker(format: Format, option: ExtractOption, place: Place): Promise<Picker> {
  const { compileQuery } = await import("../support/documents/json-path.ts");
  const query = place.at(format).blame(() => compileQuery(option[format]!));
  const parse = await loadParser(format);
  return (path, text) => {
    if (option.strict && strictJson(text) === undefined)
      return { path, message: "this is not strict JSON", help: "Remove comments and trailing commas." };
    if (text.trim() === "") return { values: [] };
    const document = parse(path, text);
    if ("message" in document) return document;
    const nodes = query.select(document.data, text);
    const values = nodes.flatMap(({ value, location }) =>
      typeof value === "string" ? { text: value, ...document.locate(location) } : [],
    );
    const other = nodes.find(({ value }) => typeof value !== "string");
    if (!other) return { values };
    const problem = {
      path,
      ...document.locate(other.location),
      message: `${pathOf(other.location)} is ${shown(other.value)}, and only strings can be taken from a file`,
      help: "Write it as a string, or narrow the query.",
      keepMessage: true,
    };
    return { values, problems: [problem] };
  };
}
