import * as v from "valibot";
import { groupsOption } from "../../analysis/groups.ts";
import { defineKind } from "../../kind/kind.ts";
import { described, folderGlob, folderGlobs } from "../../kind/options.ts";
import { exemptions, importRestriction, ImportRule } from "../../analysis/boundaries/evaluator.ts";
import { LayerBoundary } from "../../analysis/boundaries/layer-boundary.ts";
import { compileStack } from "../../analysis/boundaries/layer-stack.ts";

const layerPaths = v.union([folderGlob, v.pipe(v.array(folderGlob), v.nonEmpty("a layer needs a path"))]);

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
      "Highest first. Each is a glob, a list of globs, or `{ name, paths }` with either.",
      v.pipe(
        v.array(v.union([layerPaths, v.strictObject({ name: v.string(), paths: layerPaths })])),
        v.nonEmpty("name at least one layer"),
      ),
    ),
    within: described(
      "Repeats the stack inside each of these folders. Imports between them are not judged.",
      v.optional(folderGlobs),
    ),
    exhaustive: described("A source file in no layer is a finding.", v.optional(v.boolean(), false)),
    groups: groupsOption,
    ...exemptions,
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
  ],
  prepare(options, { place }) {
    const stack = compileStack(options, place);
    return new ImportRule(options, (tree) => new LayerBoundary(stack, tree, options.groups));
  },
  judgesEveryLanguage: true,
  ...importRestriction,
});
