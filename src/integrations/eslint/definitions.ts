import type { LintRequest } from "./messages.ts";

type JsonSchema = Record<string, unknown>;

interface Definition {
  description: string;
  schema: JsonSchema;
  /** The options of a rule that was given none. */
  optionsFromSettings?: (settings: Record<string, unknown>) => LintRequest["options"];
}

const text = { type: "string" };
const flag = { type: "boolean" };
const texts = { type: "array", items: text };
const oneOrMany = { anyOf: [text, { ...texts, minItems: 1 }] };

function object(properties: Record<string, JsonSchema>, ...required: string[]): JsonSchema {
  return {
    type: "object",
    properties,
    additionalProperties: false,
    ...(required.length > 0 && { required }),
  };
}

function ofProjectStructure(name: string, description: string): Definition {
  return {
    description,
    // The translator validates these options itself, with better error messages.
    schema: { type: "object" },
    optionsFromSettings: (settings) => ({ configPath: settings[`project-structure/${name}-config-path`] }),
  };
}

export const definitions: Record<LintRequest["rule"], Definition> = {
  check: {
    description: "Report what `espalier check` finds in this file",
    schema: object({
      config: text,
      levels: { type: "array", items: { enum: ["error", "warning", "info"] } },
    }),
  },
  "no-internal-import": {
    description: "Require imports of a folder to go through its index file",
    schema: object({ indexFileRegex: text }),
  },
  "max-tsx-props": {
    description: "Limit the number of props that a React component takes",
    schema: object({ max: { type: "integer", minimum: 0 } }),
  },
  "file-composition": ofProjectStructure(
    "file-composition",
    "Limit what a file declares, under which names and in which order",
  ),
  "folder-structure": ofProjectStructure(
    "folder-structure",
    "Allow only the files and folders that a structure describes",
  ),
  "independent-modules": ofProjectStructure(
    "independent-modules",
    "Allow each module only the imports that it lists",
  ),
  "enforce-boundaries": {
    description: "Allow only the imports that a Stricture config allows",
    schema: object({
      configPath: text,
      inlineConfig: { type: "object" },
      baseUrl: text,
      checkDynamicImports: flag,
      reportUnusedRules: flag,
    }),
  },
  "no-restricted-paths": {
    description: "Forbid imports from one zone of files into another",
    schema: object({
      zones: {
        type: "array",
        items: object({ target: oneOrMany, from: oneOrMany, except: texts, message: text }, "target", "from"),
      },
      basePath: text,
    }),
  },
};
