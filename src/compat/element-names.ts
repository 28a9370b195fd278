import { isReservedName } from "../analysis/boundaries/policies/elements.ts";

/** Keeps another tool's name for an element, unless the name has a special meaning in `boundaries`. */
export function elementName(name: string): string {
  // Keys that are numbers lose their order in an object.
  return isReservedName(name) || /^\d*$/.test(name) ? `_${name}` : name;
}
