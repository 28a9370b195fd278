import type { Tree } from "../../model/project/tree.ts";
import { pathsBelow } from "../../support/sorted-paths.ts";
import { escapeGlob, matchGlobs } from "../../support/patterns/glob.ts";
import { childPath } from "../../support/paths.ts";
import { withAsciiClasses } from "../ascii-regex.ts";
import type { Translator } from "../translator.ts";
import { type FeatureLintConfig, type FeatureType, readConfig } from "./config.ts";
import { ANY_BLOCK, criteriaPolicies } from "./policies.ts";
import { programGlobs } from "./program.ts";
import type { Switch } from "./rules.ts";
import { unknownNames } from "./unknown-names.ts";

const STRUCTURE_SWITCHES = {
  "no-missing-feature-types": "missing_type",
  "no-unknown-feature-types": "unknown_type",
  "wrong-feature-type-match": "wrong_type",
  "no-unknown-building-blocks": "unknown_block",
} satisfies Partial<Record<Switch, string>>;

const NO_ANCESTORS = {
  group: "ancestors",
  from: ANY_BLOCK,
  deny: { feature: "*" },
  ancestor: ["feature"],
  help: "A feature may not import its parent features. Move the code to a sibling feature, or pass it in.",
};

export default {
  async translate({ file, project }) {
    const config = readConfig(file, project);
    const { files, leftOut } = config;
    const isOn = (name: Switch): boolean => !config.rules.disabled.has(name);
    const paths = programGlobs(project, config.root);
    const policies = [
      ...criteriaPolicies(config),
      ...(isOn("no-ancestor-feature-dependency") ? [NO_ANCESTORS] : []),
    ];
    const visibility = isOn("restricted-visibility");

    const structure = structureOf(config);
    const rules: Record<string, unknown>[] = [
      { id: "feature-types", kind: "feature_types", ...filled({ paths, ...structure }) },
    ];
    if (visibility || policies.some((policy) => "deny" in policy)) {
      const fields = { paths, ...layoutOf(config, structure), policies, visibility: visibility && undefined };
      rules.push({
        id: "feature-imports",
        kind: "feature_imports",
        ...filled(fields),
        asset_imports: "ignore",
      });
    }
    if (isOn("no-cyclic-feature-dependency")) {
      rules.push({
        id: "feature-cycles",
        kind: "no_cycles",
        ...filled({ paths }),
        between: featureGlobs(config, project.tree),
        type_imports: "deny",
        dynamic_imports: "deny",
        asset_imports: "allow",
      });
    }
    return {
      config: { rules },
      files,
      leftOut: [...leftOut, ...unknownNames(config)],
      notes: notesOn(config),
    };
  },
} satisfies Translator;

function notesOn({ files }: FeatureLintConfig): string[] {
  return files.length > 0
    ? ["the settings of all features are now in espalier.yml, so their config files are no longer read"]
    : [];
}

/** Only the options that give the location and the type of each feature. */
function layoutOf(
  { types }: FeatureLintConfig,
  { root, nested_in, default_type, features }: ReturnType<typeof structureOf>,
) {
  const matchers = [...types].map(([name, { matcher }]) => [
    name,
    filled({ name_pattern: matcher && withAsciiClasses(matcher) }),
  ]);
  return { root, nested_in, types: filled(Object.fromEntries(matchers)), default_type, features };
}

function structureOf({
  root,
  nestedIn,
  defaultType,
  rules,
  types,
  features,
  featureRules,
}: FeatureLintConfig) {
  const settings = features.map(({ name, settings: { type, childType, childrenOnly } }) => {
    const max = featureRules.get(name)?.maxModules;
    return [
      name,
      filled({ type, child_type: childType, children_only: childrenOnly, max_files: max }),
    ] as const;
  });
  return {
    root: root || ".",
    nested_in: nestedIn === "features" ? undefined : nestedIn,
    types: Object.fromEntries([...types].map(([name, type]) => [name, toType(type)])),
    default_type: defaultType,
    features: filled(Object.fromEntries(settings)),
    max_files: rules.maxModules,
    allow: Object.entries(STRUCTURE_SWITCHES).flatMap(([name, problem]) =>
      rules.disabled.has(name) ? [problem] : [],
    ),
  };
}

function toType({ matcher, rules, blocks }: FeatureType): object {
  const settings = [...blocks].map(
    ([name, { maxModules, fileName }]) =>
      [
        name,
        filled({ max_files: maxModules, file_pattern: fileName && withAsciiClasses(fileName) }),
      ] as const,
  );
  const hasSettings = settings.some(([, each]) => Object.keys(each).length > 0);
  return filled({
    name_pattern: matcher && withAsciiClasses(matcher),
    max_files: rules.maxModules,
    blocks: hasSettings ? Object.fromEntries(settings) : [...blocks.keys()],
  });
}

/**
 * A pattern also matches child features that are added later. Folders that it gets wrong today are listed
 * explicitly.
 */
function featureGlobs({ root, nestedIn, features }: FeatureLintConfig, tree: Tree): string[] {
  const nest = childPath(escapeGlob(root), `*/**/${escapeGlob(nestedIn)}`);
  const general = [
    childPath(escapeGlob(root), "*"),
    `${nest}/{,public/,private/}*`,
    `!${nest}/{public,private}`,
  ];
  const isGeneral = matchGlobs(general);
  const missed = features
    .flatMap(({ childHolders }) => childHolders)
    .filter((holder) => !isGeneral(`${holder}/child`))
    .map((holder) => `${escapeGlob(holder)}/*`);
  const isMatch = matchGlobs([...general, ...missed]);
  const known = new Set(features.map(({ folder }) => folder));
  const mistaken = pathsBelow(tree.folders, root).filter((folder) => isMatch(folder) && !known.has(folder));
  return [...general, ...missed, ...mistaken.map((folder) => `!${escapeGlob(folder)}`)];
}

/** Removes the fields that are unset or empty. */
function filled(fields: Record<string, unknown>): Record<string, unknown> {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || (typeof value === "object" && value !== null && Object.keys(value).length === 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value)));
}
