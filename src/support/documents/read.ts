import { existsSync, readFileSync, statSync } from "node:fs";
import { decode, detectEncoding } from "../encoding.ts";
import { describeError, UserError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { guardRead } from "./confinement.ts";
import type { Document } from "./place.ts";
import { parseYaml } from "./yaml.ts";

interface ReadOptions {
  /** Refuse a file that would have to be run. */
  untrusted?: boolean;
  /** For a file whose name does not show its syntax. */
  syntax?: "yaml" | "json";
}

export function isModule(file: string): boolean {
  return /\.[cm]?[jt]s$/i.test(file);
}

/**
 * Reads a config file in any encoding. The file name decides the syntax, and the default is YAML. The data of a
 * JavaScript or TypeScript file is its default export.
 */
export async function readDocument(file: string, options: ReadOptions = {}): Promise<Document> {
  if (!isModule(file) || options.syntax) return parseDocument(file, readText(file), options);
  if (options.untrusted) refuseCode(file);
  return (await import("./module.ts")).moduleDocument(file, readText(file));
}

export function refuseCode(file: string): never {
  throw new UserError("this file is code, and espalier is not allowed to run it here", {
    location: { file },
    help: "Use YAML or JSON. espalier does not run code with --untrusted, or in a file that is loaded through `extends`.",
  });
}

export async function parseDocument(
  file: string,
  text: string,
  options: ReadOptions = {},
): Promise<Document> {
  const syntax = options.syntax ?? (/\.jsonc?$/i.test(file) ? "json" : "yaml");
  return syntax === "json" ? (await import("./json.ts")).parseJson(file, text) : parseYaml(file, text);
}

export function readText(file: string): string {
  guardRead(file);
  try {
    const stats = statSync(file);
    // Reading a pipe or a device might never end.
    if (!stats.isFile() && !stats.isDirectory()) throw new Error("it is not a regular file");
    if (stats.size > LIMITS.configBytes)
      throw new Error(`it is larger than ${LIMITS.configBytes / 2 ** 20} MiB`);
    return decode(readFileSync(file));
  } catch (cause) {
    throw new UserError(`the file could not be read: ${describeError(cause)}`, { location: { file }, cause });
  }
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** Whether a file that was read was decoded as Latin-1. That is a guess, because all old code pages look the same. */
export function isEncodingGuessed(file: string): boolean {
  return isFile(file) && detectEncoding(readFileSync(file)).name === "latin1";
}
