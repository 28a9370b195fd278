import { isRecord } from "../support/collections.ts";
import type { Place } from "../support/documents/place.ts";
import { environmentVariables } from "../support/environment.ts";
import { suggestSpelling } from "../support/spelling.ts";
import {
  type Layer,
  type Loading,
  noticeAt,
  type Origin,
  type WrittenRule,
  WrittenRulePlace,
} from "./layer.ts";

/**
 * Checks the names that a rule's conditions use, and returns the values of the environment variables among
 * them.
 */
export async function readConditionNames(
  rule: WrittenRule,
  layer: Layer,
  loading: Loading,
): Promise<Record<string, string | undefined>> {
  const env = new Map<string, string | undefined>();
  for (const { text, place, field } of conditionsIn(rule.fields, new WrittenRulePlace(rule))) {
    const { parseCondition } = await import("../support/when/parse.ts");
    for (const { namespace, name } of place.blame(() => parseCondition(text)).names) {
      if (namespace === "env") {
        if (!mayReadEnvironment(rule.fieldOrigins[field]!, layer)) {
          const help = "If you trust that config, list its address under `trusted_extends`.";
          throw place.error("a published config may not read the environment", help);
        }
        if (loading.untrusted) noticeAt(place, `\`env.${name}\` is null under --untrusted`, loading);
        const variables = environmentVariables(loading.untrusted);
        env.set(name, Object.hasOwn(variables, name) ? variables[name] : undefined);
      } else if (namespace !== "iter") {
        // Without this notice, an undefined name would silently turn its rule off.
        const known = namespace === "facts" ? layer.facts.map(({ id }) => id) : Object.keys(layer.vars);
        if (known.includes(name)) continue;
        const message = `\`${namespace}.${name}\` is not defined, so it is null. ${suggestSpelling(name, known) ?? ""}`;
        noticeAt(place, message.trimEnd(), loading);
      }
    }
  }
  return Object.fromEntries(env);
}

/** The conditions of a rule, including those of the rules under its `require`. `field` is the outermost key. */
function* conditionsIn(
  fields: Record<string, unknown>,
  place: Place,
  outer?: string,
): Generator<{ text: string; place: Place; field: string }> {
  if (fields.level === "off") return;
  for (const key of ["when", "when_iter"]) {
    const text = fields[key];
    if (typeof text === "string") yield { text, place: place.at(key), field: outer ?? key };
  }
  for (const [i, nested] of (Array.isArray(fields.require) ? fields.require : []).entries()) {
    if (isRecord(nested)) yield* conditionsIn(nested, place.at("require", i), "require");
  }
}

function mayReadEnvironment({ inherited, address = "" }: Origin, { settings }: Layer): boolean {
  const withoutHash = (url: string): string => url.replace(/#.*/, "");
  return !inherited || (settings.trusted_extends ?? []).map(withoutHash).includes(withoutHash(address));
}
