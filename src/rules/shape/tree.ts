import * as v from "valibot";
import { mapOf } from "../../support/documents/map-of.ts";
import { ancestors, isAboveRoot, isWithin, relativePath } from "../../support/paths.ts";
import type { Finding } from "../../kind/finding.ts";
import { type Context, defineKind } from "../../kind/kind.ts";
import { plainFolder } from "../../support/patterns/folder-glob.ts";
import { groupsOption } from "../../analysis/groups.ts";
import { rootsIn } from "../../analysis/shapes/roots.ts";
import { described, folderGlob, matchedAs, placeholdersOption } from "../../kind/options.ts";
import { renameFix, renameTo } from "../../analysis/names/rename.ts";
import { findProblems, type Problem } from "../../analysis/shapes/problems.ts";
import { projectSource } from "../../analysis/shapes/project-source.ts";
import { compileShapes, type TreeOptions } from "../../analysis/shapes/shape.ts";
import { visitFolders } from "../../analysis/shapes/visit.ts";

const entries = v.union([v.string(), mapOf(v.unknown())]);

export default defineKind({
  summary: "Folders contain the files and subfolders that you describe, and nothing else.",
  core: true,
  why: "When every feature has the same structure, people know where to look and where to put a new file. Without a check, people copy each exception, and the structure is lost.",
  description:
    "You write `entries` in the same shape as the folder tree. Each file or folder is checked against the " +
    "first key that matches its name. A key is a name or a `/regex/`. A name can contain `*`, `{a,b}`, a " +
    "case such as `{PascalCase}`, or a reference such as `{ParentName}`. A key that ends in `/` matches " +
    "folders. A value is `required`, `optional`, `forbidden`, `scaffold`, a `$shape`, or a map of entries " +
    "and settings. The settings are `$required`, `$min`, `$max`, `$open`, `$include`, `$max_depth`, " +
    "`$siblings`, `$contains`, `$lacks`, `$validate`, `$template`, `$template_from`, `$scaffold`, " +
    "`$message` and `$help`. `espalier scaffold` creates the missing files and folders.",
  paths: "optional",
  anchoredBy: "root",
  scaffolds: "shapes",
  judgesNames: true,
  options: {
    root: described(
      "The folder that `entries` describes, or a glob that matches several folders.",
      v.optional(folderGlob, "."),
    ),
    groups: groupsOption,
    entries: described("The files and folders in `root`.", matchedAs("name pattern", entries)),
    shapes: described(
      "Named descriptions that you can reuse as `$name`. A shape can refer to itself.",
      v.optional(mapOf(matchedAs("name pattern", entries)), {}),
    ),
    placeholders: placeholdersOption,
    open: described(
      "With `true`, entries that match no key are allowed, except in folders with `$open: false`.",
      v.optional(v.boolean(), false),
    ),
    ignore_empty_folders: described(
      "With `true`, folders that contain no file at any depth are skipped.",
      v.optional(v.boolean(), false),
    ),
  },
  fixes: renameFix,
  examples: [
    {
      rule: {
        root: "src/components",
        entries: { "{PascalCase}/": "$component" },
        shapes: {
          component: {
            "index.ts": "required",
            "{ParentName}.tsx": "required",
            "{ParentName}.test.tsx": "optional",
            "components/": { "{PascalCase}/": "$component" },
          },
        },
      },
      good: { "src/components/Button/index.ts": "", "src/components/Button/Button.tsx": "" },
      bad: { "src/components/Button/index.ts": "", "src/components/Button/button.tsx": "" },
    },
  ],
  prepare(options, { place }): TreeOptions {
    if (isAboveRoot(plainFolder(options.root) ?? ""))
      throw place.at("root").error("this is outside the project");
    return {
      root: options.root,
      groups: options.groups,
      layout: compileShapes(options, place),
      ignoreEmptyFolders: options.ignore_empty_folders,
    };
  },
  covers: (path, { project, options }) => rootsIn(project.tree, options).some((root) => isWithin(path, root)),
  async check(context) {
    const { project, rule, selects, options } = context;
    const { layout, ignoreEmptyFolders } = options;
    const roots = rootsIn(project.tree, options);
    if (roots.length === 0) return missingRoot(context);

    const source = projectSource(project, { globs: rule.globs, selects, ignoreEmptyFolders });
    const judged = roots.filter((path) => path === "" || !source.skips({ name: "", path, isFolder: true }));
    const visits = judged.flatMap((root) => [...visitFolders(root, layout.top, layout, source)]);
    for (const { entry, slot, skipped } of visits.flatMap(({ matches }) => matches)) {
      if (skipped || !entry.isFolder || source.enters(entry.path) || !slot?.shape.slots.length) continue;
      context.notice("the folder is a symlink, so its contents were not checked", entry.path);
    }
    return (await findProblems(visits, source)).map((problem) => toFinding(problem, context));
  },
});

function toFinding(problem: Problem, context: Context<TreeOptions>): Finding {
  const { path, line, column, message, help, identity, slot, rename } = problem;
  const keepMessage = slot?.shape.settings.message !== undefined;
  const remedy = rename === undefined ? { help } : renameTo(path, rename, context);
  return { path, line, column, message, identity, keepMessage, ...remedy };
}

function missingRoot(context: Context<TreeOptions>): Finding[] {
  const { root, layout } = context.options;
  const { tree } = context.project;
  const missing = plainFolder(root);
  if (missing !== undefined && tree.symlinks.has(missing)) {
    context.notice("the folder is a symlink, so its contents were not checked", missing);
    return [];
  }
  const isNeeded = [layout.top, ...layout.top.slots.map(({ shape }) => shape)].some(
    ({ settings }) => settings.min,
  );
  if (missing === undefined || !isNeeded) {
    context.matchedNothing(`the root \`${root}\``);
    return [];
  }
  const path = ancestors(missing).find((folder) => tree.hasFolder(folder))!;
  return [
    {
      path,
      message: `\`${relativePath(path, missing)}/\` is missing`,
      help: "Run `espalier scaffold` to create it.",
      identity: { subject: missing },
    },
  ];
}
