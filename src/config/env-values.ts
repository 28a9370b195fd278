// `{{env.NAME}}` and `{{env.NAME | default('text')}}`, which are filled in before a file is validated.
import { distance } from "fastest-levenshtein";
import { isRecord } from "../support/collections.ts";
import { type Document, type KeyPath, Place } from "../support/documents/place.ts";
import { isModule } from "../support/documents/read.ts";
import { environmentVariables } from "../support/environment.ts";
import { UserError } from "../support/errors.ts";

/** `${{ env.X }}` is skipped: it is GitHub workflow syntax, which a rule may quote. */
const SPAN = /(?<!\$)\{\{\s*(\w+)\s*\.([^|{}]*)(?:\|(.*?))?\}\}/gs;
const DEFAULT = /^\s*default\s*\(\s*(?:'([^']*)'|"([^"]*)")\s*\)\s*$/;
const NUMBER_OR_BOOLEAN = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/;

/** An environment variable must not change a rule's id, kind or level. */
const isFixed = ([list, , field, ...deeper]: KeyPath): boolean =>
  (list === "rules" || list === "templates") &&
  (field === "id" || field === "kind" || field === "level") &&
  deeper.length === 0;

interface EnvOptions {
  untrusted: boolean;
  refusesMisspeltNamespaces: boolean;
}

export function withEnvValues(document: Document, settings: EnvOptions): Document {
  if (isModule(document.file)) return document;
  const fill = (value: unknown, key: KeyPath): unknown => {
    if (Array.isArray(value)) return value.map((item, i) => fill(item, [...key, i]));
    if (isRecord(value))
      return Object.fromEntries(
        Object.entries(value).map(([name, item]) => [name, fill(item, [...key, name])]),
      );
    if (typeof value !== "string" || !value.includes("{{") || isFixed(key)) return value;
    return new Place(document, key).blame(() => fillText(value, settings));
  };
  return { ...document, data: fill(document.data, []) };
}

function fillText(text: string, { untrusted, refusesMisspeltNamespaces }: EnvOptions): unknown {
  const filled = text.replace(SPAN, (span, namespace: string, name: string, filter?: string) => {
    if (namespace === "env") return valueOf(name.trim(), filter, untrusted);
    const meant = ["env", "vars"].find(
      (known) => refusesMisspeltNamespaces && distance(known, namespace) === 1,
    );
    if (meant === undefined) return span;
    throw new UserError(`\`${span}\` has an unknown namespace`, { help: `Did you mean \`${meant}\`?` });
  });
  return filled !== text && NUMBER_OR_BOOLEAN.test(filled) ? JSON.parse(filled) : filled;
}

function valueOf(name: string, filter: string | undefined, untrusted: boolean): string {
  const withDefault = `\`{{env.${name} | default('text')}}\``;
  const fallback = filter === undefined ? undefined : DEFAULT.exec(filter);
  if (fallback === null)
    throw new UserError(`\`${filter!.trim()}\` is not a filter`, {
      help: `The only filter is ${withDefault}.`,
    });
  const variables = environmentVariables(untrusted);
  const value = (Object.hasOwn(variables, name) && variables[name]) || (fallback?.[1] ?? fallback?.[2]);
  if (value !== undefined) return value;
  throw new UserError(
    `the environment variable ${name} is ${untrusted ? "hidden by --untrusted" : "not set"}`,
    {
      help: `${untrusted ? "Give" : "Set it, or give"} a default: ${withDefault}.`,
    },
  );
}
