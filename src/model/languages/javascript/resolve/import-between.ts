import { isBuiltin } from "node:module";
import { dirname, joinPath, relativePath } from "../../../../support/paths.ts";
import { packageNameOf } from "../../../packages/ecosystems/javascript.ts";
import type { Project } from "../../../project/project.ts";
import type { Resolution } from "../../import.ts";
import { resolverOf } from "./resolver.ts";

/** `to` may also be `node:NAME`, or a path inside `node_modules`. */
export function importBetween(
  project: Project,
  from: string,
  to: string,
): Resolution & { specifier: string } {
  const resolve = (specifier: string) => ({ specifier, ...resolverOf(project).resolve(from, specifier) });
  const named = to.startsWith("node:") ? to : /^(?:pkg:|(?:.*\/)?node_modules\/)(.+)$/s.exec(to)?.[1];
  if (named !== undefined) {
    const resolved = resolve(named);
    if (resolved.packageName !== undefined) return resolved;
    const target = isBuiltin(named) ? "builtin" : "package";
    return { ...resolved, target, to: undefined, packageName: packageNameOf(named) ?? named };
  }
  const path = joinPath(to);
  const resolved = resolve(`./${relativePath(dirname(from), path)}`);
  // A folder means its index file, even if that file does not exist yet.
  const file = project.tree.hasFile(path)
    ? path
    : (resolved.to ?? (project.tree.hasFolder(path) ? joinPath(path, "index.ts") : path));
  return { ...resolved, target: "file", to: file, packageName: undefined };
}
