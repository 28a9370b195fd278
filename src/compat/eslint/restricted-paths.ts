import { resolve } from "node:path";
import * as v from "valibot";
import { oneOrMany } from "../../kind/options.ts";
import { validate } from "../../support/documents/validate.ts";
import { escapeGlob } from "../../support/patterns/glob.ts";
import { pathFrom } from "../../support/native-paths.ts";
import { joinPath } from "../../support/paths.ts";
import { toPattern } from "../micromatch.ts";
import { unwrapped } from "../unwrapped.ts";
import type { RuleTranslator } from "./rule-translator.ts";

const zoneSchema = v.strictObject({
  target: oneOrMany(v.string()),
  from: oneOrMany(v.string()),
  except: v.optional(v.array(v.string()), []),
  message: v.optional(v.string()),
});

const optionsSchema = v.strictObject({
  zones: v.optional(v.array(zoneSchema), []),
  basePath: v.optional(v.string(), "."),
});

/** Brackets and parentheses alone do not make a path a glob, because routes have names such as `[id]` and `(shop)`. */
const GLOB = /[*?{|]|[!@+]\(/;

/** A zone's `target` is the importer, and its `from` is what may not be imported. */
const noRestrictedPaths: RuleTranslator = ({ options = {}, place, project: { root }, cwd }) => {
  const { zones, basePath } = validate(optionsSchema, options, place);
  const fromRoot = (written: string): string => pathFrom(root, resolve(root, cwd, basePath, written));
  const selectorOf = (path: string): string =>
    `file:${GLOB.test(path) ? toPattern(path) : escapeGlob(path) || "**"}`;

  const policies = zones.map(({ target, from, except, message }, index) => {
    const sources = from.map(fromRoot);
    // An exception is relative to the zone's folder, unless the zone is a glob.
    const exceptions = sources.flatMap((source) =>
      except.map((each) => (GLOB.test(source) ? fromRoot(each) : joinPath(source, each))),
    );
    const packages = sources.flatMap((source) => /^node_modules\/(.+?)(?:\/\*.*)?$/.exec(source)?.[1] ?? []);
    return {
      id: `zone ${index + 1}`,
      from: unwrapped(target.map(fromRoot).map(selectorOf)),
      deny: unwrapped([
        ...sources.filter((source) => !source.startsWith("node_modules/")).map(selectorOf),
        ...packages.map((name) => `pkg:${name}`),
        ...exceptions.map((path) => `!${selectorOf(path)}`),
      ]),
      help: message,
    };
  });
  return policies.length > 0 ? [{ kind: "boundaries", policies }] : [];
};

export const rules = { "no-restricted-paths": noRestrictedPaths };
