import * as v from "valibot";
import { oneOrMany, wholeNumber } from "../../kind/options.ts";

const NAME = String.raw`[^\s.*|:()#;,<>/\\"'[\]]+`;
const PART = String.raw`(?:${NAME}|\*\*?)`;
const EXPRESSION = String.raw`${PART}(?:\.${PART})*`;

export const MODULE_NAME = new RegExp(String.raw`^${NAME}(?:\.${NAME})*$`);

const trimmed = v.pipe(v.string(), v.trim());

const matching = (regex: RegExp, expected: string) =>
  v.pipe(
    trimmed,
    v.regex(regex, ({ input }) => `\`${input}\` is not ${expected}`),
  );

const moduleNames = oneOrMany(matching(MODULE_NAME, "the name of one module, such as `shop.web`"));

const expressions = oneOrMany(
  matching(
    new RegExp(`^${EXPRESSION}$`),
    "the name of one module, such as `shop.web`. A wildcard must be a whole name, as in `shop.*`",
  ),
);

const importExpressions = oneOrMany(
  matching(new RegExp(String.raw`^${EXPRESSION}\s*->\s*${EXPRESSION}$`), "an import, such as `a.b -> a.c`"),
);

/** INI has only text, and TOML may quote a value too. */
const flag = (fallback: boolean) =>
  v.optional(
    v.pipe(
      v.unknown(),
      v.transform((value) => String(value).toLowerCase()),
      v.picklist(["true", "false"]),
      v.transform((word) => word === "true"),
    ),
    fallback,
  );

const count = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value)),
  wholeNumber(),
);

export const settingsSchema = v.object({
  root_package: v.optional(moduleNames),
  root_packages: v.optional(moduleNames),
  include_external_packages: flag(false),
  exclude_type_checking_imports: flag(false),
  contract_types: v.optional(oneOrMany(trimmed), []),
});

const text = v.pipe(
  oneOrMany(v.string()),
  v.transform((lines) => lines.join(" ")),
);

export const headingSchema = v.object({ id: v.optional(v.string()), name: text, type: trimmed });

export const commonSchema = v.object({
  ...headingSchema.entries,
  ignore_imports: v.optional(importExpressions, []),
  unmatched_ignore_imports_alerting: v.optional(v.picklist(["error", "warn", "none"]), "error"),
});

export const forbiddenSchema = v.object({
  source_modules: expressions,
  forbidden_modules: expressions,
  allow_indirect_imports: flag(false),
  as_packages: flag(true),
});

export const protectedSchema = v.object({
  protected_modules: expressions,
  allowed_importers: expressions,
  as_packages: flag(true),
});

export const layersSchema = v.object({
  layers: oneOrMany(trimmed),
  containers: v.optional(expressions, []),
  exhaustive: flag(false),
  exhaustive_ignores: v.optional(moduleNames, []),
});

export const independenceSchema = v.object({ modules: expressions });

export const DEFAULT_DEPTH = 10;

export const acyclicSiblingsSchema = v.object({
  ancestors: expressions,
  depth: v.optional(count, DEFAULT_DEPTH),
  skip_descendants: v.optional(expressions, []),
});
