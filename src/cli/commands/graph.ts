import type { Workspace } from "../../engine/workspace.ts";
import { importGraph } from "../../model/graph/graph.ts";
import { toJson } from "../../report/format.ts";
import { filesAsJson, filesAsText, pictureAsJson, pictureAsText } from "../../report/graph/listing.ts";
import { toDot, toMermaid } from "../../report/graph/notation.ts";
import type { Picture } from "../../report/graph/picture.ts";
import { boundaryToDraw, intendedPicture, survey } from "../../report/graph/survey.ts";
import { narrowTo, pictureFor, uncrowded, type View } from "../../report/graph/view.ts";
import { UserError } from "../../support/errors.ts";
import { plural } from "../../support/text.ts";
import { choice, wholeNumberFlag } from "../arguments.ts";
import type { Project } from "../../model/project/project.ts";
import { defineCommand, type Flags, type Invocation } from "../command.ts";
import { folderArgument, projectPaths } from "../targets.ts";
import { saveStore } from "../../model/project/store.ts";

const flags = {
  by: {
    type: "string",
    value: "UNIT",
    help: "Group by file, folder or module (default for diagrams: module)",
  },
  collapse: { type: "string", value: "N", help: "Group by the first N folders of each path" },
  focus: {
    type: "string",
    value: "PATH",
    multiple: true,
    help: "Show only this file or folder, what it imports, and what imports it",
  },
  depth: { type: "string", value: "N", help: "How many imports to follow from --focus (default 1)" },
  intended: { type: "boolean", help: "Draw what the config allows, not what the code does" },
  rule: { type: "string", value: "ID", help: "The layers or boundaries rule that defines the layout" },
} as const satisfies Flags;

const renderers: Record<string, (picture: Picture) => string | Promise<string>> = {
  human: pictureAsText,
  json: (picture) => toJson(pictureAsJson(picture)),
  mermaid: toMermaid,
  dot: toDot,
  svg: async (picture) => (await import("../../report/graph/svg.ts")).toSvg(picture),
};

export default defineCommand({
  usage: "[DIR]",
  description:
    "Prints the import graph, or draws it with violations in red. `--format html` prints one interactive page that works offline.",
  arity: [0, 1],
  flags,
  formats: [...Object.keys(renderers), "html"],
  async run(invocation) {
    const workspace = await invocation.openWorkspace(
      folderArgument(invocation.host.cwd, invocation.args[0]),
      { everyLanguage: true },
    );
    const text = await (invocation.flags.intended ? intended : actual)(invocation, workspace);
    invocation.printNotices(workspace.project.notices);
    invocation.print(text);
    return 0;
  },
});

async function intended(
  { flags: given, format }: Invocation<typeof flags>,
  workspace: Workspace,
): Promise<string> {
  const stray = (["by", "collapse", "focus", "depth"] as const).find((name) => given[name] !== undefined);
  if (stray)
    throw new UserError(`\`--intended\` draws the whole rule, so it cannot be used with \`--${stray}\``);
  const boundary = boundaryToDraw(workspace, given.rule);
  if (!boundary) throw new UserError("the config has no `layers` or `boundaries` rule to draw");
  if (format === "html")
    throw new UserError("`--intended` does not support `--format html`", {
      help: "Use svg, mermaid or dot.",
    });
  return renderers[format]!(intendedPicture(boundary));
}

async function actual(invocation: Invocation<typeof flags>, workspace: Workspace): Promise<string> {
  const { format } = invocation;
  const view = viewOf(invocation, workspace.project);
  const { rule } = invocation.flags;
  const graph = importGraph(workspace.project);
  saveStore(workspace.project);
  const list = (part: Parameters<typeof filesAsText>[0]): string =>
    format === "json" ? toJson(filesAsJson(part)) : filesAsText(part);
  const listsFiles = view.by === "file" && (format === "json" || format === "human");
  if (listsFiles && view.focus.length === 0 && rule === undefined) return list(graph);

  const boundary = boundaryToDraw(workspace, rule);
  const surveyed = await survey(workspace, boundary, { advice: format === "html" });
  const { atlas } = surveyed;
  const picture = pictureFor(atlas, view);
  if (format === "html") {
    const { pageAtlas } = await import("../../report/graph/page-atlas.ts");
    const { toHtml } = await import("../../report/graph/html.ts");
    return toHtml(narrowTo(pageAtlas(workspace, surveyed, boundary), picture));
  }
  if (format === "svg") {
    const drawn = uncrowded(atlas, picture, view);
    const hidden = picture.arrows.length - drawn.arrows.length;
    const message = `The picture leaves out ${plural(hidden, "arrow")} between the neighbours of the focus. \`--format dot\` has them all.`;
    if (hidden > 0) invocation.printNotices([{ message }]);
    return renderers.svg!(drawn);
  }
  if (!listsFiles) return renderers[format]!(picture);
  const files = narrowTo(atlas, picture).files.map(({ path }) => path);
  const importsOf = (file: string) => graph.importsOf(file);
  return list({ files, imports: files.flatMap(importsOf), importsOf });
}

function viewOf({ flags: given, format, host }: Invocation<typeof flags>, project: Project): View {
  const collapse = wholeNumberFlag("collapse", given.collapse);
  const usual =
    collapse !== undefined ? "folder" : format === "json" || format === "human" ? "file" : "module";
  const by = choice("by", given.by ?? usual, ["file", "folder", "module"]);
  if (collapse !== undefined && by !== "folder")
    throw new UserError("`--collapse` works only with `--by folder`");
  if (given.depth !== undefined && !given.focus) {
    throw new UserError("`--depth` works only with `--focus`", {
      help: "To limit the depth of folders, use `--collapse`.",
    });
  }
  const focus = (given.focus ?? []).flatMap((path) => projectPaths(project, host.cwd, path));
  return { by, collapse, focus, depth: wholeNumberFlag("depth", given.depth) ?? 1 };
}
