import * as v from "valibot";
import { groupsOption } from "../../analysis/groups.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { described, folderGlob, folderGlobs } from "../../kind/options.ts";
import { exemptions, importRestriction, ImportRule } from "../../analysis/boundaries/evaluator.ts";
import { LayerBoundary } from "../../analysis/boundaries/layer-boundary.ts";
import { chainsBetweenLayers } from "../../analysis/boundaries/layer-chains.ts";
import { compileStack, type LayerStack } from "../../analysis/boundaries/layer-stack.ts";
import { graphOption } from "../../analysis/imports/graph-view.ts";
import { IgnoredImports, ignoreOptions } from "../../analysis/imports/ignored-imports.ts";
import { isSource } from "../../model/languages/languages.ts";

type Prepared = ImportRule & { stack: LayerStack };

const layerPaths = v.union([folderGlob, v.pipe(v.array(folderGlob), v.nonEmpty("a layer needs a path"))]);

const namedLayer = v.strictObject({
  name: v.optional(v.string()),
  paths: layerPaths,
  optional: v.optional(v.boolean()),
});

export default defineKind({
  summary: "A layer may import only the layers below it.",
  core: true,
  why:
    "When low-level code imports high-level code, you cannot reuse, test or delete one part without all the others. One ordered list of " +
    "layers keeps all imports pointing in the same direction.",
  description:
    "List the layers from the highest to the lowest. A glob matches folders or files, and you can leave out a file's extension. With " +
    "`src/features/*`, each feature is a separate module, and these modules may not import each other. A list of globs is one layer whose " +
    "members may import each other. If one layer is inside another, a file belongs to the innermost layer.\n\n" +
    "Packages, and files that are in no layer, are not restricted. espalier gives a notice about a folder that is next to the layers but is " +
    "in no layer.",
  paths: "optional",
  anchoredBy: "within",
  definesArchitecture: true,
  options: {
    layers: described(
      "The layers, highest first. Each layer is a glob, a list of globs, or `{ name, paths }`. Add `optional: true` to a layer that may not exist.",
      v.pipe(v.array(v.union([layerPaths, namedLayer])), v.nonEmpty("name at least one layer")),
    ),
    within: described(
      "Apply the same layers inside each of these folders, such as `packages/*`. Imports from one such folder to another are not checked.",
      v.optional(folderGlobs),
    ),
    exhaustive: described(
      "With `true`, report each source file that is in no layer. With `modules`, report a whole folder that is in no layer as one finding.",
      v.optional(v.union([v.boolean(), v.literal("modules")]), false),
    ),
    unlayered: described("The folders and files that `exhaustive` does not report.", v.optional(folderGlobs)),
    transitive: described(
      "Also forbid indirect imports through files that are in no layer. The finding is at the import that leaves the layer.",
      v.optional(v.boolean(), false),
    ),
    groups: groupsOption,
    ...exemptions,
    ...ignoreOptions,
    ...graphOption,
  },
  examples: [
    {
      rule: { layers: ["src/app", "src/features/*", "src/shared"] },
      good: {
        "src/app/main.ts": 'import "../features/cart/lines";\n',
        "src/features/cart/lines.ts": 'import "../../shared/money";\n',
        "src/shared/money.ts": "export {};\n",
      },
      bad: {
        "src/app/main.ts": "export {};\n",
        "src/features/cart/lines.ts": "export {};\n",
        "src/shared/money.ts": 'import "../features/cart/lines";\n',
      },
    },
    {
      rule: { layers: ["src/ui", "src/core"], transitive: true },
      good: {
        "src/ui/page.ts": 'import "../links";\n',
        "src/links.ts": 'import "./core/price";\n',
        "src/core/price.ts": "export {};\n",
      },
      bad: {
        "src/ui/page.ts": "export {};\n",
        "src/links.ts": 'import "./ui/page";\n',
        "src/core/price.ts": 'import "../links";\n',
      },
    },
  ],
  prepare(options, { place }): Prepared {
    const stack = compileStack(options, place);
    const ignored = IgnoredImports.of(options, place);
    const rule = new ImportRule(
      { ...options, ignored },
      (tree) => new LayerBoundary(stack, tree, options.groups),
    );
    return Object.assign(rule, { stack });
  },
  judgesEveryLanguage: true,
  ...importRestriction,
  capabilitiesOf: ({ transitive, exhaustive, graph }, { ignored }) => ({
    byImporter: !transitive && exhaustive !== "modules" && !graph && !ignored,
  }),
  check(context: Context<Prepared>) {
    const { project, options } = context;
    const { exhaustive, isTransitive } = options.stack;
    const boundary = options.on(project.tree).boundary as LayerBoundary;
    return [
      ...importRestriction.check(context),
      ...(isTransitive ? chainsBetweenLayers(context, boundary) : []),
      ...(exhaustive === "modules" ? boundary.strayModules(context.files.filter(isSource)) : []),
    ];
  },
});
