import { isAbsolute } from "node:path";
import { pathFrom } from "../native-paths.ts";

/**
 * The path of a document relative to a folder. A document that is not a file, such as `espalier:node`, keeps its name.
 */
export function shownPath(file: string, folder: string): string {
  return isAbsolute(file) ? pathFrom(folder, file) : file;
}
