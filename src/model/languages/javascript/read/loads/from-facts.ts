// The paths that can be found from the facts of a script, without the parser. The markup of a component is not covered.
import type { FileFacts } from "../../../file-facts.ts";
import { type ComputedPath, type FoundReference, NO_PATHS, type WrittenPaths } from "../../../reference.ts";
import { COMPONENT_KEYS, IMPORT_SCRIPTS, OWN_URL, referenceOf, sortOfCallee, sortOfKey } from "./callees.ts";
import { pathsInComments } from "./comments.ts";
import { builtPath } from "./computed.ts";
import { pathFromOwnFolder } from "./path-expression.ts";

/**
 * The loads of a script, or undefined if `pathsInScript` is needed. `text` is called only if there is a doc comment.
 */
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
    // The parser is needed if a module's name is computed, or if the URL of the file's own folder starts a longer path.
    if (argument === undefined ? sort.syntax === undefined : isFromOwnFile && /^[./]*$/.test(argument))
      return undefined;
    if (argument !== undefined) references.push(...referenceOf(argument, call, sort));
  }
  const documented = docComments.length > 0 ? pathsInComments(text(), docComments) : [];
  if (references.length + documented.length + computed.length === 0) return NO_PATHS;
  return { references: [...references, ...documented], computed };
}

/** Like `loadsIn`, but for paths of every strength. Most scripts have none, and get `NO_PATHS`. */
export function pathsIn(facts: FileFacts, text: () => string): WrittenPaths | undefined {
  return facts.mayLink || facts.declaredModules.length > 0 ? undefined : loadsIn(facts, text);
}
