// The kinds that select values in a JSON, YAML or TOML file with JSONPath, and test each value.
import * as v from "valibot";
import { isRecord } from "../../support/collections.ts";
import { detectEncoding } from "../../support/encoding.ts";
import { type CompiledQuery, compileQuery } from "../../support/documents/json-path.ts";
import { abridged, listed } from "../../support/text.ts";
import { pattern } from "../../kind/search-pattern.ts";
import type { FileView } from "../../kind/file-view.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind, type OptionsOf } from "../../kind/kind.ts";
import { compiled, described } from "../../kind/options.ts";
import { type DataParser, type Format, loadParser, pathOf, shown } from "../../kind/data-files.ts";
import type { Example } from "../../kind/example.ts";

const NAMED_IN_MESSAGE = 3;

const queryOptions = {
  path: described(
    "A JSONPath (RFC 9535), such as `$.license`. Write a key that contains a dash as `$['a-b']`.",
    v.pipe(v.string(), compiled(compileQuery)),
  ),
  if_present: described(
    "With `true`, a file passes if it has no value at `path`.",
    v.optional(v.boolean(), false),
  ),
};

export interface Query extends OptionsOf<typeof queryOptions> {
  parse: DataParser;
  accepts(value: unknown): boolean;
  /** The end of a message, after "must": `be "MIT"`. */
  demand: string;
}

const SAMPLES: Record<Format, { file: string; holding: (license: string) => string }> = {
  json: { file: "package.json", holding: (license) => `{ "license": "${license}" }\n` },
  yaml: { file: "shard.yml", holding: (license) => `license: ${license}\n` },
  toml: { file: "gleam.toml", holding: (license) => `license = "${license}"\n` },
};

const readAs = (format: Format): string =>
  `Each file is read as ${format.toUpperCase()}, whatever its extension. A file with a syntax ` +
  "error is reported. In `message`, `{{ctx.value}}` is the value that was found.";

function common(format: Format, test: Record<string, string>) {
  const { file, holding } = SAMPLES[format];
  const example: Example = {
    rule: { paths: file, path: "$.license", ...test },
    good: { [file]: holding("MIT") },
    bad: { [file]: holding("UNLICENSED") },
  };
  return {
    description: readAs(format),
    paths: "required" as const,
    examples: [example],
    checkFile: (view: FileView, { options }: { options: Query }) => checkQuery(view, options),
  };
}

export const pathEquals = (format: Format) =>
  defineKind({
    ...common(format, { equals: "MIT" }),
    summary: `The values at a path in each ${format.toUpperCase()} file equal a given value.`,
    why: "Some settings must have the same value in every package, such as the license. A file that was copied from elsewhere or edited by hand can differ without anyone noticing.",
    options: {
      ...queryOptions,
      equals: described(
        'The expected value, of any type. The number `1` is not equal to the string `"1"`.',
        v.unknown(),
      ),
    },
    prepare: async (options): Promise<Query> => ({
      ...options,
      parse: await loadParser(format),
      accepts: (value) => isSame(value, options.equals),
      demand: `be ${shown(options.equals)}`,
    }),
  });

export const pathMatches = (format: Format) =>
  defineKind({
    ...common(format, { matches: "^(MIT|ISC)$" }),
    summary: `The values at a path in each ${format.toUpperCase()} file match a regular expression.`,
    why: "Some settings must follow a format, such as a package name with your scope or an exact version. Other tools accept any string there, so a wrong value is found only after a release.",
    options: {
      ...queryOptions,
      matches: described("The regular expression. A value that is not a string never matches.", pattern),
    },
    prepare: async (options): Promise<Query> => ({
      ...options,
      parse: await loadParser(format),
      accepts: (value) => typeof value === "string" && options.matches.find(value) !== null,
      demand: `be a string that matches \`${options.matches.text}\``,
    }),
  });

export const pathAbsent = (format: Format) => {
  const { file, holding } = SAMPLES[format];
  return defineKind({
    summary: `No ${format.toUpperCase()} file has a value at a given path.`,
    why: "Some settings are unsafe or outdated, such as a debug flag or an install script. They come back when someone copies an old file.",
    description: `${readAs(format)} A file is reported once, at the first value.`,
    paths: "required",
    options: { path: queryOptions.path },
    examples: [
      {
        rule: { paths: file, path: "$[?@ == 'UNLICENSED']" },
        good: { [file]: holding("MIT") },
        bad: { [file]: holding("UNLICENSED") },
      },
    ],
    prepare: async ({ path }) => ({ path, parse: await loadParser(format) }),
    checkFile: (view, { options }) => checkAbsence(view, options.path, options.parse),
  });
};

function checkAbsence(file: FileView, path: CompiledQuery, parse: DataParser): Finding | undefined {
  const document = parse(file.path, file.text);
  if ("message" in document) return document;
  const nodes = path.select(document.data, file.text);
  const [first] = nodes;
  if (!first) return undefined;
  const places = nodes.map(({ location }) => pathOf(location));
  return {
    ...document.locate(first.location),
    message: `${listed(abridged(places, NAMED_IN_MESSAGE), "and")} must not be set`,
    help: `Delete ${nodes.length === 1 ? "the setting" : "these settings"}.`,
    context: { value: shown(first.value) },
  };
}

function checkQuery(file: FileView, query: Query): Finding | Finding[] {
  const { path, demand } = query;
  const document = query.parse(file.path, file.text);
  if ("message" in document) return document;
  const nodes = path.select(document.data, file.text);
  if (nodes.length === 0 && !query.if_present) {
    return { message: `${path.text} is not set, but must ${demand}`, help: "Add the setting." };
  }
  const isLatin1 = detectEncoding(file.bytes).name === "latin1";
  return nodes
    .filter(({ value }) => !query.accepts(value))
    .map(({ value, location }) => ({
      ...document.locate(location),
      message: `${pathOf(location)} is ${shown(value)}, but must ${demand}`,
      help: isLatin1
        ? "Change the value, or save the file as UTF-8. The file is not valid UTF-8, so it was read as Latin-1."
        : "Change the value.",
      context: { value: shown(value) },
      identity: { subject: pathOf(location.filter((part) => typeof part === "string")) },
    }));
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === "string" && typeof b === "string") return a.normalize() === b.normalize();
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  if (!isRecord(a) || !isRecord(b)) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]))
  );
}
