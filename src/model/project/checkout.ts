import { isInside, pathFrom, realPath } from "../../support/native-paths.ts";
import { findRepository } from "./git-repository.ts";

/** The root of the repository that contains a folder. Outside a repository, the folder itself. */
export function checkoutOf(folder: string): string {
  return findRepository(folder)?.top ?? folder;
}

/**
 * Returns a test of whether an absolute path, with its symlinks followed, is inside the checkout that contains
 * `folder`. `.git` counts as outside, because CI keeps its token there.
 */
export function checkoutTest(folder: string): (file: string) => boolean {
  const top = realPath(checkoutOf(folder));
  return (file) => {
    const real = realPath(file);
    return isInside(real, top) && !/(?:^|\/)\.git(?:\/|$)/i.test(pathFrom(top, real));
  };
}

export const OUTSIDE_CHECKOUT = "it points outside the checkout, and --untrusted does not allow that";
