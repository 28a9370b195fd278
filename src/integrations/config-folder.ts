import { isEmpty, searchUpward } from "../config/discover.ts";

/** The root that `espalier check` would find from a folder. Undefined if there is no config. */
export function configFolder(start: string): string | undefined {
  const found = searchUpward(start);
  return isEmpty(found) ? undefined : found.root;
}
