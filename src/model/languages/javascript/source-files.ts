import { isInstalledFile } from "../../project/roles.ts";

export const JAVASCRIPT_EXTENSIONS = [".js", ".jsx", ".mjs", ".cjs"];
export const TYPESCRIPT_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts"];
export const SCRIPT_EXTENSIONS = [...JAVASCRIPT_EXTENSIONS, ...TYPESCRIPT_EXTENSIONS];
const COMPONENT_EXTENSIONS = [".vue", ".svelte", ".astro"];

const endingIn = (extensions: readonly string[]): RegExp =>
  new RegExp(`\\.(?:${extensions.map((extension) => extension.slice(1)).join("|")})$`);

export const JAVASCRIPT_EXTENSION = endingIn(JAVASCRIPT_EXTENSIONS);
export const TYPESCRIPT_EXTENSION = endingIn(TYPESCRIPT_EXTENSIONS);
/** JavaScript or TypeScript. */
export const SCRIPT_EXTENSION = endingIn(SCRIPT_EXTENSIONS);
/** A script or a component. */
export const SOURCE_EXTENSION = endingIn([...SCRIPT_EXTENSIONS, ...COMPONENT_EXTENSIONS]);
const COMPONENT = endingIn(COMPONENT_EXTENSIONS);
const DECLARATION = /\.d\.(?:[cm]?ts|[^./]+\.ts)$/;

/** Whether the file is code. Nothing in `node_modules` is, even where it is committed. */
export function isSourceFile(path: string): boolean {
  return SOURCE_EXTENSION.test(path) && !isInstalledFile(path);
}

/** Whether the file is part of the import graph: a source file or an MDX page. */
export function hasImports(path: string): boolean {
  return (SOURCE_EXTENSION.test(path) || isMdxFile(path)) && !isInstalledFile(path);
}

export function isMdxFile(path: string): boolean {
  return path.endsWith(".mdx");
}

/** A Vue, Svelte or Astro file: markup with scripts in it. */
export function isComponentFile(path: string): boolean {
  return COMPONENT.test(path);
}

export function isDeclarationFile(path: string): boolean {
  return DECLARATION.test(path);
}

/** The rules of such a stylesheet apply to the whole page as soon as it loads, unlike those of a CSS module. */
export function isGlobalStylesheet(path: string): boolean {
  return /(?<!\.module)\.(?:css|s[ac]ss|less|styl)$/.test(path);
}
