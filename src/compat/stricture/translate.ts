import { Place } from "../../support/documents/place.ts";
import { readDocument } from "../../support/documents/read.ts";
import { validate } from "../../support/documents/validate.ts";
import { resolverOf } from "../../model/languages/javascript/resolve/resolver.ts";
import { Project } from "../../model/project/project.ts";
import { basename } from "../../support/paths.ts";
import { nearest } from "../../support/spelling.ts";
import { elementName } from "../element-names.ts";
import { toGlob, withContents } from "../micromatch.ts";
import type { NativePreset, PresetRequest, Translation, Translator } from "../translator.ts";
import { unknownKeys } from "../unknown-keys.ts";
import { tagsOf, toElements } from "./elements.ts";
import { anchored } from "./patterns.ts";
import { toPolicies } from "./policies.ts";
import { isKnownPreset, loadPreset, mergePresets } from "./presets.ts";
import { scaffoldingRules } from "./scaffolding.ts";
import { configSchema } from "./schema.ts";

interface StrictureRequest {
  /** An absolute path. */
  root: string;
  project?: Project;
  untrusted?: boolean;
  /** An option of Stricture's ESLint rule. If false, `import()` is not checked. */
  checkDynamicImports?: boolean;
}

export default {
  async translate(request) {
    const document = await readDocument(request.file, { untrusted: request.untrusted });
    return translateStricture(document.data, new Place(document), request);
  },
} satisfies Translator;

/** Takes the config as data, as the ESLint rule's `inlineConfig` gives it. */
export async function translateStricture(
  data: unknown,
  place: Place,
  request: StrictureRequest,
): Promise<Translation> {
  const { root, project = new Project(root) } = request;
  const config = validate(configSchema, data, place);
  const leftOut = unknownKeys(configSchema, data, place);
  const presets = [];
  if (config.preset !== undefined) {
    presets.push(await loadPreset(config.preset, place.at("preset"), request));
    for (const [i, name] of config.extends.entries())
      presets.push(await loadPreset(name, place.at("extends", i), request));
  } else {
    for (const key of ["extends", "overrides"] as const)
      if (config[key].splice(0).length > 0) leftOut.push(`${key}: this has no effect without a \`preset\``);
  }

  const { boundaries, rules } = mergePresets([...presets, config]);
  const positions = new Map(rules.flatMap(({ id }, position) => (id === undefined ? [] : [[id, position]])));
  for (const override of config.overrides) {
    const position = positions.get(override.id);
    const guess = position === undefined && nearest(override.id, positions.keys());
    if (position !== undefined) rules[position] = { ...rules[position]!, ...override };
    else
      leftOut.push(
        `overrides: no rule has the id \`${override.id}\`${guess ? `; did you mean \`${guess}\`?` : ""}`,
      );
  }

  const paths = config.ignorePatterns.flatMap((pattern) => {
    const glob = toGlob(anchored(pattern, root).replace(/\/$/, ""));
    if (glob === undefined)
      leftOut.push(`ignorePatterns: \`${pattern}\` has no equivalent, so it is not applied`);
    return glob === undefined ? [] : withContents(glob).map((each) => `!${each}`);
  });
  const own = new Set(config.boundaries.map(({ name }) => name));
  const optional = boundaries.filter(({ name }) => !own.has(name)).map(({ name }) => elementName(name));
  const elements = toElements({ boundaries, rules }, root);
  const hasFeatures = JSON.stringify(elements).includes("<feature>");
  let names: Set<string> | undefined;
  const policies = toPolicies(
    rules.filter(({ acrossFeatures }) => hasFeatures || !acrossFeatures),
    {
      root,
      tags: tagsOf({ boundaries, rules }),
      hasEntry: (name) =>
        (names ??= new Set([...project.tree.folders, ...project.tree.files].map(basename))).has(name),
      isPackage: (name) => resolverOf(project).resolve("package.json", name).target === "package",
      leftOut,
    },
  );
  const rule = {
    id: "stricture",
    kind: "boundaries",
    ...(paths.length > 0 && { paths }),
    elements,
    ...(optional.length > 0 && { optional }),
    default: "deny",
    policies,
    ...(request.checkDynamicImports === false && { dynamic_imports: "allow" }),
  };
  return {
    config: { rules: [rule, ...scaffoldingRules(presets, leftOut)] },
    leftOut,
    files: presets.flatMap(({ file }) => file ?? []),
  };
}

/** Translates a preset without a config, and includes its description and diagram. */
export async function translatePreset(
  name: string,
  request: PresetRequest,
): Promise<NativePreset | undefined> {
  if (!isKnownPreset(name, request.root)) return undefined;
  const place = Place.named(name);
  const { description, diagram } = await loadPreset(name, place, request);
  const { config } = await translateStricture({ preset: name }, place, request);
  return { ...config, description, diagram: typeof diagram === "object" ? diagram.content : diagram };
}
