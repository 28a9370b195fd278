// The YAML that pnpm and Yarn write consists of nested tables with one key on each line. Reading only that form is
// several times faster than a YAML parser. A file with any other layout still goes to the YAML parser.
import { FAILSAFE_SCHEMA, loadAll } from "js-yaml";
import { isRecord } from "../../../support/collections.ts";

type Table = Record<string, unknown>;

const { raw } = String;

/** Blank lines, comments, and the most frequent lines that no reader needs. */
const SKIPPED = raw`(?: *(?:#.*|- .*|(?:resolution|engines): \{.*\}|deprecated: \|-?(?:(?:\r?\n)+ {6}.*)+|(?:checksum|languageName|linkType): .*| )?\r?\n)*`;
const YAML_LINE = new RegExp(
  raw`${SKIPPED}(?:( *)(?:'([^'\n]*)'|"([^"\\\n]*)"|([\w/.$][^:\n#]*(?:(?::|(?<! )#)(?=\S)[^:\n#]*)*(?<! ))):(?: +(.*))?(?:\r?\n|$)|$)`,
  "y",
);
/** Yarn 1 writes `version "1.0.0"` without a colon, and several keys in one line as `"a@^1", a@~1:`. */
const CLASSIC_LINE = new RegExp(
  raw`(?:[ \t]*(?:#.*)?\r?\n)*(?:([ \t]*)(?:"([^"\n]*)"|([^\s",]+?))(?:(?:,.*)?:[ \t]*|()[ \t]+(\S.*))(?:\r?\n|$)|\s*$)`,
  "y",
);
/** Values that only a YAML parser reads correctly. A list in brackets is never needed, so it stays text. */
const NEEDS_PARSER = /^(?:[{&*!|>#]|'.*[^']$|".*[^"]$)/;

/** Every scalar is a string. If the file has several documents, the last one describes the project. */
export function readLockYaml(text: string): Table {
  const data = outlineOf(text) ?? loadAll(text, { schema: FAILSAFE_SCHEMA }).at(-1);
  if (!isRecord(data)) throw new Error("it does not contain a list of packages");
  return data;
}

/** Undefined if the text needs a YAML parser. */
export function outlineOf(text: string): Table | undefined {
  const read = readTables(text, YAML_LINE);
  return typeof read === "number" ? undefined : read;
}

export function readClassicYarn(text: string): Table {
  const read = readTables(text, CLASSIC_LINE);
  if (typeof read !== "number") return read;
  const start = read + /^(?:\s|#.*)*/.exec(text.slice(read))![0].length;
  throw new Error(`line ${text.slice(0, start).split("\n").length} is not in Yarn's format`);
}

/** The tables, or else the offset of the first line that does not fit. */
function readTables(text: string, line: RegExp): Table | number {
  const root: Table = {};
  const open = [root];
  /** The indent of the keys in each open table. It is -1 until the table has a key. */
  const indents = [0];
  for (let at = 0; at < text.length; at = line.lastIndex) {
    line.lastIndex = at;
    const match = line.exec(text);
    if (!match) return at;
    if (match[1] === undefined) break;
    const indent = match[1].length;
    let depth = open.length - 1;
    if (indents[depth] === -1 && indent > indents[depth - 1]!) indents[depth] = indent;
    for (; indents[depth] === -1 || indent < indents[depth]!; depth--) {
      open.pop();
      indents.pop();
    }
    const key = match[2] ?? match[3] ?? match[4]!;
    const value = match[5]?.trimEnd();
    if (indent !== indents[depth] || key === "__proto__") return at;
    if (!value) {
      open.push((open[depth]![key] = {}));
      indents.push(-1);
    } else if (value === "{}") open[depth]![key] = {};
    else if (line === YAML_LINE && NEEDS_PARSER.test(value)) return at;
    else open[depth]![key] = value[0] === "'" || value[0] === '"' ? value.slice(1, -1) : value;
  }
  return root;
}
