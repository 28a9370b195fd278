// The modules that the program which runs or bundles the code provides itself.
import { isRecord } from "../../../../../support/collections.ts";
import { dirname, extname } from "../../../../../support/paths.ts";
import { pathsStartingWith } from "../../../../../support/sorted-paths.ts";
import type { Project } from "../../../../project/project.ts";
import { PLATFORM_PACKAGES } from "../../../../project/roles.ts";
import type { Import } from "../../../import.ts";
import { frameworksFor, frameworksResolving } from "../../frameworks/frameworks.ts";
import { resolverOf } from "../resolver.ts";
import { pathsMeant } from "./generated.ts";

/**
 * The built-in modules of Yarn, k6, workerd, Fastly, WASI, QuickJS, GNOME, Firefox, NetSuite and Wix. They are never
 * installed.
 */
const RUNTIME_MODULE =
  /^(?:pnpapi$|k6(?:$|\/)|(?:workerd|fastly|wasi|qjs|tjs|llrt):|(?:gi|resource|chrome):\/\/|N\/[a-z]|wix-(?:data|fetch|location|users|window)$)/;
/** Other engines are programs whose modules come from an install. */
const HOST_ENGINES = new Set(["vscode", "atom", "electron"]);

export function isProvidedByHost(project: Project, edge: Import): boolean {
  const { from, specifier, packageName } = edge;
  if (RUNTIME_MODULE.test(specifier) || isScaledImage(project, edge)) return true;
  if (packageName === undefined) return false;
  const resolver = resolverOf(project);
  const engines = resolver.packageOf(from)?.manifest.engines;
  if (HOST_ENGINES.has(packageName) && isRecord(engines) && packageName in engines) return true;
  // A site builds the pages outside its folder with its own dependencies.
  const inForce = frameworksFor(project, from);
  return frameworksResolving(project, from).some(
    (site) => !inForce.includes(site) && resolver.packages.declared(packageName, site.folder) !== undefined,
  );
}

/** React Native loads `pin.png` from `pin@2x.png` or `pin.ios.png`. */
function isScaledImage(project: Project, edge: Import): boolean {
  const extension = extname(edge.specifier);
  if (!/^\.(?:png|jpe?g|gif|webp|bmp|svg)$/.test(extension)) return false;
  const { packages } = resolverOf(project);
  if (!PLATFORM_PACKAGES.some((name) => packages.declared(name, dirname(edge.from)))) return false;
  return pathsMeant(project, edge)
    .map((path) => path.slice(0, -extension.length))
    .some((stem) =>
      pathsStartingWith(project.tree.files, stem).some(
        (file) =>
          file.endsWith(extension) &&
          /^(?:@[\d.]+x)?(?:\.(?:ios|android))?$/.test(file.slice(stem.length, -extension.length)),
      ),
    );
}
