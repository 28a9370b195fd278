import { join } from "node:path";
import type { ForeignFormat } from "./translator.ts";

/** Creates `find` for a tool that reads the first of these files that exists. */
export function findNamed(...candidates: string[]): ForeignFormat["find"] {
  return (folder, names) => {
    const name = candidates.find((candidate) => names.has(candidate));
    return name && join(folder, name);
  };
}
