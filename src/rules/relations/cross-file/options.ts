import * as v from "valibot";
import { compileExtract, type Extractor } from "../../../kind/extract.ts";
import { extractOption } from "../../../kind/extract-options.ts";
import type { OptionsOf, Setup } from "../../../kind/kind.ts";
import { described, oneOrMany, projectPath, wholeNumber } from "../../../kind/options.ts";
import { type Pattern, pattern } from "../../../kind/search-pattern.ts";
import { toList } from "../../../support/collections.ts";
import type { Place } from "../../../support/documents/place.ts";
import { someGlobs } from "../select.ts";

const firstDigits = (text = ""): string => /\d+/.exec(text)?.[0] ?? "";

const NORMALIZERS = {
  none: (text: string) => text,
  trim: (text: string) => text.trim(),
  lower: (text: string) => text.trim().toLowerCase(),
  "semver-major": (text: string) => text.trim().split(".")[0]!.replace(/^\D+/, ""),
  "semver-minor"(text: string) {
    const [major, minor] = text.split(".", 2).map(firstDigits);
    return major && minor ? `${major}.${minor}` : major!;
  },
};

const SET_RELATIONS = ["subset", "superset", "set_equals"] as const;
const RELATIONS = ["equals", ...SET_RELATIONS, "identical", "resolves", "registered"] as const;

export type Relation = (typeof RELATIONS)[number];

const sideFields = {
  file: v.optional(projectPath),
  files: v.optional(someGlobs),
  extract: v.optional(extractOption),
};
const target = v.strictObject({ ...sideFields, matches: v.optional(pattern) });

export const options = {
  source: described(
    "The file to compare with, as `{ file, extract }`. For `subset`, `superset`, " +
      "`set_equals` and `registered`, you can use `files` with a glob instead of `file`.",
    v.strictObject(sideFields),
  ),
  targets: described(
    "The files to check, as `{ files, extract }` or as a list of `{ file, extract }`. " +
      "Add `matches` with a regex to compare only the values that match it.",
    v.optional(v.union([target, v.pipe(v.array(target), v.nonEmpty("name at least one target"))])),
  ),
  relation: described(
    "How each target is compared with the source.",
    v.optional(v.picklist(RELATIONS), "equals"),
  ),
  normalize: described(
    "Transformations that are applied, in order, to the source and target values before they are compared.",
    v.optional(oneOrMany(v.picklist(Object.keys(NORMALIZERS) as (keyof typeof NORMALIZERS)[]))),
  ),
  allow_missing_target: described(
    "With `true`, a target passes if the file is missing or has no value.",
    v.optional(v.boolean(), false),
  ),
  skip_header_lines: described(
    "For `identical`: the number of lines at the top of each file that are not compared.",
    v.optional(wholeNumber()),
  ),
  register_as: described(
    "For `registered`: how each file or folder is written in the list, " +
      "using tokens such as `{stem}`. The default is `{path}`.",
    v.optional(v.string()),
  ),
};

/** The source, or one entry of `targets`. It has either `file` or `files`. */
export interface Side {
  file?: string;
  files?: string[];
  extract?: Extractor;
  matches?: Pattern;
}

export interface Comparison {
  relation: Relation;
  source: Side;
  targets: Side[];
  normalize: (text: string) => string;
  allowsMissingTarget: boolean;
  headerLines: number;
  registerAs: string;
}

const COMPARES_VALUES: readonly Relation[] = ["equals", ...SET_RELATIONS];

/** The relations that use each option. */
const USED_BY = {
  normalize: COMPARES_VALUES,
  skip_header_lines: ["identical"],
  register_as: ["registered"],
  targets: RELATIONS.filter((relation) => relation !== "resolves"),
} satisfies Record<string, readonly Relation[]>;

export async function prepare(values: OptionsOf<typeof options>, { place }: Setup): Promise<Comparison> {
  const { relation, source, targets, normalize = [] } = values;
  for (const [key, relations] of Object.entries<readonly Relation[]>(USED_BY)) {
    const isGiven =
      values[key as keyof typeof USED_BY] !== undefined &&
      (key !== "normalize" || String(normalize) !== "none");
    if (isGiven && !relations.includes(relation))
      throw place.at(key).error(`the relation \`${relation}\` does not use this option`);
  }
  if (!targets && relation !== "resolves") throw place.error(`\`${relation}\` needs \`targets\``);
  if (source.files && ![...SET_RELATIONS, "registered"].includes(relation))
    throw place.at("source", "files").error(`\`${relation}\` needs one \`file\` as its source`);

  const sourceHasValues = relation !== "identical" && relation !== "registered";
  const sides: Side[] = [];
  for (const [i, written] of toList(targets).entries()) {
    const at = Array.isArray(targets) ? place.at("targets", i) : place.at("targets");
    sides.push(await compileSide(written, relation !== "identical", relation, at));
  }
  return {
    relation,
    source: await compileSide(source, sourceHasValues, relation, place.at("source")),
    targets: sides,
    normalize: (text) => normalize.reduce((result, name) => NORMALIZERS[name](result), text),
    allowsMissingTarget: values.allow_missing_target,
    headerLines: values.skip_header_lines ?? 0,
    registerAs: values.register_as ?? "{path}",
  };
}

async function compileSide(
  { extract, ...side }: v.InferOutput<typeof target>,
  hasValues: boolean,
  relation: Relation,
  place: Place,
): Promise<Side> {
  if ((side.file === undefined) === (side.files === undefined))
    throw place.error("give either `file` or `files`");
  if (hasValues && !extract) throw place.error(`\`${relation}\` needs \`extract\` here`);
  if (!hasValues && extract)
    throw place.at("extract").error(`the relation \`${relation}\` does not use this option`);
  return { ...side, extract: extract && (await compileExtract(extract, place.at("extract"))) };
}
