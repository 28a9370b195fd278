// Path tokens, as in `{dir}/{stem}.h`. Each is replaced with a part of the path that the rule is checking.
import * as v from "valibot";
import type { Setup } from "../../kind/kind.ts";
import type { KeyPath } from "../../support/documents/place.ts";
import { patternTypeAt } from "../../support/documents/schemas.ts";
import { isRecord } from "../../support/collections.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { basename, dirname, extname, stem } from "../../support/paths.ts";
import { escapeRegex } from "../../support/text.ts";

export const TOKENS_HELP =
  "Tokens are replaced with parts of the path. For `a/b/c.test.ts`, `{path}` is " +
  "the whole path, `{dir}` is `a/b`, `{basename}` is `c.test.ts`, `{stem}` is " +
  "`c.test`, `{ext}` is `ts` and `{parent_name}` is `b`.";

const PARTS: Record<string, (path: string) => string> = {
  path: (path) => path,
  dir: dirname,
  basename,
  stem,
  ext: (path) => extname(path).slice(1),
  parent_name: (path) => basename(dirname(path)),
};
const TOKEN = new RegExp(`\\{(${Object.keys(PARTS).join("|")})\\}(/?)`, "g");

export function hasTokens(text: string): boolean {
  return text.search(TOKEN) >= 0;
}

export function fillTokens(template: string, path: string, escape = (text: string) => text): string {
  return template.replace(TOKEN, (_, name: string, slash: string) => {
    const part = PARTS[name]!(path);
    // In the root, `{dir}/x` is `x`.
    return name === "dir" && part === "" ? "" : escape(part) + slash;
  });
}

export function fillGlob(template: string, path: string): string {
  return fillTokens(template, path, escapeGlob) || ".";
}

const UNFILLED_FIELDS = new Set(["kind", "when", "policy_url", "scope_filter"]);
const TEXT_FIELDS = new Set(
  "message help when_iter partner key command prefix suffix prefixes path equals schema_path".split(" "),
);

/** Fills the tokens in every string of a rule. In a glob or a regex, the inserted text is escaped. */
export async function fillFields(
  fields: Record<string, unknown>,
  path: string,
  setup: Setup,
): Promise<Record<string, unknown>> {
  const options = v.object((await setup.loadKind(String(fields.kind)))?.options ?? {});
  const fill = async (value: unknown, field: string, key: KeyPath): Promise<unknown> => {
    if (Array.isArray(value)) return Promise.all(value.map((item, i) => fill(item, field, [...key, i])));
    if (isRecord(value)) {
      if (field === "require" && "kind" in value) return fillFields(value, path, setup);
      const filled = Object.entries(value).map(async ([name, item]) => [
        name,
        await fill(item, keepsMeaning(field) ? field : name, [...key, name]),
      ]);
      return Object.fromEntries(await Promise.all(filled)) as unknown;
    }
    if (typeof value !== "string" || UNFILLED_FIELDS.has(field) || !hasTokens(value)) return value;
    if (patternTypeAt(options, key) === "regex") return fillTokens(value, path, escapeRegex);
    if (field === "command") return fillArgument(value, path);
    return TEXT_FIELDS.has(field) ? fillTokens(value, path) : fillGlob(value, path);
  };
  return (await fill(fields, "", [])) as Record<string, unknown>;
}

const keepsMeaning = (field: string): boolean => TEXT_FIELDS.has(field) || UNFILLED_FIELDS.has(field);

/** A file named `-rf` must not become an option. */
export function fillArgument(template: string, path: string): string {
  const argument = fillTokens(template, path);
  if (template === "{dir}" && argument === "") return ".";
  return argument.startsWith("-") && !template.startsWith("-") ? `./${argument}` : argument;
}
