import type { ScannedImport } from "../../../import.ts";
import { readScriptText } from "../read-script.ts";

/** The imports of a text that is not a file of the project, in order. */
export function scanImports(path: string, text: string): ScannedImport[] {
  return readScriptText(path, text).imports;
}
