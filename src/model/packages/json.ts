import { parse, type ParseError } from "jsonc-parser";
import type { Project } from "../project/project.ts";
import { isRecord } from "../../support/collections.ts";
import { describeJsonError } from "../../support/json-errors.ts";
import { LineIndex } from "../../support/positions.ts";

/** Reads JSON with comments and trailing commas. A broken file gives a notice and whatever can be made of it. */
export function readJsonObject(project: Project, path: string): Record<string, unknown> {
  const text = project.text(path) ?? "";
  const complain = (problem: string, offset: number): void => {
    const { line } = new LineIndex(text).position(offset);
    project.notice({ path, line, message: `${problem}, so imports that depend on it may not resolve` });
  };

  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    try {
      value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
    } catch {
      // Nested too deeply for the parser; reported below as not being an object.
    }
    const [first] = errors;
    if (first) {
      complain(`the file is not valid JSON (${describeJsonError(first)})`, first.offset);
      return isRecord(value) ? value : {};
    }
  }
  if (isRecord(value)) return value;
  complain("the file does not hold a JSON object", 0);
  return {};
}

/** The strings in a value that should be a string or a list of them. */
export function strings(value: unknown): string[] {
  return (Array.isArray(value) ? (value as unknown[]) : [value]).filter((item) => typeof item === "string");
}
