// How a TypeScript file uses the names that it imports, which decides what the compiler keeps of an import.
import type { Program } from "@oxc-project/types";
import { analyseScopes, closest, type Occurrence, type Place } from "./scopes.ts";

export interface NameUses {
  readonly asValues: readonly string[];
  readonly asTypes: readonly string[];
  /** As in `export { Name }`, which is a use as a value only if `Name` is a value. */
  readonly exported: readonly string[];
  /** The types that `emitDecoratorMetadata` turns into values, if they are classes. */
  readonly inMetadata: readonly string[];
}

export function nameUses(program: Program): NameUses {
  const imported = [...analyseScopes(program.body).bindings].filter(([, { declarations }]) =>
    declarations.some(({ statement }) => /^(?:Import|TSImportEquals)Declaration$/.test(statement.type)),
  );
  const used = (test: (reference: Occurrence) => boolean): string[] =>
    imported.filter(([, { references }]) => references.some(test)).map(([name]) => name);
  return {
    asValues: used(({ isInType, action }) => !isInType && action !== "export"),
    asTypes: used(({ isInType }) => isInType),
    exported: used(({ isInType, action }) => !isInType && action === "export"),
    inMetadata: used((reference) => reference.isInType && isInMetadata(reference)),
  };
}

/** Metadata contains `Promise` for `Promise<User>`, and may contain `User` for `User | null`. */
const OUTER_TYPE =
  /^(?:TS(?:QualifiedName|TypeReference|UnionType|TypeAnnotation|ParameterProperty)|Identifier)$/;
const PARAMETER = /Pattern$|^RestElement$|^FunctionExpression$/;

function isInMetadata(reference: Place): boolean {
  const owner = closest(reference, ({ node }) => !OUTER_TYPE.test(node.type) && !PARAMETER.test(node.type));
  const [member, holder] = [owner?.node, owner?.parent?.parent?.node];
  if (!member || !holder || !("decorators" in member) || !("superClass" in holder)) return false;
  if (member.decorators?.length) return true;
  if (member.type !== "MethodDefinition") return false;
  return (
    (member.kind === "constructor" && holder.decorators.length > 0) ||
    member.value.params.some((parameter) => parameter.decorators?.length)
  );
}
