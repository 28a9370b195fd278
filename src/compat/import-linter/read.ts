// Reads the settings and contracts of an INI or TOML file into one common format.
import { isRecord } from "../../support/collections.ts";
import { type IniSection, parseIni } from "../../support/documents/ini.ts";
import { type KeyPath, Place } from "../../support/documents/place.ts";
import { readText } from "../../support/documents/read.ts";
import { UserError } from "../../support/errors.ts";

export interface Section {
  data: Record<string, unknown>;
  place: Place;
}

export interface Sections {
  settings: Section;
  contracts: Section[];
}

const SETTINGS = "importlinter";

export async function readSections(file: string): Promise<Sections> {
  const text = readText(file);
  return /\.toml$/i.test(file) ? fromToml(file, text) : fromIni(file, text);
}

async function fromToml(file: string, text: string): Promise<Sections> {
  const document = (await import("../../support/documents/toml.ts")).parseToml(file, text);
  const place = new Place(document, ["tool", SETTINGS]);
  const { tool } = document.data as { tool?: Record<string, unknown> };
  const { contracts = [], ...data } = table(tool?.[SETTINGS], place).data;
  if (!Array.isArray(contracts))
    throw place
      .at("contracts")
      .error("expected a list of contracts", "Start each contract with `[[tool.importlinter.contracts]]`.");
  return {
    settings: { data, place },
    contracts: contracts.map((contract, index) => table(contract, place.at("contracts", index))),
  };
}

function table(data: unknown, place: Place): Section {
  if (!isRecord(data)) throw place.error("expected a table");
  return { data, place };
}

function fromIni(file: string, text: string): Sections {
  const { sections, badLine, repeatedLine } = parseIni(text);
  const fault = (problem: string, line: number | undefined, help: string): UserError =>
    new UserError(problem, { location: { file, ...(line && { line, column: 1 }) }, help });
  if (badLine !== undefined)
    throw fault("this line is not a section or a `key = value`", badLine, "Indent the items of a list.");
  if (repeatedLine !== undefined)
    throw fault("this section or key is written twice", repeatedLine, "Rename or remove one of the two.");
  if (!sections.has(SETTINGS))
    throw fault("there is no section `[importlinter]`", undefined, "Add it, with a `root_package`.");

  const lines = text.split(/\r\n?|\n/);
  const read = (name: string, defaults = {}): Section => {
    const { line, values } = sections.get(name)!;
    // Python's parser ignores the case of keys, and gives every section the keys of `[DEFAULT]`.
    const byKey = new Map(
      [...(sections.get("DEFAULT")?.values ?? []), ...values].map(([key, value]) => [
        key.toLowerCase(),
        value,
      ]),
    );
    const data = Object.fromEntries([...byKey].map(([key, value]) => [key, valueOf(value.text)]));
    const locate = ([, ...key]: KeyPath) => positionIn({ line, values: byKey }, key, lines);
    return {
      data: { ...defaults, ...data },
      place: new Place({ file, data: { [name]: data }, locate }, [name]),
    };
  };
  return {
    settings: read(SETTINGS),
    contracts: [...sections.keys()]
      .filter((name) => name.startsWith(`${SETTINGS}:`))
      .map((name) => read(name, { id: name.split(":").at(-1) })),
  };
}

function valueOf(text: string): string | string[] {
  const items = text.split("\n").filter(Boolean);
  return items.length === 1 ? items[0]! : items;
}

/** The position of a section, of one of its keys, or of an item in the list under a key. */
function positionIn(section: IniSection, [key, index]: KeyPath, lines: readonly string[]) {
  const value = section.values.get(String(key));
  if (!value) return { line: section.line, column: 1 };
  const item = typeof index === "number" ? value.text.split("\n").filter(Boolean)[index] : undefined;
  const at = lines.findIndex((line, number) => number >= value.line && line.trim() === item);
  return at < 0 ? { line: value.line, column: 1 } : { line: at + 1, column: lines[at]!.search(/\S/) + 1 };
}
