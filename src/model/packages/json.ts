import { parse, type ParseError } from "jsonc-parser";
import { getOrCreate, isRecord, nestsDeeper } from "../../support/collections.ts";
import { parseIni } from "../../support/documents/ini.ts";
import { parseToml } from "../../support/documents/toml.ts";
import { TOO_DEEP } from "../../support/documents/tree.ts";
import { parseYaml } from "../../support/documents/yaml.ts";
import { UserError } from "../../support/errors.ts";
import { describeJsonError } from "../../support/json-errors.ts";
import { LIMITS } from "../../support/limits.ts";
import { LineIndex } from "../../support/positions.ts";
import { perFile } from "../project/derivation.ts";
import type { Project } from "../project/project.ts";
import type { Manifest } from "./package.ts";

const parsed = perFile<Manifest>();

/** A file outside the tree is not cached, because espalier is not told when such a file is edited. */
function once(project: Project, path: string, read: () => Manifest): Manifest {
  return project.tree.hasFile(path) ? getOrCreate(project.derive(parsed), path, read) : read();
}

/**
 * Reads JSON with comments and trailing commas. An invalid file gives a notice, and the data that could be recovered.
 */
export function readJsonObject(project: Project, path: string): Manifest {
  return once(project, path, () => parseJsonObject(project, path));
}

export function readIfThere(project: Project, path: string): Manifest {
  return project.tree.hasFile(path) ? readJsonObject(project, path) : {};
}

/** A broken file gives a notice that starts with `problem`. */
export function readYamlObject(project: Project, path: string, problem: string): Manifest {
  return once(project, path, () => {
    try {
      const value = parseYaml(path, project.text(path) ?? "").data;
      return isRecord(value) ? value : {};
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      project.notice({ path, line: error.location?.line, message: `${problem}: ${error.problem}` });
      return {};
    }
  });
}

/** A broken file gives a notice with its line, and no data. */
export function readTomlObject(project: Project, path: string): Manifest {
  return once(project, path, () => {
    try {
      return parseToml(path, project.text(path) ?? "").data as Manifest;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const message = `${error.problem}. Imports that depend on this file may not resolve`;
      project.notice({ path, line: error.location?.line, message });
      return {};
    }
  });
}

/**
 * Keyed by section and then by key. An invalid file gives a notice with the line, and the data that could be recovered.
 */
export function readIniObject(project: Project, path: string): Manifest {
  return once(project, path, () => {
    const { sections, badLine: line } = parseIni(project.text(path) ?? "");
    if (line !== undefined) {
      const message = "this line is not valid INI, so imports that depend on this file may not resolve";
      project.notice({ path, line, message });
    }
    return Object.fromEntries(
      Array.from(sections, ([name, { values }]) => [
        name,
        Object.fromEntries(Array.from(values, ([key, { text }]) => [key, text])),
      ]),
    );
  });
}

function parseJsonObject(project: Project, path: string): Manifest {
  const text = project.text(path) ?? "";
  const complain = (problem: string, offset: number): void => {
    const { line } = new LineIndex(text).position(offset);
    project.notice({ path, line, message: `${problem}, so imports that depend on it may not resolve` });
  };

  // Much of our code walks data recursively, so a value that is nested too deeply is dropped.
  const shallow = (data: Manifest): Manifest => {
    if (!nestsDeeper(data, LIMITS.configDepth)) return data;
    complain(`a part of the file was skipped (${TOO_DEEP})`, 0);
    return Object.fromEntries(
      Object.entries(data).filter(([, part]) => !nestsDeeper(part, LIMITS.configDepth - 1)),
    );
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
      return isRecord(value) ? shallow(value) : {};
    }
  }
  if (isRecord(value)) return shallow(value);
  complain("the file does not contain a JSON object", 0);
  return {};
}

/** The strings in a value that should be a string or a list of them. */
export function strings(value: unknown): string[] {
  return (Array.isArray(value) ? (value as unknown[]) : [value]).filter((item) => typeof item === "string");
}
