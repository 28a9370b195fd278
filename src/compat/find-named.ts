import { join } from "node:path";
import type { ForeignFormat } from "./translator.ts";

/** The `find` of a tool that reads the first of some file names. */
export function findNamed(...candidates: string[]): ForeignFormat["find"] {
  return (folder, names) => {
    const name = candidates.find((candidate) => names.has(candidate));
    return name && join(folder, name);
  };
}
