import * as v from "valibot";
import { BAN_HELP, BanBoundary, targetName } from "../../analysis/boundaries/ban-boundary.ts";
import { contextOf } from "../../kind/boundary.ts";
import {
  exemptions,
  identityOf,
  importRestriction,
  ImportRule,
} from "../../analysis/boundaries/evaluator.ts";
import { chainsFrom } from "../../analysis/imports/chains.ts";
import { graphOption, graphView } from "../../analysis/imports/graph-view.ts";
import {
  compileMatch,
  type ImportMatch,
  matchOptions,
  matchSchema,
  readsMoreThanNames,
} from "../../analysis/imports/match.ts";
import { plainFilePatterns } from "../../analysis/imports/pattern-lists.ts";
import { atImport } from "../../kind/edges.ts";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";

/** `chainEnd` is set for a transitive ban. */
type Prepared = ImportRule & { chainEnd?: ImportMatch };

export default defineKind({
  summary: "Some files may not import certain other files or packages.",
  core: true,
  why: "Some dependencies are wrong wherever they appear, such as a database driver in the UI or a test helper in shipped code. They are one line each, and easy to miss in review.",
  description:
    "Both sides are globs or `regex:PATTERN`, and one that starts with `!` makes an exception. `to` also takes " +
    "`pkg:NAME` for a package with its subpaths, and `node:NAME` for a built-in. It can quote what `from` captures, " +
    "as `${name}` or `$1`. An import is forbidden if it meets every condition.",
  paths: "optional",
  options: {
    ...matchOptions,
    except: described(
      "Imports that are allowed after all, each described by `from`, `to` and the other conditions.",
      v.optional(v.array(matchSchema), []),
    ),
    transitive: described(
      "A chain of imports of any length is forbidden too.",
      v.optional(v.boolean(), false),
    ),
    ...exemptions,
    ...graphOption,
  },
  examples: [
    {
      rule: { from: "src/ui/**", to: ["src/db/**", "pkg:pg"], type_imports: "allow" },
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
        "Say which imports are forbidden, by `to`, `imports`, `names` or `except`.",
      );
    const banned = compileMatch(options, place);
    const exceptions = except.map((written, index) =>
      compileMatch(written, place.at("except", index), options),
    );
    const match: ImportMatch = {
      mayStartAt: banned.mayStartAt,
      test: (...asked) => banned.test(...asked) && !exceptions.some((exception) => exception.test(...asked)),
      variantOf: (file) => (exceptions.length > 0 ? file : banned.variantOf(file)),
    };
    const patterns = [...new Set([...plainFilePatterns(options.from), ...plainFilePatterns(to)])];
    const rule = new ImportRule(options, (tree) => new BanBoundary({ match, patterns }, tree));
    return options.transitive ? Object.assign(rule, { chainEnd: match }) : rule;
  },
  covers: (path, { project, options }) => options.on(project.tree).boundary.hasPolicyFor!(path),
  judgesEveryLanguage: true,
  ...importRestriction,
  capabilitiesOf: (options) => ({
    byImporter:
      !options.transitive && !options.graph && ![options, ...options.except].some(readsMoreThanNames),
    keptByChanged: options.transitive ? "all" : undefined,
  }),
  check: (context: Context<Prepared>) =>
    context.options.chainEnd
      ? checkChains(context, context.options.chainEnd)
      : importRestriction.check(context),
});

function checkChains(context: Context<Prepared>, match: ImportMatch): Finding[] {
  const { project, options, selects } = context;
  const view = graphView(project, options.graph);
  const evaluator = options.on(project.tree);
  for (const part of evaluator.unmatched) context.matchedNothing(part);
  const starts = view.files.filter((file) => selects(file) && match.mayStartAt(file) && view.shows(file));
  return chainsFrom(starts, match, view, (edge) => !evaluator.exemptionOf(edge)).map((chain) => {
    const [first, last] = [chain[0]!, chain.at(-1)!];
    const way = chain.slice(1).map(({ from }) => from);
    return {
      ...atImport(first),
      message: `\`${first.from}\` may not lead to ${targetName(last)}${way.length > 0 ? `, as it does through ${way.join(" -> ")}` : ""}`,
      help: way.length > 0 ? "Remove one import of the chain." : BAN_HELP,
      context: contextOf({ ...last, from: first.from }),
      identity: identityOf(last),
    };
  });
}
