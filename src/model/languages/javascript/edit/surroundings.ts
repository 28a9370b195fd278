// Reports changes to what depends on a file's folder: its module type, its tsconfig, and whether it is
// ignored.
import { groupBy } from "../../../../support/collections.ts";
import { dirname } from "../../../../support/paths.ts";
import { resolverOf } from "../resolve/resolver.ts";
import { isComponentFile, isDeclarationFile, TYPESCRIPT_EXTENSION } from "../source-files.ts";
import { statOnDisk } from "../../../project/disk-entries.ts";
import { isGitIgnored, isIgnored } from "../../../project/is-ignored.ts";
import type { Notice } from "../../../project/notice.ts";
import type { Project } from "../../../project/project.ts";
import { type Move, someOf } from "../../relocation.ts";

const COMMONJS_SYNTAX = /\brequire\s*\(|\bmodule\.exports\b|^\s*exports\.\w|\b__(?:dir|file)name\b/m;
const MODULE_SYNTAX = /^\s*(?:import|export)\s*[\s{*"']|\bimport\.meta\b/m;

/** `move.after` has the settings as they will be. */
export function changedSurroundings(move: Move): Notice[] {
  return [...changedModuleTypes(move), ...leftTsconfigs(move), ...changedIgnoring(move)];
}

function changedModuleTypes({ before, after, relocation }: Move): Notice[] {
  return [...relocation.moves].flatMap(([from, to]) => {
    if (!/\.[cm]?js$/.test(to) || !before.tree.hasFile(from) || !/\.[cm]?js$/.test(from)) return [];
    const [was, now] = [moduleTypeOf(before, from), moduleTypeOf(after, to)];
    if (was.isModule === now.isModule) return [];
    if (!(was.isModule ? MODULE_SYNTAX : COMMONJS_SYNTAX).test(before.text(from) ?? "")) return [];
    const [type, extension] = now.isModule ? ["an ES module", ".cjs"] : ["CommonJS", ".mjs"];
    return {
      path: to,
      message: `Node now treats this file as ${type}, because of ${now.cause}: convert the file, or change its extension to ${extension}`,
    };
  });
}

function moduleTypeOf(project: Project, file: string): { isModule: boolean; cause: string } {
  if (!file.endsWith(".js")) return { isModule: file.endsWith(".mjs"), cause: "its extension" };
  const owner = resolverOf(project).packageOf(file);
  const cause = owner ? `the \`type\` of ${owner.manifestPath}` : "the missing package.json";
  return { isModule: owner?.manifest.type === "module", cause };
}

/**
 * A declaration file affects only the tsconfig that includes it, so it is reported even if another tsconfig
 * now includes it.
 */
function leftTsconfigs({ before, after, relocation }: Move): Notice[] {
  const leaving = [...relocation.moves].flatMap(([from, to]) => {
    if (!(TYPESCRIPT_EXTENSION.test(from) || isComponentFile(from)) || dirname(from) === dirname(to))
      return [];
    const now = resolverOf(after).tsconfigOf(to);
    if (now?.includes(to) && !isDeclarationFile(from)) return [];
    const was = resolverOf(before).tsconfigOf(from);
    const path = was?.includes(from) && before.tree.hasFile(from) ? relocation.newPath(was.path) : undefined;
    if (path === undefined || !after.tree.hasFile(path)) return [];
    return resolverOf(after).tsconfigAt(path).includes(to) ? [] : { path, to };
  });
  return Array.from(
    groupBy(leaving, ({ path }) => path),
    ([path, files]) => ({
      path,
      message: `not updated: this tsconfig no longer includes ${someOf(files.map(({ to }) => to))}`,
    }),
  );
}

function changedIgnoring({ before, after, relocation }: Move): Notice[] {
  const hidden: string[] = [];
  const exposed: string[] = [];
  for (const [from, to] of relocation.moves) {
    if (before.tree.hasFile(from)) {
      if (isIgnored(after, to) && !isIgnored(before, from)) hidden.push(to);
      continue;
    }
    const isFolder = statOnDisk(before.root, from)?.isDirectory();
    if (isGitIgnored(before, from, isFolder) && !isGitIgnored(after, to, isFolder)) exposed.push(to);
  }
  const [path, ...others] = hidden;
  const likewise = others.length > 0 ? `, and so are the new paths of ${someOf(others)}` : "";
  return [
    // A commit would record such a move as a deletion.
    ...(path === undefined ? [] : [{ path, message: `the file's new path is ignored${likewise}` }]),
    ...exposed.map((each) => ({
      path: each,
      message: "git no longer ignores this path: add it to a .gitignore",
    })),
  ];
}
