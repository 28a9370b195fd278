// Turns the validator's issues into sentences.
import type * as v from "valibot";
import { isRecord } from "../collections.ts";
import { nearest, suggestSpelling } from "../spelling.ts";
import { listed, plural } from "../text.ts";
import type { KeyPath } from "./place.ts";
import { keysOf, schemasAt } from "./schemas.ts";

/** Replaces the validator's own wording, so that we can tell it apart from our own messages. */
export const NO_MESSAGE = "\0";

type Issue = v.GenericIssue;

interface Mistake {
  key: KeyPath;
  problem: string;
  help?: string;
}

interface Lead {
  issue: Issue;
  key: KeyPath;
}

/** `printedNames` gives the spelling to print for some of the top-level keys. */
export function describeIssue(
  first: Issue,
  schema: v.GenericSchema,
  data: unknown,
  printedNames?: ReadonlyMap<string, string>,
): Mistake {
  const leads = leadsOf(first, []);
  const isKeyIssue = ({ issue }: Lead): boolean => issue.path?.at(-1)?.origin === "key";
  // The user probably meant the alternative of a union that matched the most before it failed.
  const progress = (lead: Lead): number =>
    lead.key.length * 4 + (lead.issue.kind === "schema" ? 0 : 1) - (isKeyIssue(lead) ? 2 : 0);
  const lead = leads.reduce((best, other) => (progress(other) > progress(best) ? other : best));
  const { issue, key } = lead;

  if (issue.message !== NO_MESSAGE) return { key, problem: issue.message };
  if (issue.kind !== "schema") return { key, problem: brokenDemand(issue) };
  if (isKeyIssue(lead) && issue.type.endsWith("object")) {
    const parent = key.slice(0, -1);
    const known = schemasAt(schema, parent, data).flatMap(keysOf);
    const printed = (name: string): string => (parent.length === 0 && printedNames?.get(name)) || name;
    return wrongKey(key, issue.path!.at(-1)!.input, [...new Set(known)], printed);
  }
  const rivals = leads.filter((other) => String(other.key) === String(key) && other.issue.kind === "schema");
  return { key, ...wrongValue(issue.input, rivals) };
}

function leadsOf(issue: Issue, outer: KeyPath): Lead[] {
  const key = [...outer, ...(issue.path ?? []).map((step) => step.key as string | number)];
  if (!issue.issues || issue.message !== NO_MESSAGE) return [{ issue, key }];
  return issue.issues.flatMap((inner) => leadsOf(inner, key));
}

function wrongKey(key: KeyPath, map: unknown, known: string[], printed: (name: string) => string): Mistake {
  const parent = key.slice(0, -1);
  const name = String(key.at(-1));
  if (!isRecord(map)) return { key: parent, problem: `expected a map, found ${describeValue(map)}` };
  const unknownKey = (stray: string, help: string | undefined): Mistake => ({
    key: [...parent, stray],
    problem: `unknown key \`${stray}\``,
    help,
  });
  const spellings = [...new Set([...known, ...known.map(printed)])];
  const meant = (stray: string): string | undefined => {
    const closest = nearest(stray, spellings);
    return closest && printed(closest);
  };
  const suggestion = (stray: string): string | undefined => {
    const closest = meant(stray);
    return closest ? `Did you mean \`${closest}\`?` : suggestSpelling(stray, known.map(printed));
  };
  const strays = Object.keys(map).filter((written) => !known.includes(written));
  if (Object.hasOwn(map, name)) {
    const [stray] = strays;
    if (stray !== undefined) return unknownKey(stray, suggestion(stray));
    return { key, problem: `\`${name}\` cannot be combined with the other keys here` };
  }
  const misspelt = strays.find((stray) => meant(stray) !== undefined);
  if (misspelt !== undefined && meant(misspelt) === printed(name)) {
    return unknownKey(misspelt, suggestion(misspelt));
  }
  return { key: parent, problem: `\`${printed(name)}\` is missing` };
}

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  strict_tuple: "a list",
  function: "a function",
  object: "a map",
  strict_object: "a map",
  loose_object: "a map",
  object_with_rest: "a map",
  record: "a map",
  map: "a map",
  null: "null",
};

function wrongValue(value: unknown, leads: Lead[]): Omit<Mistake, "key"> {
  const words: string[] = [];
  const types: string[] = [];
  for (const { issue } of leads) {
    const typeName = issue.expected === "Object" ? "a map" : TYPE_NAMES[issue.type];
    if (typeName) types.push(typeName);
    else
      for (const word of (issue.expected ?? "").matchAll(/"(.*?)"|[\w.-]+/g)) words.push(word[1] ?? word[0]);
  }
  const choices = [...new Set([...words.map((word) => `\`${word}\``), ...types])];
  return {
    problem: `expected ${listed(choices, "or") || "another value"}, found ${describeValue(value)}`,
    help: adviceOn(value, words, types),
  };
}

function adviceOn(value: unknown, words: string[], types: string[]): string | undefined {
  if (typeof value === "number" || typeof value === "boolean") {
    return types.includes(TYPE_NAMES.string!) ? "Put quotes around it." : undefined;
  }
  if (typeof value !== "string") return undefined;
  const unquoted = /^\d+$/.test(value)
    ? TYPE_NAMES.number
    : /^(?:true|false)$/.test(value) && TYPE_NAMES.boolean;
  if (words.includes(value) || (unquoted && types.includes(unquoted))) return "Write it without quotes.";
  const completion = value.length < 3 ? undefined : words.find((word) => word.startsWith(value));
  const guess = nearest(value, words) ?? completion;
  return guess && `Did you mean \`${guess}\`?`;
}

function describeValue(value: unknown): string {
  if (value === null || value === undefined) return "nothing";
  if (Array.isArray(value)) return "a list";
  if (value instanceof RegExp) return "a RegExp";
  if (typeof value === "object") return "a map";
  if (typeof value === "function") return "a function";
  const text = typeof value === "string" ? JSON.stringify(value) : `${value as number}`;
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

function brokenDemand({ type, requirement, input }: Issue): string {
  const bound = Number(requirement);
  const size = plural(bound, typeof input === "string" ? "character" : "item");
  const demands: Record<string, string> = {
    integer: "be a whole number",
    safe_integer: "be a whole number",
    min_value: `be at least ${bound}`,
    max_value: `be at most ${bound}`,
    gt_value: `be more than ${bound}`,
    lt_value: `be less than ${bound}`,
    non_empty: "not be empty",
    min_length: bound === 1 ? "not be empty" : `have at least ${size}`,
    max_length: `have at most ${size}`,
    length: `have exactly ${size}`,
    min_entries: bound === 1 ? "not be empty" : `have at least ${plural(bound, "key")}`,
    regex: `match ${String(requirement)}`,
    starts_with: `start with \`${String(requirement)}\``,
    ends_with: `end with \`${String(requirement)}\``,
  };
  return Object.hasOwn(demands, type) ? `it must ${demands[type]}` : `${describeValue(input)} is not allowed`;
}
