import * as v from "valibot";
import { type Contents, readAnywhere, readInsideRoot } from "../../model/project/on-disk.ts";
import type { Project } from "../../model/project/project.ts";
import { validate as validateOption } from "../../support/documents/validate.ts";
import { decode } from "../../support/encoding.ts";
import { describeError } from "../../support/errors.ts";
import { extname, leavesRoot } from "../../support/paths.ts";
import { focusedFiles } from "../../kind/selected-texts.ts";
import type { Finding } from "../../kind/finding.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, projectPath } from "../../kind/options.ts";
import { type Format, loadParser, pathOf } from "../../kind/data-files.ts";
import type { SchemaError } from "./json-schema.ts";

const FORMATS = new Map<string, Format>([
  ["json", "json"],
  ["jsonc", "json"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
]);

const formatOf = (path: string): Format | undefined => FORMATS.get(extname(path).slice(1).toLowerCase());

type Validate = (data: unknown) => SchemaError[];

export default defineKind({
  summary: "Each JSON, YAML or TOML file is valid against a JSON Schema.",
  why: "A misspelled key or a value of the wrong type in a config file is often ignored without an error, or is found only when the service starts.",
  description:
    "Drafts 4 to 2020-12 are supported, and `$schema` selects the draft. A `$ref` cannot point to another file.",
  paths: "required",
  keptByChanged: "touched",
  options: {
    schema_path: described(
      "The path of the schema file, relative to the root. A path outside the root needs `allow_out_of_root`.",
      v.string(),
    ),
    format: described(
      "The format of the files. By default, it is detected from the extension.",
      v.optional(v.picklist(["json", "yaml", "yml", "toml"])),
    ),
  },
  examples: [
    {
      rule: { paths: "services/*.yml", schema_path: "service.schema.json" },
      good: { "service.schema.json": '{ "required": ["owner"] }\n', "services/cart.yml": "owner: shop\n" },
      bad: { "service.schema.json": '{ "required": ["owner"] }\n', "services/cart.yml": "port: 80\n" },
    },
  ],
  prepare: (options, { mayLeaveRoot, place }) =>
    mayLeaveRoot && leavesRoot(options.schema_path)
      ? options
      : {
          ...options,
          schema_path: validateOption(projectPath, options.schema_path, place.at("schema_path")),
        },
  async check(context) {
    const { project, options, rule } = context;
    const read = rule.mayLeaveRoot ? readAnywhere : readInsideRoot;
    const validate = await loadSchema(options.schema_path, read(project, options.schema_path));
    if (typeof validate === "string") {
      // This finding has no path, so a baseline identifies it by its message. Do not reword the message.
      const message = `the schema ${options.schema_path} cannot be used: ${validate}`;
      return [{ message, help: "Correct the schema, or the rule's `schema_path`.", keepMessage: true }];
    }
    const findings: Finding[][] = [];
    for (const path of focusedFiles(context)) {
      const format = options.format ? FORMATS.get(options.format) : formatOf(path);
      findings.push(await checkData(project, path, format, validate));
    }
    return findings.flat();
  },
});

/** Returns the validator, or a string that says why the schema cannot be used. */
async function loadSchema(path: string, source: Contents): Promise<Validate | string> {
  if ("problem" in source) return source.problem;
  const schema = (await loadParser(formatOf(path) ?? "json"))(path, decode(source.bytes));
  if ("message" in schema) return `it does not parse${schema.line ? `, at line ${schema.line}` : ""}`;
  const { compileSchema } = await import("./json-schema.ts");
  try {
    return compileSchema(schema.data);
  } catch (error) {
    return describeError(error);
  }
}

async function checkData(
  project: Project,
  path: string,
  format: Format | undefined,
  validate: Validate,
): Promise<Finding[]> {
  if (!format) {
    const message = "the format (JSON, YAML or TOML) cannot be detected from this file's extension";
    return [{ path, message, help: "Set the rule's `format`.", keepMessage: true }];
  }
  const bytes = project.bytes(path);
  if (!bytes) return [];
  const document = (await loadParser(format))(path, decode(bytes));
  if ("message" in document) return [document];
  return validate(document.data).map(({ key, property, problem }) => ({
    path,
    ...document.locate(property === undefined ? key : [...key, property]),
    message: `${key.length === 0 ? "the document" : pathOf(key)} ${problem}`,
    help: "Change the file to match the schema.",
    identity: { subject: `${pathOf(key)} ${problem}` },
  }));
}
