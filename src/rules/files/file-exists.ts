import * as v from "valibot";
import { isFileOnDisk } from "../../model/project/on-disk.ts";
import type { Project } from "../../model/project/project.ts";
import { hasWildcard } from "../../support/patterns/glob.ts";
import { dirname, isAboveRoot, joinPath } from "../../support/paths.ts";
import { contentArguments, contentOf, requiringContent } from "../../kind/inserted-content.ts";
import type { Fix } from "../../kind/finding.ts";
import { defineKind, type Rule, type Setup } from "../../kind/kind.ts";
import { described, projectPath } from "../../kind/options.ts";
import { counted, rootOnly, wantedNames } from "../../kind/existence.ts";
import type { FixSetting } from "../../kind/rule.ts";

export default defineKind({
  summary: "At least one file matches `paths`.",
  core: true,
  why: "Tools and people expect files such as a license, a README or a lockfile. If one of these files is deleted or renamed, no build fails, so nobody notices.",
  description:
    "If `paths` is a list, one match is enough. To require several files, write one rule for each file.",
  paths: "required",
  scaffolds: "file",
  mayMatchNothing: true,
  options: {
    root_only: rootOnly,
    respect_gitignore: described(
      "With `false`, an ignored file also counts, if `paths` names that file without wildcards.",
      v.optional(v.boolean(), true),
    ),
  },
  fixes: {
    file_create: {
      ...contentArguments,
      path: described(
        "The file to create. The default is the first entry of `paths` that has no wildcard.",
        v.optional(projectPath),
      ),
      create_parents: described("Create missing folders.", v.optional(v.boolean(), true)),
    },
  },
  examples: [
    {
      rule: { paths: ["README.md", "README.rst"], fix: { file_create: { content: "# Project\n" } } },
      good: { "README.md": "# Shop\n" },
      bad: { "notes.md": "" },
    },
  ],
  prepare(options, setup) {
    if (setup.fix && targetOf(setup) === undefined) {
      throw setup.place
        .at("fix", "file_create")
        .error("set `path`, because `paths` does not name a file without wildcards");
    }
    return requiringContent(options, setup);
  },
  check({ files, selects, options, rule, project }) {
    if (counted(files, options).length > 0) return [];
    const ignored = options.respect_gitignore ? [] : counted(literalPaths(rule), options);
    if (ignored.some((path) => selects(path) && isFileOnDisk(project, path))) return [];
    const { fix } = rule;
    return [
      {
        message: `no file matches ${wantedNames(rule, options)}`,
        help: "Create the file. If it already exists, make sure that it is not ignored.",
        identity: { subject: rule.globs.join(" ") },
        fix: fix && (() => creation(fix, rule, project)),
      },
    ];
  },
});

function literalPaths({ globs }: Setup): string[] {
  return globs
    .filter((glob) => !glob.startsWith("!") && !hasWildcard(glob))
    .map((glob) => joinPath(glob.replace(/\\(.)/g, "$1")))
    .filter((path) => !isAboveRoot(path));
}

function targetOf(setup: Setup): string | undefined {
  return (setup.fix?.arguments.path as string | undefined) ?? literalPaths(setup)[0];
}

function creation(fix: FixSetting, rule: Rule, project: Project): Fix {
  const path = targetOf(rule)!;
  if (project.tree.hasFolder(path) || isFileOnDisk(project, path))
    return { declined: `${path} already exists` };
  if (!rule.matches(path)) return { declined: `${path} would not match the rule's \`paths\`` };
  if (fix.arguments.create_parents === false && !project.tree.hasFolder(dirname(path))) {
    return { declined: `${dirname(path)} does not exist, and \`create_parents\` is off` };
  }
  const content = contentOf(fix, project);
  if ("declined" in content) return content;
  return { description: `Create ${path}`, changes: [{ type: "create", path, content }] };
}
