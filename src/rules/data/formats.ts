import type { Document } from "../../documents/place.ts";
import { UserError } from "../../support/errors.ts";
import type { Finding } from "../finding.ts";

export type Format = "json" | "yaml" | "toml";

/** A file that does not parse gives the finding that says so. */
export type DataParser = (path: string, text: string) => Document | Finding;

const PARSERS: Record<Format, () => Promise<(file: string, text: string) => Document>> = {
  yaml: async () => (await import("../../documents/yaml.ts")).parseYaml,
  toml: async () => (await import("./toml.ts")).parseToml,
  async json() {
    const { parseJson } = await import("../../documents/json.ts");
    return (file, text) => {
      if (text.trim() === "") throw new UserError("this is not valid JSON: the file is empty");
      let located: Document | undefined;
      try {
        // The built-in parser is many times faster, but knows neither comments nor positions.
        return {
          file,
          data: JSON.parse(text),
          locate: (key) => (located ??= parseJson(file, text)).locate(key),
        };
      } catch {
        return parseJson(file, text);
      }
    };
  },
};

export async function loadParser(format: Format): Promise<DataParser> {
  const parse = await PARSERS[format]();
  return (path, text) => {
    try {
      return parse(path, text);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const { problem, location, help = "Correct the syntax, so that the file can be checked." } = error;
      const message = problem.charAt(0).toUpperCase() + problem.slice(1);
      return { path, line: location?.line, column: location?.column, message, help, keepMessage: true };
    }
  };
}

/** A value as JSON, cut to fit in a message. */
export function shown(value: unknown): string {
  const characters = Array.from(
    (typeof value === "number" ? String(value) : JSON.stringify(value)).slice(0, 200),
  );
  return characters.length > 80 ? `${characters.slice(0, 79).join("")}…` : characters.join("");
}

/** The JSONPath of one value. */
export function pathOf(key: readonly (string | number)[]): string {
  const step = (part: string | number): string =>
    typeof part === "string" && /^[A-Za-z_]\w*$/.test(part) ? `.${part}` : `[${JSON.stringify(part)}]`;
  return `$${key.map(step).join("")}`;
}
