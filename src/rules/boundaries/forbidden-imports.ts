import * as v from "valibot";
import { BanBoundary } from "../../analysis/boundaries/ban-boundary.ts";
import { bannedChains, type ChainBan } from "../../analysis/boundaries/ban-chains.ts";
import { exemptions, importRestriction, ImportRule } from "../../analysis/boundaries/evaluator.ts";
import { graphOption } from "../../analysis/imports/graph-view.ts";
import { IgnoredImports, ignoreOptions } from "../../analysis/imports/ignored-imports.ts";
import {
  compileMatch,
  type ImportMatch,
  matchOptions,
  matchSchema,
  readsMoreThanNames,
} from "../../analysis/imports/match.ts";
import { plainFilePatterns } from "../../analysis/imports/pattern-lists.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described, folderGlobs } from "../../kind/options.ts";
import { isWithin } from "../../support/paths.ts";
import { innermostFolder } from "../../support/patterns/folder-glob.ts";
import { matchGlobs } from "../../support/patterns/glob.ts";

/** `chains` is set if the rule has `transitive: true`. */
type Prepared = ImportRule & { chains?: ChainBan };

export default defineKind({
  summary: "Some files may not import certain other files or packages.",
  core: true,
  why:
    "Some imports are always wrong, such as a database driver in the UI, or a test helper in production code. Such an import is only one " +
    "line, so it is easy to miss in a review.",
  description:
    "An import is forbidden if it matches every option that you set.\n\n" +
    "`from` and `to` take globs or `regex:PATTERN`. A pattern that starts with `!` is an exception. `to` also takes `pkg:NAME` for a " +
    "package and its subpaths, and `node:NAME` for a built-in module. In `to`, `${name}` or `$1` stands for the text that `from` captured.",
  paths: "optional",
  options: {
    ...matchOptions,
    except: described(
      "Exceptions: imports that stay allowed. Describe each exception with `from`, `to` and the other conditions of this kind.",
      v.optional(v.array(matchSchema), []),
    ),
    transitive: described(
      "Also forbid indirect imports, through any number of other files.",
      v.optional(v.boolean(), false),
    ),
    modules: described(
      "Each matching folder or file is a module, and a module may always import its own files. With `transitive`, a chain of imports is " +
        "reported only at the import that leaves the module.",
      v.optional(folderGlobs),
    ),
    ...exemptions,
    ...ignoreOptions,
    ...graphOption,
  },
  examples: [
    {
      rule: { from: "src/ui/**", to: ["src/db/**", "pkg:pg"], type_imports: "ignore" },
      good: {
        "src/ui/table.ts": 'import type { Row } from "../db/rows";\n',
        "src/db/rows.ts": 'import "pg";\nexport type Row = object;\n',
      },
      bad: {
        "src/ui/table.ts": 'import { query } from "../db/rows";\n',
        "src/db/rows.ts": "export const query = 1;\n",
      },
    },
    {
      rule: { from: "src/**", imports: ["dev", "undeclared", "!type-only"] },
      good: {
        "package.json": '{ "devDependencies": { "vitest": "4" } }\n',
        "src/app.ts": 'import type { Mock } from "vitest";\n',
      },
      bad: {
        "package.json": '{ "devDependencies": { "vitest": "4" } }\n',
        "src/app.ts": 'import { vi } from "vitest";\n',
      },
    },
  ],
  prepare(options, { place }): Prepared {
    const { to, imports, names, specifiers, licenses, except } = options;
    if (except.length === 0 && [to, imports, names, specifiers, licenses].every((each) => each === undefined))
      throw place.error(
        "`to` is missing",
        "Say which imports are forbidden with `to`, `imports`, `names` or `except`.",
      );
    const banned = compileMatch(options, place);
    const exceptions = except.map((written, index) =>
      compileMatch(written, place.at("except", index), options),
    );
    const moduleOf = options.modules && modulesOf(options.modules);
    const staysInModule: ImportMatch["test"] = ({ from, to }, _setting, origin = from) =>
      moduleOf !== undefined && to !== undefined && isWithin(to, moduleOf(origin));
    const match: ImportMatch = {
      mayStartAt: banned.mayStartAt,
      test: (...asked) =>
        banned.test(...asked) &&
        !staysInModule(...asked) &&
        !exceptions.some((exception) => exception.test(...asked)),
      variantOf: (file) => (exceptions.length > 0 ? file : banned.variantOf(file)),
    };
    const patterns = [...new Set([...plainFilePatterns(options.from), ...plainFilePatterns(to)])];
    const ignored = IgnoredImports.of(options, place);
    const rule = new ImportRule(
      { ...options, ignored },
      (tree) => new BanBoundary({ match, patterns }, tree),
    );
    return options.transitive ? Object.assign(rule, { chains: { match, moduleOf } }) : rule;
  },
  covers: (path, { project, options }) => options.on(project.tree).boundary.hasPolicyFor!(path),
  judgesEveryLanguage: true,
  ...importRestriction,
  capabilitiesOf: (options, { ignored }) => ({
    byImporter:
      !options.transitive &&
      !options.graph &&
      !ignored &&
      ![options, ...options.except].some(readsMoreThanNames),
    keptByChanged: options.transitive ? "all" : undefined,
  }),
  check: (context: Context<Prepared>) =>
    context.options.chains ? bannedChains(context, context.options.chains) : importRestriction.check(context),
});

/** A file that is in no module counts as a module by itself. */
function modulesOf(globs: readonly string[]): (file: string) => string {
  const [isModule, folderOf] = [matchGlobs(globs), innermostFolder(globs)];
  return (file) => (isModule(file) ? file : (folderOf(file) ?? file));
}
