// What is left of a script once some of its names are no longer exported.
import { type Declaration, nameIn, type Part, type TopLevel } from "../declarations/top-level.ts";
import { hasJsx } from "../declarations/jsx.ts";
import type { Occurrence } from "../../syntax/scopes.ts";
import { partHasEffects } from "./part-effects.ts";
import { groupBy } from "../../../../../support/collections.ts";

/** Uses of top-level names that the syntax tree does not show. */
export interface HiddenUses {
  /** Whether a component's markup, or a type in JSDoc, may use a name. */
  readonly mayUse: (name: string) => boolean;
  /** The variables that JSX is compiled to use. */
  readonly jsxVariables: readonly string[];
}

export class Remains {
  /** The declarations that nothing needs any more. */
  readonly dead: ReadonlySet<Declaration>;
  /** The parts of dead declarations that do something when the file loads, and so must keep running. */
  readonly stillRunning: ReadonlySet<Part>;
  /** The declared names that stay exported. */
  readonly exported: ReadonlySet<string>;
  readonly #top: TopLevel;
  readonly #unexported: ReadonlySet<string>;
  readonly #hidden: HiddenUses;
  readonly #references: ReadonlyMap<string, readonly Occurrence[]>;
  readonly #jsx: "none" | "removed" | "kept";

  constructor(top: TopLevel, unexported: ReadonlySet<string>, hidden: HiddenUses) {
    this.#top = top;
    this.#unexported = unexported;
    this.#hidden = hidden;
    const { declared, exports, parts } = top;
    this.exported = new Set(
      exports.flatMap(({ exported, local }) => (unexported.has(exported) ? [] : local)),
    );

    // Remove only the code that the unexported names use. Code that was already unused stays.
    const dead = new Set(
      exports.flatMap(({ exported, local }) => (unexported.has(exported) ? declared.get(local)! : [])),
    );
    for (const { uses } of dead)
      for (const name of uses.keys()) if (declared.has(name)) dead.add(declared.get(name)!);
    const removable = new Set(
      [...dead].flatMap((each) => each.parts.filter((part) => !partHasEffects(top, part))),
    );
    const kept = new Set(parts.filter((part) => !removable.has(part)));
    const keep = (name: string): void => {
      const declaration = declared.get(name);
      if (declaration && dead.delete(declaration)) for (const part of declaration.parts) kept.add(part);
    };
    for (const name of declared.keys()) if (this.exported.has(name) || hidden.mayUse(name)) keep(name);
    for (const part of kept) for (const { name } of this.#referencesIn(part)) keep(name);

    this.dead = dead;
    this.stillRunning = new Set([...dead].flatMap((each) => each.parts.filter((part) => kept.has(part))));
    this.#references = groupBy(
      [...kept].flatMap((part) => this.#referencesIn(part)),
      ({ name }) => name,
    );
    const withJsx = hidden.jsxVariables.some((name) => top.scopes.bindings.has(name))
      ? parts.filter((part) => hasJsx([part]))
      : [];
    this.#jsx = withJsx.length === 0 ? "none" : withJsx.some((part) => kept.has(part)) ? "kept" : "removed";
  }

  /** Whether a top-level name was used before, and is unused now. */
  isIdle(name: string): boolean {
    if (this.exported.has(name) || this.#references.has(name) || this.#isUsedUnseen(name)) return false;
    return (
      this.#top.scopes.bindings.get(name)!.references.length > 0 ||
      this.#top.exports.some(({ local }) => local === name) ||
      (this.#jsx === "removed" && this.#hidden.jsxVariables.includes(name))
    );
  }

  isUsedAsValue(name: string): boolean {
    return this.#isUsedUnseen(name) || this.#references.get(name)?.some(({ isInType }) => !isInType) === true;
  }

  /** Whether a variable was read or exported, and is now only assigned. The compiler calls such a variable unused. */
  isOnlyAssigned(name: string): boolean {
    const isWrite = ({ action }: Occurrence): boolean => action === "write";
    if (this.exported.has(name) || this.#isUsedUnseen(name) || !this.#references.get(name)?.every(isWrite))
      return false;
    const { scopes, exports } = this.#top;
    return (
      exports.some(({ local }) => local === name) || !scopes.bindings.get(name)!.references.every(isWrite)
    );
  }

  #isUsedUnseen(name: string): boolean {
    return this.#hidden.mayUse(name) || (this.#jsx === "kept" && this.#hidden.jsxVariables.includes(name));
  }

  /** Leaves out the references in the exports that are removed. */
  #referencesIn({ role, statement, references }: Part): readonly Occurrence[] {
    if (role !== "link") return references;
    if (statement.type === "ExportDefaultDeclaration")
      return this.#unexported.has("default") ? [] : references;
    return references.filter(
      ({ parent }) =>
        parent?.node.type !== "ExportSpecifier" || !this.#unexported.has(nameIn(parent.node.exported)),
    );
  }
}
