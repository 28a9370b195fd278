import { isInstalledFile } from "../../project/roles.ts";

const SOURCE = /\.(?:[jt]sx?|[cm][jt]s|vue|svelte|astro)$/;
const COMPONENT = /\.(?:vue|svelte|astro)$/;
const DECLARATION = /\.d\.(?:[cm]?ts|[^./]+\.ts)$/;

/** Whether the file is code. Nothing in `node_modules` is, even where it is committed. */
export function isSourceFile(path: string): boolean {
  return SOURCE.test(path) && !isInstalledFile(path);
}

/** Whether the file has a place in the import graph: a source file, or a page of MDX. */
export function hasImports(path: string): boolean {
  return (SOURCE.test(path) || isMdxFile(path)) && !isInstalledFile(path);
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
