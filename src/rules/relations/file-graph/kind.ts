import { defineKind } from "../../../kind/kind.ts";
import { described } from "../../../kind/options.ts";
import { selected, someGlobs } from "../select.ts";
import { edgeReader, edgesOption } from "./edges.ts";
import { requirementOf, requireOption } from "./requirements.ts";

export default defineKind({
  summary: "The references between files of any sort form a sound graph.",
  description: [
    "A reference is a path as it stands: no extension or index file is tried. With `relative_to_file`, the default, " +
      "only one that starts with `.` counts; `resolve: relative_to_repo_root` reads each from the root.",
    "",
    "| `require` | Demands |",
    "| --- | --- |",
    "| `no_dangling` | Each target is a file or a folder. |",
    "| `acyclic` | No nodes lead to each other. |",
    "| `no_orphans`, `{ no_orphans: { roots } }` | Another node refers to each node, except the roots. |",
    "| `{ forbidden_edges: [{ from, to }] }` | No edge fits both globs. |",
    "| `{ fresh: { marker, hash } }` | In each derived file, the first group of the regex `marker` is its node's `sha256` or `sha512`. |",
  ].join("\n"),
  peer: { tool: "alint", prefer: "`no_cycles`, `no_orphans` and `forbidden_imports`, for imports" },
  paths: "none",
  keptByChanged: "all",
  options: {
    nodes: described("The files.", someGlobs),
    edges: described(
      "`{ from_content: { extract, resolve } }` [takes references](config.md#taking-values-from-a-file) from each " +
        "file. `{ derive_target: { from, to } }` makes one from its path, for `no_dangling` and `fresh`.",
      edgesOption,
    ),
    require: described("What must hold.", requireOption),
  },
  examples: [
    {
      rule: {
        nodes: "src/**/*.test.ts",
        edges: { derive_target: { from: "^(.+)\\.test\\.ts$", to: "$1.ts" } },
        require: "no_dangling",
      },
      good: { "src/cart.ts": "", "src/cart.test.ts": "" },
      bad: { "src/basket.ts": "", "src/cart.test.ts": "" },
    },
  ],
  async prepare({ nodes, edges, require }, { place }) {
    const isFresh = typeof require === "object" && require.fresh !== undefined;
    if (isFresh && !edges.derive_target) throw place.at("require").error("`fresh` needs `derive_target`");
    if (edges.derive_target && !isFresh && require !== "no_dangling")
      throw place.at("require").error("`derive_target` goes only with `no_dangling` and `fresh`");
    return {
      nodes,
      readEdges: await edgeReader(edges, place.at("edges")),
      requirement: requirementOf(require),
    };
  },
  covers: (path, context) => selected(context, "nodes", ["files"]).includes(path),
  *check(context) {
    const { project, options } = context;
    const read = selected(context, "nodes", ["files"]).map((node) => ({
      node,
      ...options.readEdges(project, node),
    }));
    yield* read.flatMap(({ problems }) => problems);
    yield* options.requirement(new Map(read.map(({ node, edges }) => [node, edges])), project);
  },
});
