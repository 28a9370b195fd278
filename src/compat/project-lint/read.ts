import { dirname, resolve } from "node:path";
import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import { type Document, Place } from "../../support/documents/place.ts";
import { parseDocument, readText } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import { oneOrMany } from "../../kind/options.ts";
import { LIMITS } from "../../support/limits.ts";
import { unknownKeys } from "../unknown-keys.ts";
import { BUNDLED_RULES, isBundledFile } from "./bundled.ts";
import { patternOf } from "./keys.ts";

export interface NamedRule {
  /** A key of `tree`. */
  key: string;
  isLiteral: boolean;
  /** Absent for a file, and for a folder that may contain anything. */
  children?: Rule[];
}

export type Rule = NamedRule | { ruleId: string; place: Place } | { allowAny: true };

/** A config merged with the configs that it extends. Lists are joined, with the items of the base first. */
export interface Merged {
  root: Rule[] | undefined;
  rules: Map<string, Rule[]>;
  workdir: { path: string; place: Place } | undefined;
  ignorePatterns: { glob: string; place: Place }[];
  gitignore: boolean;
  files: Set<string>;
  leftOut: string[];
}

const list = v.array(v.unknown());

const fileSchema = v.object({
  root: v.nullish(list),
  rules: v.nullish(mapOf(list)),
  workdir: v.nullish(v.string()),
  ignorePatterns: v.nullish(v.array(v.string())),
  gitignore: v.nullish(v.boolean()),
  extends: v.nullish(oneOrMany(v.string())),
});

const ruleSchema = v.object({
  name: v.nullish(v.pipe(v.union([v.string(), v.number()]), v.transform(String))),
  type: v.optional(v.unknown()),
  children: v.nullish(list),
  ignoreChildren: v.nullish(v.boolean()),
  allowAny: v.nullish(v.boolean()),
  ruleId: v.nullish(v.string()),
});

export async function readMerged(file: string): Promise<Merged> {
  const merged: Merged = {
    root: undefined,
    rules: new Map(),
    workdir: undefined,
    ignorePatterns: [],
    gitignore: false,
    files: new Set(),
    leftOut: [],
  };
  await addFile(file, merged, []);
  return merged;
}

async function addFile(file: string, merged: Merged, chain: string[]): Promise<void> {
  const document = await readYamlOrJson(file);
  const place = new Place(document);
  const data = validate(fileSchema, document.data, place);
  merged.files.add(file);
  merged.leftOut.push(...unknownKeys(fileSchema, document.data, place));

  for (const written of data.extends ?? []) {
    const base = resolve(dirname(file), written);
    if (base === file || chain.includes(base))
      throw place.at("extends").error(`\`${written}\` also extends this file, which forms a cycle`);
    if (chain.length >= LIMITS.extendsDepth) {
      throw place
        .at("extends")
        .error(`a chain of \`extends\` may be at most ${LIMITS.extendsDepth} configs deep`);
    }
    if (isBundledFile(base)) addBundled(merged, place.at("extends"));
    else if (!merged.files.has(base)) await addFile(base, merged, [...chain, file]);
  }

  if (data.root) merged.root = [...(merged.root ?? []), ...readRules(data.root, place.at("root"), merged)];
  for (const [id, rules] of Object.entries(data.rules ?? {})) {
    addRules(merged, id, readRules(rules, place.at("rules", id), merged));
  }
  if (typeof data.workdir === "string") merged.workdir = { path: data.workdir, place: place.at("workdir") };
  data.ignorePatterns?.forEach((glob, i) =>
    merged.ignorePatterns.push({ glob, place: place.at("ignorePatterns", i) }),
  );
  // The main file comes last, and only its value counts.
  merged.gitignore = data.gitignore ?? false;
}

/** Reads the file as YAML, whatever its name. That also covers JSON, unless the JSON has comments. */
function readYamlOrJson(file: string): Promise<Document> {
  const text = readText(file);
  const isCommentedJson = /^\s*[{/]/.test(text) && /(?:^|\s)\/[/*]/.test(text);
  return parseDocument(file, text, { syntax: isCommentedJson ? "json" : "yaml" });
}

function addRules({ rules }: Merged, id: string, added: Rule[]): void {
  rules.set(id, [...(rules.get(id) ?? []), ...added]);
}

function addBundled(merged: Merged, place: Place): void {
  const toRule = (key: string): Rule =>
    key.startsWith("$") ? { ruleId: key.slice(1), place } : { key, isLiteral: !/[*{]/.test(key) };
  for (const [id, keys] of Object.entries(BUNDLED_RULES)) addRules(merged, id, keys.map(toRule));
}

function readRules(values: unknown[], listPlace: Place, merged: Merged): Rule[] {
  return values.flatMap((value, i): Rule[] => {
    const place = listPlace.at(i);
    const { name, type, children, ignoreChildren, allowAny, ruleId } = validate(ruleSchema, value, place);
    merged.leftOut.push(...unknownKeys(ruleSchema, value, place));
    if (typeof ruleId === "string") return [{ ruleId, place: place.at("ruleId") }];
    if (typeof name !== "string") {
      if (typeof allowAny !== "boolean") throw place.error("a rule needs `name`, `ruleId` or `allowAny`");
      return allowAny ? [{ allowAny }] : [];
    }
    const { pattern, isLiteral } = place.at("name").blame(() => patternOf(name));
    if (type !== "file" && type !== "dir") {
      merged.leftOut.push(
        `the rule for \`${name}\` allows nothing, because its \`type\` is not \`file\` or \`dir\``,
      );
      return [];
    }
    if (isLiteral && /\/|^\.{0,2}$/.test(name)) {
      merged.leftOut.push(
        `the rule for \`${name}\` allows nothing, because that is neither a name nor a /regex/`,
      );
      return [];
    }
    if (type === "file") return [{ key: pattern, isLiteral }];
    const inside = ignoreChildren ? undefined : readRules(children ?? [], place.at("children"), merged);
    return [{ key: `${pattern}/`, isLiteral, children: inside }];
  });
}
