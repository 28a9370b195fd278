import * as v from "valibot";
import { groupBy, isRecord } from "../../../support/collections.ts";
import type { Place } from "../../../support/documents/place.ts";
import { validate } from "../../../support/documents/validate.ts";
import { toGlob, toPattern } from "../../micromatch.ts";
import { Unsupported } from "../../unsupported.ts";
import { unwrapped } from "../../unwrapped.ts";
import { combinations, type Condition, type End, EndReader, globsAt, type Selector } from "./selectors.ts";
import { matchesGlob } from "./set-query.ts";
import type { BoundariesSettings } from "./settings.ts";
import { toAlternatives } from "./values.ts";

export type Policy = Record<string, unknown>;

/** Describes a set of imports, in the format of version 7. */
export interface Clause {
  from: Selector;
  to: Selector;
  dependency: Selector;
}

const INVERSES: Record<string, string> = {
  internal: "internal",
  child: "parent",
  parent: "child",
  descendant: "ancestor",
  ancestor: "descendant",
  sibling: "sibling",
  uncle: "nephew",
  nephew: "uncle",
};

const FORMS = { import: "import", export: "export", require: "require", "dynamic-import": "dynamic" };

/** A file is known if it has an element or a category. Only known files are checked. */
export function knownFiles({ categories }: BoundariesSettings): string[] {
  return categories.flatMap(({ patterns }) => patterns.map((glob) => `file:${toPattern(glob)}`));
}

/** Undefined if the default, which is every element, means the same. */
export function knownImporters(settings: BoundariesSettings): string[] | undefined {
  return settings.categories.length > 0 ? ["*", ...knownFiles(settings)] : undefined;
}

/** Converts the clauses to as few policies as possible. `fields` are added to each policy. */
export function toPolicies(
  clauses: readonly Clause[],
  verdict: "allow" | "deny",
  fields: Policy,
  settings: BoundariesSettings,
  place: Place,
): Policy[] {
  const pieces = clauses.flatMap((clause) => piecesOf(clause, settings, place));
  return merged(merged(pieces, "to"), "from").map(({ from, to, rest }) => ({
    from: from.length > 0 ? unwrapped(from) : knownImporters(settings),
    [verdict]: unwrapped(to),
    ...rest,
    ...fields,
  }));
}

interface Piece {
  /** Empty means any importer. */
  from: string[];
  to: string[];
  rest: Policy;
}

/**
 * Merges the pieces that differ only at one end. A piece with an exception stays separate, or the exception
 * would affect the others.
 */
function merged(pieces: readonly Piece[], end: "from" | "to"): Piece[] {
  const keyOf = (piece: Piece): string =>
    JSON.stringify({
      ...piece,
      [end]: piece[end].length === 0 || piece[end].filter((each) => each.startsWith("!")),
    });
  return [...groupBy(pieces, keyOf).values()].map((alike) => ({
    ...alike[0]!,
    [end]: [...new Set(alike.flatMap((piece) => piece[end]))],
  }));
}

function piecesOf({ from, to, dependency }: Clause, settings: BoundariesSettings, place: Place): Piece[] {
  const { module: packages, ...others } = dependency;
  const target =
    packages === undefined ? to : { ...to, module: { ...(to.module as object), source: packages } };
  const { imports, names, conditions } = readDependency(others, settings, place.at("dependency"));
  const prefixed = (end: string, { conditions: own }: End): Condition[] =>
    own.map(([name, patterns]) => [name === "subpath" ? name : `${end}_${name}`, patterns]);
  return EndReader.read(from, settings, place.at("from"))
    .filter(({ origins }) => origins?.includes("local") ?? true)
    .flatMap((importer) =>
      EndReader.read(target, settings, place.at("to")).flatMap((imported) =>
        targetsOf(imported, settings).flatMap(({ selectors, where }) =>
          conditions.map((more) => ({
            from: importer.elements ?? [],
            to: selectors,
            rest: {
              ...asFields([...prefixed("from", importer), ...prefixed("to", imported), ...where, ...more]),
              imports,
              names,
            },
          })),
        ),
      ),
    );
}

