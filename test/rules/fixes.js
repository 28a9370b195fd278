import { checkWorkspace } from "../../src/engine/check.ts";
import { open } from "../helpers.js";

/** What the fixes that a rule offers would do, by path: the new bytes, null for a deletion, or why not. */
export async function offeredFixes(tree, rule, encoding = "utf8") {
  const workspace = await open(tree, rule);
  const outcome = {};
  for (const finding of (await checkWorkspace(workspace)).outcomes[0].findings) {
    const fix = await finding.fix?.();
    if (!fix) continue;
    if ("declined" in fix) {
      outcome[finding.path ?? "."] = fix;
      continue;
    }
    const after = workspace.project.withChanges(fix.changes);
    for (const { path } of fix.changes) {
      const content = after.tree.hasFile(path) ? after.bytes(path).toString(encoding) : null;
      outcome[path] = fix.unsafe ? { unsafe: content } : content;
    }
  }
  return outcome;
}
