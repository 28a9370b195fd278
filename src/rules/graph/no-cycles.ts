import * as v from "valibot";
import { type CycleGroup, fileCycles, fileCyclesFor, moduleCycles } from "../../model/graph/cycles/groups.ts";
import { importGraph } from "../../model/graph/graph.ts";
import type { Project } from "../../model/project/project.ts";
import type { ImportFilter } from "../../model/languages/import.ts";
import { isSource } from "../../model/languages/languages.ts";
import { getOrCreate, toList } from "../../support/collections.ts";
import { workspacePackages } from "../../model/packages/workspaces.ts";
import { escapeGlob, matchGlobs } from "../../support/patterns/glob.ts";
import { innermostFolder } from "../../support/patterns/folder-glob.ts";
import { defineKind } from "../../kind/kind.ts";
import { allowOrDeny, described, madeFor, folderGlobs, globs, wholeNumber } from "../../kind/options.ts";
import { adjustedGraph } from "../../analysis/imports/adjusted-graph.ts";
import { graphOption } from "../../analysis/imports/graph-view.ts";
import { IgnoredImports, ignoreOptions } from "../../analysis/imports/ignored-imports.ts";
import { compileMatch, matchSchema } from "../../analysis/imports/match.ts";
import { filterCycles } from "./cycle-filters.ts";
import { cycleFixes } from "./cycle-fix.ts";
import { nestedModuleCycles, siblingCycles } from "./folder-cycles.ts";
import type { Wording } from "./cycle-finding.ts";
import { exemptionOptions, unlessExempt } from "../../kind/edges.ts";
import { mayRun, runs, withoutErased } from "../../model/graph/cycles/running.ts";

