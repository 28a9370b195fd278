import { JSONPathEnvironment, JSONPathError, type JSONValue } from "json-p3";
import { UserError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { searchTimer } from "../patterns/regex/guard.ts";

/** Declared here, so that the published types do not depend on the JSONPath library. */
export interface CompiledQuery {
  text: string;
  select(data: unknown, source: string): { value: unknown; location: (string | number)[] }[];
}

export function compileQuery(text: string): CompiledQuery {
  try {
    const query = new JSONPathEnvironment({ maxRecursionDepth: LIMITS.configDepth * 2 }).compile(text);
    // These two functions run regexes of their own.
    const timed = /(?:match|search)\s*\(/.test(text) ? searchTimer(text) : undefined;
    const select = (data: unknown) => query.query(data as JSONValue).nodes;
    return {
      text,
      select: (data: unknown, source: string) => timed?.(source, () => select(data)) ?? select(data),
    };
  } catch (cause) {
    if (!(cause instanceof JSONPathError)) throw cause;
    const hint = /\.\w+-\w/.test(text) ? "; write a key with a dash as `['a-b']`" : "";
    throw new UserError(`\`${text}\` is not a valid JSONPath: ${cause.message}${hint}`, { cause });
  }
}
