import { resolverOf } from "../../../imports/resolve/resolver.ts";
import type { Project } from "../../../project/project.ts";
import { isRecord } from "../../../support/collections.ts";
import { childPath, joinPath } from "../../../support/paths.ts";

/** The folders whose files a framework finds by their paths, by the package that gives it away. */
const ROUTE_FOLDERS: Record<string, string> = {
  "@builder.io/qwik-city": "routes",
  "@react-router/dev": "app/routes",
  "@remix-run/dev": "app/routes",
  "@solidjs/start": "routes",
  "@sveltejs/kit": "routes params",
  "@tanstack/react-router": "routes",
  astro: "pages content",
  "expo-router": "app",
  gatsby: "pages api",
  next: "app pages",
  nuxt: "app components composables layouts middleware pages plugins server shared utils",
};

/** The route folders of the package that holds `root`, whether they exist or not, and its `public`. */
export function frameworkRoutes(project: Project, root: string): string[] {
  const owner = resolverOf(project).packageOf(childPath(root, "package.json"));
  if (!owner) return [];
  const declared = [owner.manifest.dependencies, owner.manifest.devDependencies].filter(isRecord);
  const routes = Object.entries(ROUTE_FOLDERS)
    .filter(([name]) => declared.some((dependencies) => name in dependencies))
    .flatMap(([, folders]) => folders.split(" "))
    .flatMap((folder) => [joinPath(owner.folder, folder), joinPath(owner.folder, "src", folder)]);
  return [...routes, joinPath(owner.folder, "public")];
}
