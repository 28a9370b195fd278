// A rule's settings, turned into an instruction that a coding agent can follow before it writes code.
import { printedFields } from "../config/spelling.ts";
import type { Rule } from "../kind/kind.ts";
import { isRecord, toList } from "../support/collections.ts";
import { toYamlLine } from "../support/documents/write.ts";
import { hasWildcard } from "../support/patterns/glob.ts";
import { listed } from "../support/text.ts";

/** The fields that say how a rule reports or repairs, and not what it demands. */
const NOT_DEMANDS = "id kind level message help policy_url description advice fix module export check".split(
  " ",
);

/** A longer list of exclusions would bury the instruction. */
const LONGEST_EXCLUSIONS = 80;

/** The settings of one rule. Those that the sentence does not use are quoted after it, so none is lost. */
class Settings {
  readonly #left: Map<string, unknown>;

  constructor(fields: Record<string, unknown>) {
    this.#left = new Map(Object.entries(fields).filter(([key]) => !NOT_DEMANDS.includes(key)));
  }

  take(key: string): unknown {
    const value = this.#left.get(key);
    this.#left.delete(key);
    return value;
  }

  /** `a` or `b` (except `c`). Undefined if the setting is absent, or is more than a list of words. */
  words(key: string): string | undefined {
    const value = this.#left.get(key);
    const isSplit = isRecord(value) && Object.keys(value).every((part) => /^(in|ex)clude$/.test(part));
    const words: unknown[] = isSplit
      ? [
          ...toList(value.include ?? "**"),
          ...toList(value.exclude).map((glob) => `!${String(glob as string)}`),
        ]
      : toList(value);
    if (words.length === 0 || !words.every((word) => typeof word === "string")) return undefined;
    this.take(key);
    const included = words.filter((word) => !word.startsWith("!"));
    const excluded = words.filter((word) => word.startsWith("!")).map((word) => codeSpan(word.slice(1)));
    const exceptions = excluded.join().length > LONGEST_EXCLUSIONS ? "some paths" : listed(excluded, "and");
    const names = listed((included.length > 0 ? included : ["**"]).map(codeSpan), "or");
    return excluded.length > 0 ? `${names} (except ${exceptions})` : names;
  }

  /** ` in `src/**``, or nothing. */
  phrase(start: string, key: string): string {
    const words = this.words(key);
    return words === undefined ? "" : ` ${start} ${words}`;
  }

  rest(): string {
    const quoted = [...this.#left].map(([key, value]) => codeSpan(`${key}: ${toYamlLine(value)}`));
    return quoted.length > 0 ? ` (${quoted.join(", ")})` : "";
  }
}

type Instruct = (settings: Settings) => string | undefined;

const sentence =
  (key: string, say: (words: string, settings: Settings) => string): Instruct =>
  (settings) => {
    const words = settings.words(key);
    return words && say(words, settings);
  };

const atRoot = (settings: Settings): string => (settings.take("root_only") ? " at the root" : "");

const INSTRUCTIONS: Record<string, Instruct> = {
  layers,
  forbidden_imports: sentence(
    "to",
    (targets, settings) => `Do not import ${targets}${settings.phrase("from", "from")}.`,
  ),
  no_internal_imports: (settings) =>
    `Import a module${settings.phrase("in", "modules")} only through its entry file.`,
  no_cycles(settings) {
    const modules = settings.phrase("between the modules", "modules");
    const countsTypes = settings.take("type_imports") === "count";
    return `Do not create import cycles${modules}${settings.phrase("in", "paths")}.${countsTypes ? " Type-only imports count too." : ""}`;
  },
  no_unresolved_imports: () => "Import only files that exist, and packages that are declared.",
  no_orphans(settings) {
    settings.take("entry_points");
    return `Import each new source file${settings.phrase("in", "paths")} from code that is in use.`;
  },
  no_unused_exports: (settings) =>
    `Export a name${settings.phrase("in", "paths")} only if another file imports it.`,
  no_unused_dependencies: () => "Declare only the packages that the code uses.",
  filename_case: sentence(
    "case",
    (name, settings) => `Write the names of files${settings.phrase("in", "paths")} in the case ${name}.`,
  ),
  dirname_case: sentence(
    "case",
    (name, settings) => `Write the names of folders${settings.phrase("in", "paths")} in the case ${name}.`,
  ),
  file_exists: sentence("paths", (paths, settings) => `Keep a file ${paths}${atRoot(settings)}.`),
  dir_exists: sentence("paths", (paths, settings) => `Keep a folder ${paths}${atRoot(settings)}.`),
  file_absent: sentence("paths", (paths, settings) => `Do not commit a file ${paths}${atRoot(settings)}.`),
  dir_absent: sentence("paths", (paths, settings) => `Do not commit a folder ${paths}${atRoot(settings)}.`),
  file_max_lines(settings) {
    const most = Number(settings.take("max"));
    return `Keep each file${settings.phrase("in", "paths")} to ${most} lines or fewer.`;
  },
  file_content_forbidden: sentence(
    "pattern",
    (pattern, settings) => `Do not write text that matches ${pattern}${settings.phrase("in", "paths")}.`,
  ),
  for_each_dir: sentence("select", (folders, settings) => {
    const files = toList(settings.take("require")).map(requiredFile);
    return files.includes(undefined) ? "" : `Give each folder ${folders} ${files.join(" and ")}.`;
  }),
};

function requiredFile(nested: unknown): string | undefined {
  if (!isRecord(nested) || nested.kind !== "file_exists") return undefined;
  const names = toList(nested.paths).map((path) => /^\{path\}\/([^{]*)$/.exec(String(path as string))?.[1]);
  return names.every((name) => name !== undefined)
    ? `a file ${listed(names.map(codeSpan), "or")}`
    : undefined;
}

function layers(settings: Settings): string {
  const stack = toList(settings.take("layers")).map((layer) => (isRecord(layer) ? layer.paths : layer));
  const names = stack.map((paths) => (toList(paths) as string[]).map(codeSpan).join(" + "));
  const isolating = stack.filter((paths): paths is string => typeof paths === "string" && hasWildcard(paths));
  return [
    `Import only downward through the layers${settings.phrase("in", "within")}: ${names.join(" → ")}.`,
    ...isolating.map((glob) => `Do not import one match of ${codeSpan(glob)} from another.`),
    ...(settings.take("exhaustive") ? ["Put every source file in a layer."] : []),
  ].join(" ");
}

export function summaryOf({ spec, kind }: Rule): string {
  return typeof spec.fields.description === "string" ? spec.fields.description : kind.summary;
}

/** What the rule demands. A kind that has no instruction here gives its summary and its settings. */
export function instructionOf(rule: Rule): string {
  const fields = printedFields(rule.kind, { ...rule.spec.fields, when: rule.when });
  if (rule.when === undefined) delete fields.when;
  const used = new Settings(fields);
  const instruction = INSTRUCTIONS[rule.kindName]?.(used);
  const { description } = rule.spec.fields;
  if (instruction)
    return `${typeof description === "string" ? `${description} ` : ""}${instruction}${used.rest()}`;
  const settings = new Settings(fields);
  const scope = settings.phrase("This applies to", "paths");
  return `${summaryOf(rule)}${scope && `${scope}.`}${settings.rest()}`;
}

export function codeSpan(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}
