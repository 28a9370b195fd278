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
  why: "When lower code reaches up, nothing can be reused, tested or deleted without the rest. One ordered list keeps every dependency pointing the same way.",
  description:
    "Layers are listed from the highest down. A glob names folders or files, with or without their " +
    "extension, and each match is a module of its own that its siblings may not import. A list is one " +
    "layer whose members may import each other. Where layers nest, the innermost holds the file. " +
    "Packages and files in no layer are free, but a folder beside the layers that is in none gets a notice.",
  paths: "optional",
  anchoredBy: "within",
  definesArchitecture: true,
  options: {
    layers: described(
      "Highest first. Each is a glob, a list of globs, or `{ name, paths }` with either. With `optional: true`, that layer may be missing.",
      v.pipe(v.array(v.union([layerPaths, namedLayer])), v.nonEmpty("name at least one layer")),
    ),
    within: described(
      "Repeats the stack inside each of these folders. Imports between them are not judged.",
      v.optional(folderGlobs),
    ),
    exhaustive: described(
      "A source file in no layer is a finding. With `modules`, a whole folder in no layer is one finding.",
      v.optional(v.union([v.boolean(), v.literal("modules")]), false),
    ),
    unlayered: described(
      "With `exhaustive`, the folders and files that may be in no layer.",
      v.optional(folderGlobs),
    ),
    transitive: described(
      "A chain of imports through files in no layer is forbidden too. It is reported at the import that leaves the layer.",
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