export default defineKind({
  summary: "Files, or modules, have no circular imports.",
  core: true,
  why:
    "In a cycle, one file runs before the files that it imports are ready, so a small change in import order can break the program. You " +
    "also cannot load, test or move the files of a cycle separately.",
  description:
    "Files that all import each other, directly or indirectly, form one group, and each group is one finding. The finding is at the first " +
    "file of the group. It shows the shortest cycle through that file, and lists the imports to remove. A cycle counts only if all its " +
    "files are in `paths`. By default, an import that the compiler erases, such as `import type`, does not count.\n\n" +
    "The fix needs `--unsafe`. It writes `import type`, bypasses barrels and moves declarations to new files, as [Repairing " +
    "cycles](cycles.md) explains. There is no fix with `modules` or `siblings_in`.",
  paths: "optional",
  hasUnsafeFixes: true,
  judgesImports: true,
  options: {
    between: described(
      "Look for cycles between modules instead of files. Each matching folder is a module, and a file belongs to the innermost module. Only " +
        "direct imports from one module to another count. The value `packages` means the packages of the workspace, and includes the " +
        "dependencies in their `package.json` files.",
      v.optional(folderGlobs),
    ),
    nested: madeFor(
      "dependency-cruiser",
      described(
        "With `modules`, an import that leaves a module counts for that module, even if the importer is in a module nested inside it.",
        v.optional(v.boolean(), false),
      ),
    ),
    siblings_in: described(
      "Look for cycles between the children of each matching folder. A child is a file, or a subfolder with all its contents.",
      v.optional(folderGlobs),
    ),
    report_in: madeFor(
      "dependency-cruiser",
      described(
        "Report only the groups whose first file matches. Unlike `paths`, this option does not limit which files a cycle may contain.",
        v.optional(globs),
      ),
    ),
    advice: described(
      "The maximum number of imports to remove that a finding lists.",
      v.optional(wholeNumber(1), 5),
    ),
    ...exemptionOptions("allow"),
    asset_imports: described(
      "With `modules`, the value `ignore` skips imports of styles, images and data.",
      allowOrDeny("deny"),
    ),
    through: madeFor(
      "dependency-cruiser",
      described(
        "Report only the groups that contain a matching import. Describe the import as in `forbidden_imports`. With a list, a group needs a match for each item.",
        v.optional(v.union([v.array(matchSchema), matchSchema])),
      ),
    ),
    along: madeFor(
      "dependency-cruiser",
      described(
        "Only matching imports can form a cycle. Describe the imports as in `forbidden_imports`.",
        v.optional(matchSchema),
      ),
    ),
    ...ignoreOptions,
    ...graphOption,
  },
  aliases: { modules: "between" },
  examples: [
    {
      rule: {},
      good: {
        "src/order.ts": 'import { price } from "./price";\nexport type Order = { total: typeof price };\n',
        "src/price.ts": 'import type { Order } from "./order";\nexport const price = (order: Order) => 1;\n',
      },
      bad: {
        "src/order.ts":
          'import { price } from "./price";\n\nexport const TAX_RATE = 0.2;\nexport const order = (net) => price(net);\n',
        "src/price.ts":
          'import { TAX_RATE } from "./order";\n\nexport const price = (net) => net * (1 + TAX_RATE);\n',
      },
    },
    {
      rule: { modules: "src/features/*" },
      good: { "src/features/cart/view.ts": 'import "../user/name";\n', "src/features/user/name.ts": "" },
      bad: {
        "src/features/cart/view.ts": 'import "../user/name";\n',
        "src/features/cart/count.ts": "",
        "src/features/user/name.ts": "",
        "src/features/user/badge.ts": 'import "../cart/count";\n',
      },
    },
    {
      rule: { siblings_in: ["src", "src/**"] },
      good: { "src/billing.ts": 'import "./cart/lines";\n', "src/cart/lines.ts": "" },
      bad: {
        "src/billing.ts": 'import "./cart/lines";\n',
        "src/cart/lines.ts": "",
        "src/cart/total.ts": 'import "../billing";\n',
      },
    },
  ],
  prepare(options, { place }) {
    const { between, along, graph } = options;
    const through = toList(options.through);
    if (between?.join() === "packages" && (through.length > 0 || along || graph))
      throw place.error("`modules: packages` cannot be used with `through`, `along` or `graph`");
    if (between && options.siblings_in)
      throw place.at("siblings_in").error("this cannot be used with `modules`");
    if (options.nested && (!between || between.join() === "packages"))
      throw place.at("nested").error("this needs folders in `modules`");
    return {
      ...options,
      through: through.map((match, index) => compileMatch(match, place.at("through", index))),
      along: along && compileMatch(along, place.at("along")),
      graph,
      ignored: IgnoredImports.of(options, place),
    };
  },
  judgesEveryLanguage: true,
  importScope({ between: modules, siblings_in: parents }, project) {
    const between = modules ?? parents;
    if (!between) return {};
    const folders =
      between.join() === "packages"
        ? workspacePackages(project).map(({ folder }) => escapeGlob(folder))
        : between;
    const moduleOf = innermostFolder(folders);
    return { partsOf: (file) => toList(moduleOf(file)).map((name) => ({ type: "module", name })) };
  },
  async check(context) {
    const { project, options, rule, selects } = context;
    const isReported = matchGlobs(options.report_in ?? "**");
    const graph = adjustedGraph(project, options.graph);
    const onlyRunning = options.type_imports === "allow";
    const isLoaded = onlyRunning ? mayRun(project) : () => true;
    const { ignored, siblings_in: parents } = options;
    const isTaken: ImportFilter = (edge) =>
      (!edge.dynamic || options.dynamic_imports === "deny") && !ignored?.has(edge, project);
    const unusedIgnores = ignored?.unused(context, graph, unlessExempt(options)) ?? [];
    const applies: ImportFilter = (edge) => isTaken(edge) && isLoaded(edge);
    // `packages` is a keyword here. As a glob it would match one module, and one module cannot form a cycle.
    if (options.between?.join() === "packages") {
      const { packageCycles } = await import("../../analysis/boundaries/package-cycles.ts");
      const counts: ImportFilter = (edge) => applies(edge) && (!onlyRunning || runs(project, edge));
      return [
        ...packageCycles(context, counts).filter(({ path = "" }) => isReported(path)),
        ...unusedIgnores,
      ];
    }
    const known = new Map<string, boolean>();
    const isSelected = (path: string): boolean => getOrCreate(known, path, () => selects(path));
    const isLimited =
      graph.files.some((file) => !selects(file)) || (options.between ?? parents) !== undefined;
    const isWithinPaths: ImportFilter = (edge) => {
      if (edge.to === undefined) return false;
      return (
        !isLimited ||
        (isSelected(edge.from) &&
          isSelected(edge.to) &&
          (options.asset_imports === "deny" || isSource(edge.to)))
      );
    };
    const counts: ImportFilter = (edge) => edge.to !== undefined && applies(edge) && isWithinPaths(edge);

    const starts = rule.globs.length > 0 ? context.files : graph.files;
    const moduleOf = options.between && innermostFolder(options.between);
    if (moduleOf && !graph.files.some((file) => selects(file) && moduleOf(file) !== undefined))
      context.matchedNothing("`modules`");
    if (parents && !["", ...project.tree.folders].some(matchGlobs(parents)))
      context.matchedNothing("`siblings_in`");
    // The files that a scope filter selects can change while the graph stays the same, so earlier results cannot
    // be reused.
    const asker = rule.scopeFilters.length > 0 || rule.gitTrackedOnly ? {} : rule;
    const written = moduleOf
      ? (options.nested ? nestedModuleCycles : moduleCycles)(graph, moduleOf, counts)
      : parents
        ? siblingCycles(graph, starts, matchGlobs(parents), counts)
        : fileCyclesFor(asker, project, counts, starts, graph);
    const groups = onlyRunning ? withoutErased(project, written) : written;
    if (groups.length === 0) return unusedIgnores;

    const { cycleFinding } = await import("./cycle-finding.ts");
    const isOfFiles = !moduleOf && !parents;
    const remedies = { typeImports: onlyRunning, directImports: isOfFiles };
    const wording: Wording = { unit: isOfFiles ? "file" : "module", remedies, shownCuts: options.advice };
    const groupsIn = (after: Project): CycleGroup[] => {
      const mayLoad = onlyRunning ? mayRun(after) : () => true;
      const found = fileCycles(
        importGraph(after),
        (edge) => isTaken(edge) && mayLoad(edge) && isWithinPaths(edge),
      );
      return onlyRunning ? withoutErased(after, found) : found;
    };
    const isPlain = isOfFiles && !options.graph && !options.along;
    const fixFor = isPlain ? cycleFixes(project, groups, { countsTypes: !onlyRunning, groupsIn }) : undefined;
    const findings = filterCycles(groups, options, project)
      .map(({ group, steps }) => ({
        ...cycleFinding(project, rule, group, wording),
        steps,
        fix: fixFor?.(group),
      }))
      .filter(({ path = "" }) => isReported(path));
    return [...findings, ...unusedIgnores];
  },
});
