import { dirname, resolve } from "node:path";
import { Place } from "../../support/documents/place.ts";
import { readDocument } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import type { Tree } from "../../model/project/tree.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { isAboveRoot, toSlashes } from "../../support/paths.ts";
import { suggestSpelling } from "../../support/spelling.ts";
import { elementName } from "../element-names.ts";
import { hiddenFileExclusions, toGlob, toPattern, withContents } from "../micromatch.ts";
import type { Translator } from "../translator.ts";
import { unwrapped } from "../unwrapped.ts";
import { configSchema, type DlintConfig, type DlintRule } from "./schema.ts";

const SELECTORS = {
  all: "*",
  allLayers: "file:**",
  allPackages: "pkg:*",
  allNodejs: "node:*",
  allJson: "file:**/*.json",
  selfLayer: "self",
};

const NO_FILE = "/^$/";

export default {
  async translate({ file, root, project, untrusted }) {
    const place = new Place(await readDocument(file, { untrusted }));
    const config = validate(configSchema, place.document.data, place);
    checkLayerNames(config, place);
    const folder = pathFrom(root, resolve(dirname(file), toSlashes(config.rootDir)));
    if (isAboveRoot(folder))
      throw place
        .at("rootDir")
        .error("this folder is outside the project", "Move the config up to that folder.");

    const leftOut: string[] = [];
    const policiesOf = (from: string, rules: readonly DlintRule[], at: Place) =>
      toPolicies(
        from,
        rules.map((rule, i) => readRule(rule, config, at.at(i), leftOut)),
      );
    const policies = [
      ...policiesOf("*", config.defaultRules, place.at("defaultRules")),
      ...Object.entries(config.rules).flatMap(([layer, rules]) =>
        policiesOf(elementName(layer), rules ?? [], place.at("rules", layer)),
      ),
    ];
    const ignored = config.ignorePatterns.map((each) => ({ each, glob: toGlob(each, folder) }));
    const unclassified = ignored.flatMap(({ glob }) => (glob === undefined ? [] : withContents(glob)));
    const intricate = ignored.flatMap(({ each, glob }) => (glob === undefined ? [`!${each}`] : []));
    const elements = Object.entries(config.layers).map(([name, globs]) => [
      elementName(name),
      unwrapped(layerPaths([...globs, ...intricate], folder, project.tree)),
    ]);
    const rule = {
      id: "dlint",
      kind: "boundaries",
      elements: Object.fromEntries(elements) as unknown,
      overlap: true,
      ...(unclassified.length > 0 && { unclassified }),
      policies: policies.some((policy) => "deny" in policy) ? policies : [],
    };
    return { config: { rules: [rule] }, leftOut };
  },
} satisfies Translator;

function checkLayerNames(config: DlintConfig, place: Place): void {
  for (const [name, rules] of Object.entries(config.rules)) {
    checkLayer(name, config, place.at("rules", name));
    if (!rules?.length && config.defaultRules.length === 0)
      throw place.at("rules", name).error("this layer has no rules", "Add a rule, or set `defaultRules`.");
  }
  const missing = Object.keys(config.layers).find((name) => !Object.hasOwn(config.rules, name));
  if (missing !== undefined) throw place.at("layers", missing).error("this layer is missing from `rules`");
}

function checkLayer(name: string, { layers }: DlintConfig, place: Place): void {
  if (!Object.hasOwn(layers, name))
    throw place.error(`\`${name}\` is not a layer`, suggestSpelling(name, Object.keys(layers)));
}

interface Clause {
  verdict: "allow" | "deny";
  selectors: string[];
}

function readRule(
  { allow, disallow, on }: DlintRule,
  config: DlintConfig,
  place: Place,
  leftOut: string[],
): Clause {
  const target = allow ?? disallow;
  if (!target || (allow && disallow)) throw place.error("a rule needs either `allow` or `disallow`");
  const verdict = allow ? "allow" : "deny";
  if (target !== "layers" && target !== "packages") {
    if (on) leftOut.push(place.at("on").error(`this has no effect with \`${target}\``).problem);
    return { verdict, selectors: [SELECTORS[target]] };
  }
  if (!on) throw place.error(`\`${target}\` needs \`on\`, a list of names`);
  if (target === "packages") return { verdict, selectors: on.map((name) => `pkg:${escapeGlob(name)}`) };
  on.forEach((name, i) => checkLayer(name, config, place.at("on", i)));
  return { verdict, selectors: on.map(elementName) };
}

/** Consecutive clauses with the same verdict become one policy. */
function toPolicies(from: string, steps: readonly Clause[]): object[] {
  const merged: Clause[] = [];
  for (const { verdict, selectors } of steps) {
    if (merged.at(-1)?.verdict === verdict) merged.at(-1)!.selectors.push(...selectors);
    else if (selectors.length > 0) merged.push({ verdict, selectors: [...selectors] });
  }
  return merged.map(({ verdict, selectors }) => ({ from, [verdict]: selectors }));
}

function layerPaths(globs: readonly string[], folder: string, tree: Tree): string[] {
  const isExclusion = (glob: string): boolean => /^!(?!\()/.test(glob);
  const included = globs.filter((glob) => !isExclusion(glob));
  if (included.length === 0) return [NO_FILE];
  const plain = included.flatMap((glob) => toGlob(glob, folder) ?? []);
  const namesHidden = included.some((glob) => /(?:^|\/)\.(?!\.?\/)/.test(glob));
  return [
    ...included.map((glob) => toPattern(glob, folder)),
    ...globs.filter(isExclusion).map((glob) => `!${toPattern(glob.slice(1), folder)}`),
    ...(namesHidden ? [] : hiddenFileExclusions(tree, folder, plain)),
  ];
}
