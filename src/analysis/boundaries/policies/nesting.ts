// Elements inside other elements. A pattern matches at any depth, and a file belongs to the match that starts
// deepest.
import { type Captures, capturesOf } from "../../../support/patterns/path-pattern.ts";
import type { Element } from "./elements.ts";

/** One folder or file that an element's pattern matches. */
export interface Instance {
  element: Element;
  captures: Captures;
  root: string;
  /** With `overlap`: the later elements that match the same folder or file. */
  others?: Element[];
}

/**
 * The instances that contain a file, innermost first. An outer instance ends exactly where the pattern of the
 * inner instance starts.
 */
export function instancesAround(path: string, elements: readonly Element[], overlap: boolean): Instance[] {
  const names = path.split("/");
  const found: Instance[] = [];
  let end: number | undefined;
  for (let start = names.length - 1; start >= 0; start--) {
    let own: Instance | undefined;
    let ownStart = start;
    for (const element of elements) {
      if (element.anchored && start < names.length - 1) continue;
      const from = element.anchored ? 0 : start;
      const stops = end === undefined ? names.map((_, index) => index + 1).slice(from) : [end];
      const instance = instanceAt(element, path, names, from, stops);
      if (!instance) continue;
      if (!own) [own, ownStart] = [instance, from];
      else if (instance.root === own.root) {
        (own.others ??= []).push(element);
        own.captures = { ...instance.captures, ...own.captures };
      }
      if (!overlap) break;
    }
    if (!own) continue;
    found.push(own);
    end = ownStart;
  }
  return found;
}

/** Tries the path segments from `start` to each of the `stops`, shortest first. */
function instanceAt(
  element: Element,
  path: string,
  names: readonly string[],
  start: number,
  stops: readonly number[],
): Instance | undefined {
  for (const pattern of element.patterns) {
    const namesFolder = pattern.text.endsWith("/**") || pattern.text.endsWith("//");
    for (const stop of stops) {
      if (stop <= start || namesFolder === (stop === names.length)) continue;
      const own = capturesOf(pattern, names.slice(start, stop).join("/") + (namesFolder ? "/" : ""));
      const outer = own && (element.within ? capturesOf(element.within, path) : {});
      if (!own || !outer || element.excluded.some(({ regex }) => regex.test(path))) continue;
      const captures = { ...outer, ...own };
      if (element.accepts(captures))
        return { element, captures: { ...captures, ...element.fixed }, root: names.slice(0, stop).join("/") };
    }
  }
  return undefined;
}

/** How the target is related to the importer. Each argument lists the instances that contain the file. */
export function relationBetween(importer: readonly Instance[], target: readonly Instance[]): string {
  const depthIn = (around: readonly Instance[], instance: Instance | undefined): number =>
    around.findIndex(({ element, root }) => element === instance?.element && root === instance.root);
  const below = depthIn(target, importer[0]);
  if (below >= 0) return ["self", "child"][below] ?? "descendant";
  const above = depthIn(importer, target[0]);
  if (above >= 0) return above === 1 ? "parent" : "ancestor";
  const targetsParent = depthIn(importer, target[1]);
  if (targetsParent >= 0) return targetsParent === 1 ? "sibling" : "uncle";
  return depthIn(target, importer[1]) >= 0 ? "nephew" : "none";
}
