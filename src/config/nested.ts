import { join } from "node:path";
import type { Place } from "../support/documents/place.ts";
import { readDocument } from "../support/documents/read.ts";
import { validate } from "../support/documents/validate.ts";
import { dialectOf } from "../compat/alint/dialect.ts";
import { commonFields } from "../kind/common-fields.ts";
import { fieldAliases } from "./spelling.ts";
import { loadKind } from "../rules/registry.ts";
import { escapeGlob } from "../support/patterns/glob.ts";
import { basename, dirname, toSlashes } from "../support/paths.ts";
import { isRecord } from "../support/collections.ts";
import { CONFIG_NAMES } from "./discover.ts";
import { writtenRule, type WrittenRule, type Layer, type Loading } from "./layer.ts";
import { directRoute, parseLocalSource, readLayer } from "./read-layer.ts";
import { OWN_KEYS } from "./schema.ts";
import { expandTemplates } from "./templates.ts";

const ROOT_ONLY_KEYS = [
  "extends",
  "facts",
  "vars",
  "ignore",
  "nested_configs",
  "aliases",
  "entry_points",
  "languages",
  "python_roots",
  "frameworks",
  ...OWN_KEYS,
];
const UNUSED_KEYS = ["respect_gitignore", "fix_size_limit"];

/** The rules of every config in a subfolder, each limited to its folder. */
export async function nestedRules(root: Layer, loading: Loading): Promise<WrittenRule[]> {
  const ids = new Set(root.rules.map(({ fields }) => fields.id));
  const rules: WrittenRule[] = [];
  for (const path of nestedFiles(root, loading)) {
    const file = join(loading.root, path);
    loading.files.add(file);
    const source = parseLocalSource(await readDocument(file, { untrusted: loading.untrusted }), loading);
    for (const key of Object.keys(source.place.document.data as object)) {
      if (ROOT_ONLY_KEYS.includes(key))
        throw source.place.at(key).error("only the root config can have this key");
      if (UNUSED_KEYS.includes(key))
        loading.notices.push({ path, message: `\`${key}\` has an effect only in the root config` });
    }
    const layer = await readLayer(
      source,
      { ...directRoute, dialect: dialectOf(path), vars: root.vars },
      loading,
    );
    for (const rule of expandTemplates(layer.rules, [...root.templates, ...layer.templates])) {
      const { id } = rule.fields;
      if (id !== undefined && ids.has(id)) {
        throw rule.origin.place.at("id").error(`another config already has a rule \`${id as string}\``);
      }
      ids.add(id);
      const { fields, fieldOrigins } = writtenRule(await confined(rule, dirname(path)), rule.origin);
      rules.push({ ...rule, fields, fieldOrigins: { ...fieldOrigins, ...rule.fieldOrigins } });
    }
  }
  return rules;
}

/** One config for each folder, chosen in the order of `CONFIG_NAMES`. */
function nestedFiles({ ignore, settings }: Layer, { root, files, openProject }: Loading): string[] {
  const { tree } = openProject(root, { ignore, respectGitignore: settings.respect_gitignore ?? true });
  const found = new Set(
    tree.files.filter((path) => path.includes("/") && CONFIG_NAMES.includes(basename(path))),
  );
  return [...new Set([...found].map(dirname))]
    .map((folder) => CONFIG_NAMES.map((name) => `${folder}/${name}`).find((path) => found.has(path))!)
    .filter((path) => !files.has(join(root, path)));
}

async function confined(
  { fields, origin: { place } }: WrittenRule,
  folder: string,
): Promise<WrittenRule["fields"]> {
  const kind = await loadKind(String(fields.kind));
  if (!kind || fields.level === "off") return fields;
  if (fields.root_only === true) throw place.at("root_only").error("a nested config cannot use `root_only`");
  const prefix = escapeGlob(folder);
  let result = { ...fields };
  for (const key of kind.pathOptions ?? []) result = withPrefixAt(key, result, prefix, place);
  const asWritten = (name: string): string =>
    [...fieldAliases(kind)].find(([alias, field]) => field === name && alias in fields)?.[0] ?? name;
  const selector = kind.selectsBy && asWritten(kind.selectsBy);
  const anchor = kind.anchoredBy && asWritten(kind.anchoredBy);
  const paths = asWritten("paths");
  const hasSelector = selector !== undefined && fields[selector] !== undefined;
  if (hasSelector) result[selector] = prefixed(fields[selector], prefix, place.at(selector));
  if (anchor !== undefined) result[anchor] = prefixed(fields[anchor] ?? ".", prefix, place.at(anchor));

  const isConfined = hasSelector || anchor !== undefined;
  if (fields[paths] !== undefined || (!isConfined && kind.paths === "optional")) {
    const globs = validate(commonFields.paths, fields[paths], place.at(paths)) ?? [];
    const everything = globs.every((glob) => glob.startsWith("!")) ? ["**"] : [];
    result[paths] = prefixed([...everything, ...globs], prefix, place.at(paths));
  } else if (!isConfined) {
    throw place.error(
      "a rule in a nested config needs `paths` or `select`",
      "Add one of these keys, or move the rule to the root config.",
    );
  }
  return result;
}

function withPrefixAt(
  [name = "", ...deeper]: readonly string[],
  fields: Record<string, unknown>,
  prefix: string,
  place: Place,
): Record<string, unknown> {
  const value = fields[name];
  if (value === undefined) return fields;
  const inner = deeper.length > 0 && isRecord(value);
  const at = place.at(name);
  return { ...fields, [name]: inner ? withPrefixAt(deeper, value, prefix, at) : prefixed(value, prefix, at) };
}

function prefixed(value: unknown, prefix: string, place: Place): unknown {
  if (Array.isArray(value)) return value.map((item) => prefixed(item, prefix, place));
  if (typeof value !== "string") return value;
  const negation = value.startsWith("!") ? "!" : "";
  const glob = value.slice(negation.length).replace(/^(?:\.\/)+/, "");
  if (/^(?:\/|\.\.(?:\/|$))/.test(toSlashes(glob)))
    throw place.error(`\`${value}\` is outside the nested config's folder`);
  return glob === "." || glob === "" ? negation + prefix : `${negation}${prefix}/${glob}`;
}
