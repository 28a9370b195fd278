// Finds the files that dotted strings, such as `"shop.cli"`, refer to.
import type { Project } from "../../../project/project.ts";
import { splitSpecifier } from "../resolve/modules.ts";
import { resolverOf } from "../resolve/resolver.ts";

export interface NamedModule {
  /** Undefined for a namespace package. */
  readonly file: string | undefined;
  readonly folders: readonly string[];
  /** The start of the string that is the module's name. */
  readonly name: string;
}

/** The module with the longest name that a string such as `shop.cli.main` or `shop.cli:main` starts with. */
export function moduleNamedBy(project: Project, holder: string, text: string): NamedModule | undefined {
  const { finder } = resolverOf(project);
  const { level, names } = splitSpecifier(text.split(":")[0]!);
  for (let count = names.length; count > 0; count--) {
    const name = ".".repeat(level) + names.slice(0, count).join(".");
    const found = finder.find(holder, name);
    if (found.is === "local" && found.missing.length === 0) return { ...found.module, name };
  }
  return undefined;
}
