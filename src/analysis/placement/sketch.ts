import { isDeclarationFile } from "../../model/languages/javascript/source-files.ts";
import type { PathTest } from "../../support/patterns/glob.ts";
import { basename, childPath, stem } from "../../support/paths.ts";
import { PLATFORM_ENDING } from "../../model/project/roles.ts";

/** Everything that is needed to compute the layout of one root folder. */
export interface Sketch {
  root: string;
  /** Every file in the tree, of any type, in `comparePaths` order. */
  files: readonly string[];
  /** For each file, the other files of the tree that it refers to. */
  imports: ReadonlyMap<string, readonly string[]>;
  isPinned: PathTest;
  /** Folders that nothing may be moved into: routes, and other trees inside this one. */
  barred: ReadonlySet<string>;
}

/**
 * A file that moves together with its `subject`. For `__tests__/cart.test.ts`, the subject is `cart.ts`, the
 * subfolder is `__tests__`, and the suffix is `.test.ts`.
 */
export interface Companion {
  path: string;
  subject: string;
  subfolder: string;
  suffix: string;
}

export interface PlacementOptions {
  sharedName: string;
  avoidSingleFiles: boolean;
  maxDepth: number;
}

/** A name without its extension, where `.d.ts` and `.ios.ts` are one extension each. */
export function stemOf(path: string): string {
  if (isDeclarationFile(path)) return basename(path).replace(/\.d\.(?:[^.]+\.)?[cm]?ts$/, "");
  return PLATFORM_ENDING.test(path) ? stem(stem(path)) : stem(path);
}

/** The path of a subfolder. If that folder is barred, the name gets an underscore: `_pages` instead of `pages`. */
export function subfolderPath({ barred }: Sketch, parent: string, name: string): string {
  return childPath(parent, barred.has(childPath(parent, name)) ? `_${name}` : name);
}
