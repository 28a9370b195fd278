import { readFileSync } from "node:fs";
import { decode } from "../support/encoding.ts";
import { describeError, UserError } from "../support/errors.ts";
import type { Document } from "./place.ts";
import { parseYaml } from "./yaml.ts";

/** Reads a config file in any encoding. The name picks the syntax; a name that does not tell means YAML. */
export async function readDocument(file: string): Promise<Document> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    throw new UserError(`the file could not be read: ${describeError(cause)}`, { location: { file }, cause });
  }
  return parseDocument(file, decode(bytes));
}

export async function parseDocument(file: string, text: string): Promise<Document> {
  return parseYaml(file, text);
}
