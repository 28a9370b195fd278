// The paths of a script that its facts give without the parser. The markup of a component is not covered.
import type { FileFacts } from "../../../file-facts.ts";
import { NO_PATHS, type WrittenPaths } from "../../../reference.ts";

/** The loads of a script, or undefined if they take `pathsInScript`. `text` is called only for a doc comment. */
export function loadsIn(_path: string, facts: FileFacts, _text: () => string): WrittenPaths | undefined {
  return facts.calls?.length === 0 ? NO_PATHS : undefined;
}

/** The same for the paths of every strength. Most scripts have none, and then it gives `NO_PATHS`. */
export function pathsIn(path: string, facts: FileFacts, text: () => string): WrittenPaths | undefined {
  return facts.mayLink || facts.declaredModules.length > 0 ? undefined : loadsIn(path, facts, text);
}
