// docs/known-frameworks.md, from the files in src/model/languages/javascript/frameworks/known/.
import { FRAMEWORKS } from "../src/model/languages/javascript/frameworks/known.ts";

const toList = (value) => [value ?? []].flat();
const code = (items) =>
  [...new Set(toList(items))].map((item) => `\`${item.replaceAll("|", "\\|")}\``).join(", ");
const keysOf = (configs, field) => configs.flatMap((config) => config[field] ?? []);

function conditionText({ key, is, has, lacks, dependsOn }) {
  if (has) return `if the config has ${code(has)}`;
  if (dependsOn) return `with the dependency ${code(dependsOn)}`;
  return lacks ? `unless the config has ${code(lacks)}` : `if ${code(key)} is ${code(is)}`;
}

function filesText({ in: folders, files, extensionsKey, when }) {
  const place = folders === undefined ? code(files) : `${code(files)} in ${code(folders)}`;
  const text = when ? `${place}, ${conditionText(when)}` : place;
  return extensionsKey ? `${text}, with the extensions in ${code(extensionsKey)}` : text;
}

function settingText([
  name,
  { key, base, default: plain, firstOf, nearest, holding, keepsDefault, besideConfigs },
]) {
  const below = (paths) => toList(paths).map((path) => (base ? `${base}/${path}` : path));
  const fallback =
    (nearest && `the nearest folder with ${code(nearest)}`) ||
    (holding && `the parent of the ${code(holding)} folder that contains it`) ||
    (firstOf && `the first of ${code(below(firstOf))} that exists`) ||
    code(below(plain));
  const sources = [
    key && `the config's ${code(key)}`,
    besideConfigs && "the folder of each config",
    fallback,
  ].filter(Boolean);
  return `\`<${name}>\`: ${sources.join(keepsDefault ? ", and " : ", or else ")}`;
}

function rowsOf(framework) {
  const { packages, configs = [], settings = {}, entries = [], aliases = {} } = framework;
  const ownConfigs = configs.filter(({ isShared }) => !isShared).flatMap(({ files }) => files);
  const manifestKeys = configs.flatMap(({ manifestKey }) => manifestKey ?? []);
  const written = (field, label) =>
    keysOf(configs, field).length > 0 ? `${label} ${code(keysOf(configs, field))}` : "";
  return {
    "Detected by": [
      packages && `the dependency ${code(packages)}`,
      ownConfigs.length > 0 && `the file ${code(ownConfigs)}`,
      manifestKeys.length > 0 && `${code(manifestKeys)} in package.json`,
    ],
    "Also reads": [
      code(configs.filter(({ isShared }) => isShared).flatMap(({ files }) => files)),
      written("bases", "the local files in"),
    ],
    Folders: Object.entries(settings).map(settingText),
    "Entry points": [
      ...entries.map((each) => `${each.what}${each.url ? ", with a URL" : ""}: ${filesText(each)}`),
      written("entries", "the config's"),
      written("entryRegexes", "the regexes in"),
      written("handlers", "the handlers in"),
    ],
    "Never reported as unused": [
      written("ignores", "the config's"),
      written("negatedIgnores", "the negated globs in"),
    ],
    "Endings that imports may omit": [
      written("extensions", "the config's"),
      written("indexNames", "the index names in"),
    ],
    Aliases: [
      ...Object.entries(aliases).map(([key, target]) => `${code(key)} is ${code(target)}`),
      written("aliases", "the config's"),
      written("roots", "any path in the folders of"),
    ],
    "Virtual modules": [code(framework.virtual), written("externals", "the config's")],
    Generated: [
      ...toList(framework.generated).map(filesText),
      written("outputs", "the config's"),
      written("outputEndings", "the endings in"),
    ],
    "Its tsconfig": toList(framework.tsconfig).map(
      ({ files, compilerOptions }) => `${code(files)} sets ${code(Object.keys(compilerOptions))}`,
    ),
    "Auto-imports": toList(framework.autoImports).map(filesText),
    "Auto-imported components": toList(framework.components).map(filesText),
    "Names that it requires": toList(framework.names).map(filesText),
    "Served at `/`": [code(framework.public)],
    "Other paths in its config": [code(keysOf(configs, "paths"))],
  };
}

function sectionOf(framework) {
  const rows = Object.entries(rowsOf(framework))
    .map(([label, parts]) => [label, parts.filter(Boolean).join("<br>")])
    .filter(([, text]) => text !== "")
    .map(([label, text]) => `| ${label} | ${text} |`);
  return [`## ${framework.name}`, "", `| ${framework.title} | |`, "|---|---|", ...rows].join("\n");
}

export function generate() {
  const sorted = FRAMEWORKS.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return `${[
    "# Known frameworks and tools",
    "<!-- Generated from src/model/languages/javascript/frameworks/known/ by `npm run generate`. -->",
    "This page lists what espalier knows about each framework and tool. [Frameworks](frameworks.md) explains how " +
      "espalier uses this information.",
    [
      "- Paths are relative to the folder where the tool was found.",
      "- `<js>` means any script extension. Other words in angle brackets, such as `<app>`, are defined in the row Folders.",
      "- In the key of a config, `*` matches any key, and `plugin().dirs` is the option `dirs` that is passed to that package.",
    ].join("\n"),
    sorted.map(({ name }) => `[${name}](#${name})`).join(" · "),
    ...sorted.map(sectionOf),
  ].join("\n\n")}\n`;
}
