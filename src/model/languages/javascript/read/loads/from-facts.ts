// The paths of a script that its facts give without the parser. The markup of a component is not covered.
import type { FileFacts } from "../../../file-facts.ts";
import { type ComputedPath, type FoundReference, NO_PATHS, type WrittenPaths } from "../../../reference.ts";
import { COMPONENT_KEYS, IMPORT_SCRIPTS, OWN_URL, referenceOf, sortOfCallee, sortOfKey } from "./callees.ts";
import { pathsInComments } from "./comments.ts";
import { builtPath } from "./computed.ts";
import { pathFromOwnFolder } from "./path-expression.ts";

/** The loads of a script, or undefined if they take `pathsInScript`. `text` is called only for a doc comment. */
export function loadsIn(facts: FileFacts, text: () => string): WrittenPaths | undefined {
  const { calls, docComments } = facts;
  if (!calls) return undefined;
  const references: FoundReference[] = [];
  const computed: ComputedPath[] = [];
  for (const call of calls) {
    const { callee, argument, isFromOwnFile } = call;
    if (callee.endsWith(IMPORT_SCRIPTS)) return undefined;
    if (isFromOwnFile && callee !== "URL") {
      const path = pathFromOwnFolder(callee, argument!);
      if (!path?.fromOwnFolder) return undefined;
      computed.push(builtPath(path, call.start));
      continue;
    }
    const isKey = COMPONENT_KEYS.includes(callee);
    const sort = isFromOwnFile ? OWN_URL : isKey ? sortOfKey(callee, argument ?? "") : sortOfCallee(callee);
    if (!sort) continue;
    // A module's name may be put together, and the URL of the file's own folder is the start of a path.
    if (argument === undefined ? sort.syntax === undefined : isFromOwnFile && /^[./]*$/.test(argument))
      return undefined;
    if (argument !== undefined) references.push(...referenceOf(argument, call, sort));
  }
  const documented = docComments.length > 0 ? pathsInComments(text(), docComments) : [];
  if (references.length + documented.length + computed.length === 0) return NO_PATHS;
  return { references: [...references, ...documented], computed };
}

/** The same for the paths of every strength. Most scripts have none, and then it gives `NO_PATHS`. */
export function pathsIn(facts: FileFacts, text: () => string): WrittenPaths | undefined {
  return facts.mayLink || facts.declaredModules.length > 0 ? undefined : loadsIn(facts, text);
}
