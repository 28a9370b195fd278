// The file of `mv --map`.
import { isRecord } from "../support/collections.ts";
import { Place } from "../support/documents/place.ts";
import { parseDocument, readText } from "../support/documents/read.ts";
import { UserError } from "../support/errors.ts";

export interface MappedMove {
  from: string;
  to: string;
}

/** Tried in this order, so that a path may contain a space or a comma when the line has a clearer separator. */
const SEPARATORS = [/\s+->\s+/, /\s*\t\s*/, /"?\s*[,;]\s*"?/, /\s+/];
const FORMS =
  'Write `FROM -> TO` on each line. In a JSON or YAML file, write `{ "FROM": "TO" }` or a list of `{ from, to }`.';

/** `file` is absolute. The paths in the file are read like command line arguments. */
export async function readMoveMap(file: string): Promise<MappedMove[]> {
  const text = readText(file);
  const isData = /\.(?:jsonc?|ya?ml)$/i.test(file);
  const moves = isData ? inData(new Place(await parseDocument(file, text))) : inLines(file, text);
  if (moves.length === 0)
    throw new UserError("the map file contains no moves", { location: { file }, help: FORMS });
  return moves;
}

function inData(place: Place): MappedMove[] {
  const { data, repeatedKey } = place.document;
  if (repeatedKey) throw place.at(...repeatedKey).error("this key appears twice");
  if (data === null) return [];
  if (typeof data !== "object") throw place.error("expected a map or a list", FORMS);
  return Object.entries(data).map(([key, value]: [string, unknown]) => {
    const { from, to } = Array.isArray(data) ? (isRecord(value) ? value : {}) : { from: key, to: value };
    if (typeof from === "string" && typeof to === "string" && from !== "" && to !== "") return { from, to };
    throw place.at(Array.isArray(data) ? Number(key) : key).error("expected two paths", FORMS);
  });
}

function inLines(file: string, text: string): MappedMove[] {
  const moves = text.split(/\r\n?|\n/).flatMap((written, index) => {
    const line = written.trim();
    // A spreadsheet saves an empty row as a row of commas.
    if (/^[\s,;"]*$/.test(line) || line.startsWith("#")) return [];
    const separator = SEPARATORS.find((each) => each.test(line));
    const [from, to, ...rest] = line.split(separator ?? "\n").map((path) => path.replace(/^"|"$/g, ""));
    if (from && to && rest.every((cell) => cell === "")) return { from, to };
    throw new UserError("expected two paths", { location: { file, line: index + 1 }, help: FORMS });
  });
  const [first] = moves;
  return first && /^from$/i.test(first.from) && /^to$/i.test(first.to) ? moves.slice(1) : moves;
}
