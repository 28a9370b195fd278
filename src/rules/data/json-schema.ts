import { Ajv, type AnySchema, type ErrorObject, type Options } from "ajv";
import AjvDraft4 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { isRecord } from "../../support/collections.ts";
import { compileRegex } from "../../support/patterns/regex/regex.ts";
import { shown } from "../../kind/data-files.ts";

export interface SchemaError {
  /** The path to the invalid value. */
  key: (string | number)[];
  /** The property of that value that caused the error, if there is one. */
  property?: string;
  problem: string;
}

/** In real schemas, some patterns are valid only with the `u` flag, and others only without it. */
function schemaRegex(pattern: string): RegExp {
  try {
    return compileRegex(pattern, "u", { dialect: "javascript" });
  } catch {
    return compileRegex(pattern, "", { dialect: "javascript" });
  }
}

const OPTIONS: Options = {
  allErrors: true,
  strict: false,
  logger: false,
  // Validating against the meta-schema takes longer than everything else. Compiling rejects a broken schema
  // anyway.
  validateSchema: false,
  ownProperties: true,
  code: { regExp: Object.assign(schemaRegex, { code: "schemaRegex" }) },
};

/** From draft 2019 on, `format` is only an annotation, and is not validated. */
function validatorFor(schema: unknown) {
  const draft = isRecord(schema) && typeof schema.$schema === "string" ? schema.$schema : "";
  if (draft.includes("draft-04")) return addFormats(new AjvDraft4(OPTIONS));
  if (/draft-0[67]/.test(draft)) return addFormats(new Ajv(OPTIONS));
  // If no draft is named, an array under `items` shows that the schema is older than 2020-12.
  const isOlder = draft.includes("2019") || (draft === "" && JSON.stringify(schema).includes('"items":['));
  return isOlder ? new Ajv2019(OPTIONS) : new Ajv2020(OPTIONS);
}

/** Throws if the schema is unusable. Nothing is fetched. */
export function compileSchema(schema: unknown): (data: unknown) => SchemaError[] {
  if (isRecord(schema) && schema.$async) throw new Error("`$async` is not JSON Schema");
  const validate = validatorFor(schema).compile(schema as AnySchema);
  return (data) => (validate(data) ? [] : outermost(validate.errors ?? []).map(describe));
}

/** Ajv lists the errors of each branch before a failed `anyOf`. Keep only the `anyOf` error itself. */
function outermost(errors: ErrorObject[]): ErrorObject[] {
  const kept: ErrorObject[] = [];
  for (const error of errors) {
    if (["anyOf", "oneOf", "contains", "propertyNames"].includes(error.keyword)) {
      while (kept.length > 0 && isBranchOf(error, kept.at(-1)!)) kept.pop();
    }
    if (error.keyword !== "if") kept.push(error);
  }
  return kept;
}

function isBranchOf(outer: ErrorObject, inner: ErrorObject): boolean {
  if (!`${inner.instancePath}/`.startsWith(`${outer.instancePath}/`)) return false;
  // For an error inside a `$ref`, `schemaPath` starts at the definition, not at the `anyOf`.
  const definition = ({ schemaPath }: ErrorObject) =>
    /^#\/(?:\$defs|definitions)\/[^/]+/.exec(schemaPath)?.[0];
  return inner.schemaPath.startsWith(`${outer.schemaPath}/`) || definition(inner) !== definition(outer);
}

function describe({ instancePath, params, keyword, message = "is not valid" }: ErrorObject): SchemaError {
  const key = instancePath
    .split("/")
    .slice(1)
    .map((part) =>
      /^(?:0|[1-9]\d*)$/.test(part) ? Number(part) : part.replaceAll("~1", "/").replaceAll("~0", "~"),
    );
  const property = (params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName) as
    | string
    | undefined;
  if (property !== undefined)
    return { key, property, problem: `may not have the property ${shown(property)}` };
  if (keyword === "enum") return { key, problem: `must be one of ${shown(params.allowedValues)}` };
  if (keyword === "const") return { key, problem: `must be ${shown(params.allowedValue)}` };
  return { key, problem: message.replace("NOT", "not") };
}
