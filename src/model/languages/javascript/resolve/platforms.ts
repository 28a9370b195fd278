// React Native loads `./toast` from `toast.ios.tsx` on one platform and from `toast.android.tsx` on another.
import { groupBy } from "../../../../support/collections.ts";
import { extname } from "../../../../support/paths.ts";
import { PLATFORM_ENDING } from "../../../project/roles.ts";
import type { Derivation, Project } from "../../../project/project.ts";
import { SCRIPT_EXTENSION } from "../source-files.ts";

/** A file's path without its platform and extension, as an import names it. */
export function moduleOf(path: string): string {
  return path.slice(0, path.length - (PLATFORM_ENDING.exec(path)?.[0] ?? extname(path)).length);
}

const variantsByModule: Derivation<Map<string, string[]>> = {
  compute: ({ tree }) =>
    groupBy(
      tree.files.filter((path) => PLATFORM_ENDING.test(path)),
      moduleOf,
    ),
  update: (previous, project, { treeChanged }) =>
    treeChanged ? variantsByModule.compute(project) : previous,
};

export function hasPlatformVariants(project: Project): boolean {
  return project.derive(variantsByModule).size > 0;
}

/** The files whose names show that they replace a script on other platforms. */
export function namedAsVariantsOf(project: Project, path: string): string[] {
  const module = moduleOf(path.replace(/\.d(?=\.ts$)/, ""));
  const variants = SCRIPT_EXTENSION.test(path) ? project.derive(variantsByModule).get(module) : undefined;
  if (!variants) return [];
  const plain = [".ts", ".tsx", ".js", ".jsx"]
    .map((end) => module + end)
    .find((each) => project.tree.hasFile(each));
  return [...(plain === undefined ? [] : [plain]), ...variants].filter((each) => each !== path);
}

/** Whether a specifier names one specific variant of a module, so that the bundler has no choice. */
export function namesOneVariant(specifier: string): boolean {
  return SCRIPT_EXTENSION.test(specifier) || PLATFORM_ENDING.test(`${specifier}.js`);
}