function targetsOf(end: End, settings: BoundariesSettings): { selectors: string[]; where: Condition[] }[] {
  const { elements, origins = ["local", "external", "core"], packages, isUnknown } = end;
  const local =
    elements ??
    (isUnknown === undefined
      ? ["file:**"]
      : isUnknown
        ? ["unclassified"]
        : settings.descriptors.map(({ name }) => name));
  const files = origins.includes("local") && !packages ? [{ selectors: local, where: [] }] : [];
  const [external, core] = [origins.includes("external"), origins.includes("core")];
  if (elements || isUnknown === false || !(external || core)) return files;
  if (files.length > 0 && external && core && isUnknown === undefined)
    return [{ selectors: ["*"], where: [] }];

  const prefix = external ? "pkg" : "node";
  const exception = core ? [] : ["!node:*"];
  // In the plugin, `*` matches only package names without a scope.
  const isPlain = (glob: string): boolean => !/^[!*]|\$\{|\{\{/.test(glob) && toGlob(glob) !== undefined;
  const plain = packages?.filter(isPlain).map((glob) =>
    toGlob(glob)!
      .replace(/^node:/, "")
      .replace(/\/\*\*$/, (tail) => (glob.startsWith("@") ? tail : "")),
  ) ?? ["*"];
  return [
    ...files,
    ...(plain.length > 0
      ? [{ selectors: [...plain.map((glob) => `${prefix}:${glob}`), ...exception], where: [] }]
      : []),
    ...toAlternatives(packages?.filter((glob) => !isPlain(glob)) ?? [], settings).map((patterns) => ({
      selectors: [`${prefix}:*`, ...exception],
      where: [["package", patterns] as Condition],
    })),
  ];
}

function readDependency(dependency: Selector, settings: BoundariesSettings, place: Place) {
  const { kind, nodeKind, specifiers, source, relationship, ...others } = dependency;
  const [other] = Object.keys(others);
  if (other !== undefined) throw new Unsupported(`a dependency's \`${other}\` has no equivalent`);
  const fits = (value: string, written: unknown, key: string): boolean =>
    written === undefined || matchesGlob(value, globsAt(written, place.at(key)));

  const [types, values] = [fits("type", kind, "kind"), fits("value", kind, "kind")];
  const forms =
    nodeKind === undefined
      ? [""]
      : [...Object.entries(FORMS), ...settings.calls].flatMap(([node, form]) =>
          fits(node, nodeKind, "nodeKind") ? [form] : [],
        );
  const imports = [
    ...forms.map((form) => `${form}${values ? "" : " type-only"}`.trim()),
    types ? "" : "!type-only",
  ].filter(Boolean);

  const choices: Condition[][][] = (types || values) && forms.length > 0 ? [] : [[]];
  if (source !== undefined)
    choices.push(
      toAlternatives(globsAt(source, place.at("source")), settings).map((patterns) => [
        ["specifier", patterns],
      ]),
    );
  if (relationship !== undefined) {
    const ends = isRecord(relationship) ? relationship : { to: relationship };
    const relations = Object.keys(INVERSES).filter(
      (name) => fits(name, ends.to, "relationship") && fits(INVERSES[name]!, ends.from, "relationship"),
    );
    choices.push(
      relations.length > 0
        ? [[["relation", relations.map((name) => (name === "internal" ? "self" : name))]]]
        : [],
    );
  }
  const names =
    specifiers === undefined
      ? undefined
      : unwrapped(validate(v.array(v.string()), [specifiers].flat(), place.at("specifiers")));
  return {
    imports: imports.length > 0 ? unwrapped(imports) : undefined,
    names,
    conditions: combinations(choices),
  };
}

/** Writes the conditions with `same` and `different` where possible, and the others with `where`. */
function asFields(conditions: readonly Condition[]): Policy {
  const relations: Record<string, string[]> = {};
  const maps: Record<string, unknown>[] = [];
  for (const [name, patterns] of conditions) {
    const [, sign, capture] = (patterns.length === 1 && /^(!?)\$\{from_(\w+)\}$/.exec(patterns[0]!)) || [];
    const isCapture =
      capture !== undefined &&
      name === `to_${capture}` &&
      !/^(?:path|elements?|labels|inside|root|parent(?:_.*)?|file_.*)$/.test(capture);
    if (isCapture) (relations[sign ? "different" : "same"] ??= []).push(capture);
    else (maps.find((map) => !(name in map)) ?? maps[maps.push({}) - 1]!)[name] = unwrapped(patterns);
  }
  return { ...relations, where: maps.length > 0 ? unwrapped(maps) : undefined };
}
