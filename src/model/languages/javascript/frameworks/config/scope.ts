import type { Value } from "./value.ts";

/** The variables of a module or a function. */
export class Scope {
  readonly #outer: Scope | undefined;
  /** An import is read only when it is used. */
  readonly #variables = new Map<string, Value | (() => Value)>();

  constructor(outer?: Scope) {
    this.#outer = outer;
  }

  declare(name: string, value: Value | (() => Value)): void {
    this.#variables.set(name, value);
  }

  get(name: string): Value | undefined {
    const value = this.#variables.get(name);
    return typeof value === "function" ? value() : (value ?? this.#outer?.get(name));
  }

  assign(name: string, value: Value): void {
    if (this.#variables.has(name) || !this.#outer) this.#variables.set(name, value);
    else this.#outer.assign(name, value);
  }
}
