import { nestsDeeper } from "../support/collections.ts";
import type { Document } from "../support/documents/place.ts";
import { UserError } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { shortened } from "./contents.ts";
import type { Finding } from "./finding.ts";

export type Format = "json" | "yaml" | "toml";

/** For a file that does not parse, the result is a finding that reports the error. */
export type DataParser = (path: string, text: string) => Document | Finding;

const PARSERS: Record<Format, () => Promise<(file: string, text: string) => Document>> = {
  yaml: async () => (await import("../support/documents/yaml.ts")).parseYaml,
  toml: async () => (await import("../support/documents/toml.ts")).parseToml,
  async json() {
    const { parseJson } = await import("../support/documents/json.ts");
    return (file, text) => {
      if (text.trim() === "") throw new UserError("this is not valid JSON: the file is empty");
      // The built-in parser is many times faster, but it supports neither comments nor positions.
      const data = strictJson(text);
      if (data === undefined || nestsDeeper(data, LIMITS.configDepth)) return parseJson(file, text);
      let located: Document | undefined;
      return { file, data, locate: (key) => (located ??= parseJson(file, text)).locate(key) };
    };
  },
};

export function strictJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export async function loadParser(format: Format): Promise<DataParser> {
  const parse = await PARSERS[format]();
  return (path, text) => {
    try {
      return parse(path, text);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const {
        problem: message,
        location,
        help = "Correct the syntax, so that the file can be checked.",
      } = error;
      return { path, line: location?.line, column: location?.column, message, help, keepMessage: true };
    }
  };
}

/** A value as JSON, cut to fit in a message. */
export function shown(value: unknown): string {
  return shortened(typeof value === "number" ? String(value) : JSON.stringify(value));
}

/** The JSONPath of one value. */
export function pathOf(key: readonly (string | number)[]): string {
  const step = (part: string | number): string =>
    typeof part === "string" && /^[A-Za-z_]\w*$/.test(part) ? `.${part}` : `[${JSON.stringify(part)}]`;
  return `$${key.map(step).join("")}`;
}
