import { join } from "node:path";
import * as v from "valibot";
import { parseJson } from "../../support/documents/json.ts";
import { mapOf } from "../../support/documents/map-of.ts";
import { Place } from "../../support/documents/place.ts";
import { readText } from "../../support/documents/read.ts";
import { shownPath } from "../../support/documents/shown-path.ts";
import { validate } from "../../support/documents/validate.ts";
import type { Project } from "../../model/project/project.ts";
import { type Feature, readFeatures } from "../../analysis/boundaries/feature-model.ts";
import { childPath, isAboveRoot, joinPath, toSlashes } from "../../support/paths.ts";
import { compileRegex } from "../../support/patterns/regex/regex.ts";
import { unknownKeys } from "../unknown-keys.ts";
import { type Reader, readRules, regexText, ruleList, type Rules } from "./rules.ts";

const FEATURE_FILES = ["feature.jsonc", "feature.json", ".feature.jsonc", ".feature.json"];

const listOrMap = v.optional(
  v.union([v.array(v.union([v.string(), v.looseObject({ name: v.string() })])), mapOf(v.looseObject({}))]),
  [],
);

const rootSchema = v.object({
  rootDir: v.optional(v.string(), "."),
  featuresDirName: v.optional(v.pipe(v.string(), v.nonEmpty()), "features"),
  defaultFeatureType: v.optional(v.string()),
  featureTypes: listOrMap,
  rules: ruleList,
});

const named = { name: v.optional(v.string()), rules: ruleList };
const typeSchema = v.object({
  ...named,
  featureNameMatcher: v.optional(regexText),
  buildingBlocks: listOrMap,
});
const blockSchema = v.object(named);
const featureSchema = v.object({
  ...named,
  featureType: v.optional(v.string()),
  defaultChildFeatureType: v.optional(v.string()),
  childFeaturesOnly: v.optional(v.boolean()),
});

export interface FeatureType {
  matcher: string | undefined;
  rules: Rules;
  blocks: ReadonlyMap<string, Rules>;
}

/** The root config, together with the config of each feature. */
export interface FeatureLintConfig {
  root: string;
  nestedIn: string;
  defaultType: string | undefined;
  rules: Rules;
  types: ReadonlyMap<string, FeatureType>;
  features: readonly Feature[];
  /** By the feature's full name. */
  featureRules: ReadonlyMap<string, Rules>;
  files: string[];
  leftOut: string[];
}

export function readConfig(file: string, project: Project): FeatureLintConfig {
  const files: string[] = [];
  const leftOut: string[] = [];
  const open = (path: string): Place => new Place(parseJson(path, readText(path)));
  const read: Reader = (schema, data, place) => {
    const values = validate(schema, data, place);
    const { file: source } = place.document;
    const prefix = source === file ? "" : `${shownPath(source, project.root)}: `;
    leftOut.push(...unknownKeys(schema, data, place).map((each) => prefix + each));
    return values;
  };

  const place = open(file);
  const config = read(rootSchema, place.document.data, place);
  const rules = readRules(config.rules, "root", place.at("rules"), read);
  const root = joinPath(toSlashes(config.rootDir));
  if (isAboveRoot(root) || !project.tree.hasFolder(root))
    throw place.at("rootDir").error(`\`${config.rootDir}\` is not a folder of this project`);

  const types = eachNamed(config.featureTypes, place.at("featureTypes"), (data, at): FeatureType => {
    const type = read(typeSchema, data, at);
    return {
      matcher: type.featureNameMatcher,
      rules: readRules(type.rules, "type", at.at("rules"), read),
      blocks: eachNamed(type.buildingBlocks, at.at("buildingBlocks"), (block, blockPlace) =>
        readRules(read(blockSchema, block, blockPlace).rules, "block", blockPlace.at("rules"), read),
      ),
    };
  });

  const featureRules = new Map<string, Rules>();
  const layout = { root, nestedIn: config.featuresDirName, defaultType: config.defaultFeatureType };
  const features = readFeatures(project.tree, {
    ...layout,
    namePatterns: new Map(
      [...types].flatMap(([name, { matcher }]) =>
        matcher === undefined ? [] : [[name, compileRegex(matcher, "", { dialect: "javascript" })]],
      ),
    ),
    settingsOf(name, folder) {
      const path = FEATURE_FILES.map((each) => childPath(folder, each)).find((each) =>
        project.tree.hasFile(each),
      );
      if (path === undefined) return undefined;
      const own = open(join(project.root, path));
      const settings = read(featureSchema, own.document.data ?? {}, own);
      files.push(own.document.file);
      featureRules.set(name, readRules(settings.rules, "feature", own.at("rules"), read));
      const {
        featureType: type,
        defaultChildFeatureType: childType,
        childFeaturesOnly: childrenOnly,
      } = settings;
      return { type, childType, childrenOnly };
    },
  });
  return { ...layout, rules, types, features, featureRules, files, leftOut };
}

/** Types and blocks are written as a map by name, or as a list of names and of objects that have a `name`. */
function eachNamed<T>(
  written: v.InferOutput<typeof listOrMap>,
  place: Place,
  read: (data: object, place: Place) => T,
): Map<string, T> {
  if (!Array.isArray(written))
    return new Map(Object.entries(written).map(([name, data]) => [name, read(data, place.at(name))]));
  return new Map(
    written.map((each, i) =>
      typeof each === "string" ? [each, read({}, place.at(i))] : [each.name, read(each, place.at(i))],
    ),
  );
}
