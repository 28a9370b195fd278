// Apart from paths.ts, which the browser page uses too.
import { relative } from "node:path";
import { toSlashes } from "./paths.ts";

/** The way between two of the system's paths, as we write paths: with `/`, and "" for the same place. */
export function pathFrom(folder: string, target: string): string {
  return toSlashes(relative(folder, target));
}
