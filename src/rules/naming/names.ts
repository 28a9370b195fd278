import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import type { Tree } from "../../model/project/tree.ts";
import type { PathTest } from "../../support/patterns/glob.ts";
import { composed } from "../../support/patterns/name-case.ts";
import { ancestors, basename, dirname } from "../../support/paths.ts";
import { listed } from "../../support/text.ts";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { filesAndLinks, realFolders } from "../../analysis/names/entries.ts";
import { matchFolders, plainFolder } from "../../support/patterns/folder-glob.ts";
import { described, matchedAs, placeholdersOption } from "../../kind/options.ts";
import { type Choices, NameTable } from "../../analysis/names/name-table.ts";
import { type NameContext, surroundingsOf } from "../../support/patterns/name-references.ts";
import { type DictatedOption, dictatedOption, withoutDictated } from "../../analysis/names/dictated.ts";
import { renameFix, renameToOneOf } from "../../analysis/names/rename.ts";
import { respellings } from "../../analysis/names/respell.ts";

interface NamedFolders {
  glob: string;
  /** The folder's path, if the glob has no wildcards. */
  path: string | undefined;
  matches: PathTest;
  table: NameTable;
}

interface Options extends DictatedOption {
  folders: NamedFolders[];
}

const tableSchema = mapOf(v.union([v.string(), v.pipe(v.array(v.string()), v.nonEmpty())]));

export default defineKind({
  summary: "File and folder names follow conventions that you set for each folder and extension.",
  why: "Different folders often need different conventions, such as PascalCase for components and kebab-case for everything else. If no tool checks them, new files mix the conventions and names become hard to guess.",
  description:
    "Each file is checked against one table only: the table of the nearest listed folder above it. A " +
    "listed folder is checked against its own table. If several keys of `folders` match a folder, a " +
    "plain path wins over a glob, and a later glob wins over an earlier glob. A file name is split at " +
    "its first dot. For `cart.test.ts`, `.test.ts` selects the most specific key in the table, and the " +
    "patterns are tested against `cart`. In a key, `*` matches one part, as in `.*.ts`. A file that " +
    "matches no key is not checked. A symlink counts as a file.",
  paths: "optional",
  judgesNames: true,
  options: {
    folders: described(
      "A table for each folder or glob (`.` is the root). A key of the table is an extension, `.` " +
        "for files without an extension, or `/` for folders. A value is one or more name patterns, " +
        "as in `tree`, and one of them must match. `!` negates a pattern.",
      mapOf(matchedAs("name pattern", tableSchema), matchedAs("folder glob", v.string())),
    ),
    placeholders: placeholdersOption,
    ...dictatedOption,
  },
  fixes: renameFix,
  examples: [
    {
      rule: {
        folders: {
          ".": { "/": "{kebab-case}", ".ts": "{kebab-case}" },
          "src/components": { "/": ["components", "{PascalCase}"], ".tsx": ["{parent}", "index"] },
        },
      },
      good: { "src/main-menu.ts": "", "src/components/NavBar/NavBar.tsx": "" },
      bad: { "src/mainMenu.ts": "", "src/components/NavBar/Menu.tsx": "" },
    },
  ],
  prepare({ folders, placeholders, dictated_names }, { place }): Options {
    const named = Object.entries(folders).map(([glob, table]) => ({
      glob,
      path: plainFolder(glob),
      matches: place.at("folders", glob).blame(() => matchFolders(glob)),
      table: new NameTable(table, placeholders, place.at("folders", glob)),
    }));
    return { folders: named, dictated_names };
  },
  covers: (path, { options }) =>
    [path, ...ancestors(path)].some((folder) => options.folders.some(({ matches }) => matches(folder))),
  check(context) {
    const tables = assignTables(context.project.tree, context);
    return withoutDictated([...checkFolders(tables, context), ...checkFiles(tables, context)], context);
  },
});

type Tables = Map<string, NameTable | undefined>;

/** Maps each folder to the table that applies in it: its own table, or else its parent's. */
function assignTables(tree: Tree, context: Context<Options>): Tables {
  const byPath = new Map(context.options.folders.map((scope) => [scope.path, scope]));
  const byGlob = context.options.folders.filter(({ path }) => path === undefined).toReversed();
  const used = new Set<NamedFolders | undefined>();
  const tables: Tables = new Map();
  for (const folder of ["", ...realFolders(tree)]) {
    const own = byPath.get(composed(folder)) ?? byGlob.find(({ matches }) => matches(folder));
    tables.set(folder, own?.table ?? tables.get(dirname(folder)));
    used.add(own);
  }
  for (const scope of context.options.folders) {
    if (!used.has(scope) && !tree.folders.some(scope.matches))
      context.matchedNothing(`the folder \`${scope.glob}\``);
  }
  return tables;
}

function checkFolders(tables: Tables, context: Context<Options>): Finding[] {
  const findings: Finding[] = [];
  const { rootName } = surroundingsOf(context.project, "");
  for (const [path, table] of tables) {
    if (path === "" || !table?.forFolders || !context.selects(path)) continue;
    const self = composed(basename(path));
    const around = { folder: dirname(path), rootName, self };
    if (!table.forFolders.testAt(around)(self))
      findings.push(misnamed(path, "", table.forFolders, around, context));
  }
  return findings;
}

function checkFiles(tables: Tables, context: Context<Options>): Finding[] {
  const findings: Finding[] = [];
  const { rootName } = surroundingsOf(context.project, "");
  for (const path of filesAndLinks(context.project.tree)) {
    const start = path.lastIndexOf("/") + 1;
    const dot = path.indexOf(".", start);
    const folder = path.slice(0, Math.max(start - 1, 0));
    const suffix = dot < 0 ? "" : path.slice(dot);
    const choices = tables.get(folder)?.forSuffix(suffix);
    if (!choices) continue;
    const self = composed(path.slice(start, path.length - suffix.length));
    const around = { folder, rootName, self };
    if (choices.testAt(around)(self) || !context.selects(path)) continue;
    findings.push(misnamed(path, suffix, choices, around, context));
  }
  return findings;
}

function misnamed(
  path: string,
  suffix: string,
  choices: Choices,
  around: Required<NameContext>,
  context: Context<Options>,
): Finding {
  const accepts = (self: string): boolean => choices.testAt({ ...around, self })(self);
  const better = choices.negates ? [] : respellings(around.self, accepts, choices.expected(around));
  const names = better.map((stem) => stem + suffix);
  return {
    path,
    message: `the name \`${around.self}\` must be ${listed(choices.show(around), "or")}`,
    help: "Choose a name that the rule allows.",
    ...renameToOneOf(path, names, context),
  };
}
