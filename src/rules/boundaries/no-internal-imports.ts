import * as v from "valibot";
import { matchGlobs } from "../../support/patterns/glob.ts";
import { groupsOption, ungrouping } from "../../analysis/groups.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, folderGlobs, globs, regex } from "../../kind/options.ts";
import { exemptions, importRestriction, ImportRule } from "../../analysis/boundaries/evaluator.ts";
import { ModuleBoundary, type ModuleOptions } from "../../analysis/boundaries/module-boundary.ts";
import { exactPattern, PatternIndex } from "../../support/patterns/path-pattern.ts";
import { withoutContents } from "../../support/patterns/folder-glob.ts";
import { INDEX_NAMES } from "../../model/project/roles.ts";

export default defineKind({
  summary: "Code outside a module imports it only through its entry file.",
  core: true,
  why:
    "Every file that outside code imports becomes part of a module's API. If the entry file is the only way in, you can rearrange the " +
    "module without changing the code that uses it.",
  description:
    "If one module is inside another, outside code must use the entry file of the outermost module that the importer is not in. Files that " +
    "a workspace package lists in its `exports` are public.\n\n" +
    "The fix changes the import to the entry file, if the entry file exports the same things. With `--unsafe`, the fix also adds missing " +
    "exports, and creates a missing entry file. The fix is never applied if it would create a cycle.",
  paths: "optional",
  options: {
    modules: described(
      "The folders that are modules. By default, every folder that has an index file.",
      v.optional(folderGlobs),
    ),
    index_pattern: described(
      "A regular expression for the name of an entry file. By default, `index` with a JavaScript or TypeScript extension.",
      v.optional(regex),
    ),
    public: described(
      "More files that outside code may import, as globs relative to the module's folder.",
      v.optional(globs),
    ),
    to: described("Check only the imports of these files.", v.optional(globs)),
    groups: groupsOption,
    ...exemptions,
  },
  examples: [
    {
      rule: { modules: "src/features/*" },
      good: {
        "src/main.ts": 'import { total } from "./features/cart";\n',
        "src/features/cart/index.ts": 'export { total } from "./lines";\n',
        "src/features/cart/lines.ts": "export const total = 0;\n",
      },
      bad: {
        "src/main.ts": 'import { total } from "./features/cart/lines";\n',
        "src/features/cart/index.ts": 'export { total } from "./lines";\n',
        "src/features/cart/lines.ts": "export const total = 0;\n",
      },
    },
  ],
  prepare(options) {
    const written = options.modules?.map(withoutContents) ?? [];
    const excluded = written.filter((glob) => glob.startsWith("!"));
    const included = written.filter((glob) => !glob.startsWith("!"));
    const entries = included.map((glob) => ({ pattern: exactPattern(glob) }));
    const compiled: ModuleOptions = {
      named: entries.length > 0 ? { entries, index: new PatternIndex(entries) } : undefined,
      mayBeModule: matchGlobs(["**", ...excluded]),
      // Without `modules`, the pattern decides which folders are modules, so the default pattern is stricter.
      indexPattern: options.index_pattern ?? (entries.length > 0 ? INDEX_NAMES.source : INDEX_NAMES.implicit),
      isPublic: options.public && matchGlobs(options.public),
      judged: options.to && { globs: options.to, test: matchGlobs(options.to) },
    };
    return new ImportRule(
      options,
      (tree) => new ModuleBoundary(compiled, tree, ungrouping(options.groups, tree)),
    );
  },
  ...importRestriction,
});
