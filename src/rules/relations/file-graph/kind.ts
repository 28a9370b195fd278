import { defineKind } from "../../../kind/kind.ts";
import { described } from "../../../kind/options.ts";
import { selected, someGlobs } from "../select.ts";
import { edgeReader, edgesOption } from "./edges.ts";
import { requirementOf, requireOption } from "./requirements.ts";

export default defineKind({
  summary: "References between files of any type meet a condition, such as having no cycles.",
  description: [
    "A reference must be an exact path: no extension or index file is added. With `resolve: " +
      "relative_to_file`, the default, only references that start with `.` count. With `resolve: " +
      "relative_to_repo_root`, every reference is relative to the root.",
    "",
    "| `require` | What it requires |",
    "| --- | --- |",
    "| `no_dangling` | Each referenced file or folder exists. |",
    "| `acyclic` | The references form no cycle. |",
    "| `no_orphans`, `{ no_orphans: { roots } }` | Each node, except the `roots`, is referenced by another node. |",
    "| `{ forbidden_edges: [{ from, to }] }` | No file that matches `from` refers to a file that matches `to`. |",
    "| `{ fresh: { marker, hash } }` | Each derived file contains the `sha256` or `sha512` hash of its source file. The first group of the regex `marker` captures the hash. |",
  ].join("\n"),
  peer: { tool: "alint", prefer: "`no_cycles`, `no_orphans` and `forbidden_imports`, for imports" },
  paths: "none",
  keptByChanged: "all",
  options: {
    nodes: described("Globs for the files that are the nodes of the graph.", someGlobs),
    edges: described(
      "How to find the references. `{ from_content: { extract, resolve } }` [reads " +
        "them](config.md#taking-values-from-a-file) from each file. `{ derive_target: { from, to } " +
        "}` builds one reference from the file's path, for `no_dangling` and `fresh`.",
      edgesOption,
    ),
    require: described("The condition that the graph must meet.", requireOption),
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
      throw place.at("require").error("`derive_target` works only with `no_dangling` and `fresh`");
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
