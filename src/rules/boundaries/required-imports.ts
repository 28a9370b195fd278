import * as v from "valibot";
import { chainsFrom } from "../../analysis/imports/chains.ts";
import { asImportOfItself, graphOption, graphView } from "../../analysis/imports/graph-view.ts";
import { compileMatch, importConditions } from "../../analysis/imports/match.ts";
import { filesSchema, targetsSchema } from "../../analysis/imports/pattern-lists.ts";
import { exemptionOptions, unlessExempt } from "../../kind/edges.ts";
import { defineKind } from "../../kind/kind.ts";
import { described } from "../../kind/options.ts";
import { isSource } from "../../model/languages/languages.ts";
import { listed } from "../../support/text.ts";

export default defineKind({
  summary: "Some files must import a certain file or package.",
  why: "Some files work correctly only with a certain import, such as a route that needs the authentication check. Nothing else fails when someone forgets that import.",
  description:
    "The patterns are the same as in `forbidden_imports`. A file that matches `to` is not checked.",
  paths: "optional",
  options: {
    from: described(
      "The files that need the import. By default, every source file.",
      v.optional(filesSchema),
    ),
    to: described(
      "The files or packages that are required. Each file must import at least one of them.",
      targetsSchema,
    ),
    ...importConditions,
    transitive: described(
      "An indirect import, through any number of other files, is enough.",
      v.optional(v.boolean(), false),
    ),
    ...exemptionOptions("deny"),
    ...graphOption,
  },
  examples: [
    {
      rule: { from: "src/routes/**", to: "src/auth.ts" },
      good: { "src/routes/orders.ts": 'import "../auth";\n', "src/auth.ts": "" },
      bad: { "src/routes/orders.ts": "export {};\n", "src/auth.ts": "" },
    },
  ],
  prepare: (options, { place }) => ({
    ...options,
    match: compileMatch(options, place),
    target: compileMatch({ from: options.from, to: options.to }, place),
  }),
  capabilitiesOf: ({ transitive }) => ({ keptByChanged: transitive ? "all" : undefined }),
  judgesEveryLanguage: true,
  importScope: ({ match }) => ({ includes: match.mayStartAt }),
  covers: (path, { options }) => options.match.mayStartAt(path),
  check(context) {
    const { project, options, selects } = context;
    const { match, target } = options;
    const view = graphView(project, options.graph);
    const counts = unlessExempt(options);
    const files = view.files.filter((file) => isSource(file) && selects(file) && match.mayStartAt(file));
    if (files.length === 0 && options.from) context.matchedNothing("`from`");
    const satisfied = new Set(
      options.transitive
        ? chainsFrom(files, match, view, counts).map(([first]) => first!.from)
        : files.filter((file) => view.importsOf(file).some((edge) => counts(edge) && match.test(edge, view))),
    );
    const wanted = listed(
      options.to.filter((each) => !each.startsWith("!")).map((each) => `\`${each}\``),
      "or",
    );
    return files
      .filter(
        (file) => !satisfied.has(file) && !target.test(asImportOfItself(file), view) && view.shows(file),
      )
      .map((path) => ({
        path,
        message: `the file must ${options.transitive ? "lead to" : "import"} ${wanted || "something else"}`,
        help: "Add the import.",
      }));
  },
});
