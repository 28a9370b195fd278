// What a unit reads and changes while its file loads, also through the functions that it calls.
import type { Node, Span } from "@oxc-project/types";
import { reachable } from "../../model/graph/queries.ts";
import type { Part } from "../../model/languages/javascript/edit/declarations/top-level.ts";
import { dottedName, keyOf } from "../../model/languages/javascript/syntax/nodes.ts";
import { closest, type Occurrence, type Place } from "../../model/languages/javascript/syntax/scopes.ts";
import { usesOf } from "../../model/languages/javascript/syntax/statement-uses.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { Unit, Units } from "./units.ts";

/** Represents all state that is not a variable of the project, such as the console or the DOM. */
export const WORLD = "the world";

/** A variable of the project, the name of a global, or `WORLD`. */
export type State = Unit | string;

export interface Effects {
  readonly reads: ReadonlySet<State>;
  readonly writes: ReadonlySet<State>;
}

interface Run extends Effects {
  readonly callees: readonly Unit[];
}

/** These call the function that they are given before they return. */
const CALLS_AT_ONCE = /\.(?:forEach|map|flatMap|filter|reduce|find|some|every|sort|from|call|apply)$/;

export class LoadEffects {
  readonly #units: Units;
  readonly #code = new Map<Unit, string | undefined>();
  readonly #calls = new Map<Unit, Run>();

  constructor(units: Units) {
    this.#units = units;
  }

  /**
   * The effects that are certain enough to require their order. It follows `f()` and `new C()`, but not
   * `object.method()`.
   */
  of(unit: Unit): Effects {
    const own = this.#run(unit, 0);
    const called = (callee: Unit): Run => getOrCreate(this.#calls, callee, () => this.#run(callee, 1));
    const runs = [
      own,
      ...Array.from(
        reachable(own.callees, (each) => called(each).callees),
        called,
      ),
    ];
    const writes = new Set(runs.flatMap((run) => [...run.writes]));
    writes.delete(unit);
    if (unit.names.length === 0 && unit.parts[0]!.uses.calls) writes.add(WORLD);
    return { reads: new Set(runs.flatMap((run) => [...run.reads])), writes };
  }

  /**
   * The declarations that must be initialised before the unit runs. A call may read everything that its
   * arguments refer to.
   */
  mayRead(unit: Unit): ReadonlySet<Unit> {
    const named = (names: Iterable<string>): Unit[] =>
      [...names].flatMap((name) => this.#units.named(unit.file, name));
    const passed = unit.parts.flatMap((part) => (part.uses.calls ? this.#namesThatMayRun(unit, part) : []));
    return new Set([
      ...unit.parts.flatMap(({ uses }) => named(uses.now.reads)),
      ...this.#behind(named(passed)),
    ]);
  }

  #behind(units: readonly Unit[]): Set<Unit> {
    return reachable(units, (each) => this.#units.usedBy(each));
  }

  #namesThatMayRun(unit: Unit, { references, calls }: Part): string[] {
    const values = references.filter(({ isInType }) => !isInType);
    // Static code can reach the rest of its class by `this`, and a block can call what it has declared.
    const isSimple =
      unit.names.length > 0 && calls.every((call) => !/\bthis\b|@/.test(this.#calleeOf(unit, call)));
    if (!isSimple) return values.map(({ name }) => name);
    return values
      .filter((each) => calls.some((call) => isInside(each.node, call)) && !this.#isOnlyStored(unit, each))
      .map(({ name }) => name);
  }

  #calleeOf({ file }: Unit, call: Node): string {
    const { start, end } = "callee" in call ? call.callee : call;
    return this.#units.in(file)!.top.text.slice(start, end);
  }

  /** True for `run` in `register({ perform: run })`, if the code of `register` never mentions `perform`. */
  #isOnlyStored(unit: Unit, reference: Place): boolean {
    let place: Place | undefined = reference;
    const isOption = ({ node, parent }: Place): boolean =>
      node.type === "Property" && parent?.key === "arguments";
    while ((place = closest(place.parent, isOption))) {
      const call = place.parent!.parent!.node;
      const key = keyOf(place.node);
      const isDirect = call.type === "CallExpression" && call.callee.type === "Identifier";
      const callees = isDirect ? this.#units.named(unit.file, dottedName(call.callee)) : [];
      const isUsed = place.parent!.parent!.key !== "init" || hasCallAtLoad(reference, place);
      if (key === undefined || callees.length === 0 || isUsed) continue;
      const code = getOrCreate(this.#code, callees[0]!, () => this.#codeBehind(callees));
      if (code !== undefined && !code.includes(key)) return true;
    }
    return false;
  }

  /**
   * Undefined if the code could call an option without naming it: through a package, a computed key or
   * `Object.values`.
   */
  #codeBehind(callees: readonly Unit[]): string | undefined {
    const texts = [];
    for (const { file, parts, uses } of this.#behind(callees)) {
      const { top, imported } = this.#units.in(file)!;
      if (
        [...uses].some(([name, { asValue }]) => asValue && imported.has(name) && !imported.get(name)!.edge.to)
      )
        return undefined;
      texts.push(...parts.map(({ node }) => top.text.slice(node.start, node.end)));
    }
    const code = texts.join("\n");
    return /Object\.(?:values|entries)|\][(.]|\w\[\w/.test(code) ? undefined : code;
  }

  /** At depth 0, the code that runs on loading. At depth 1, the code that runs when the unit is called. */
  #run(unit: Unit, depth: number): Run {
    const references = unit.parts
      .filter((part) => depth > 0 || part.uses.now.reads.size > 0 || part.calls.length > 0)
      .flatMap((part) => part.references)
      .filter((each) => !each.isInType && (!each.isDeferred || depthOf(each) <= depth))
      .map((each): Occurrence => ({ ...each, isDeferred: false }));
    const { now } = usesOf({ references, calls: [] });
    const statesOf = (name: string): readonly State[] => {
      const units = this.#units.named(unit.file, name);
      return units.length > 0 ? units : [name];
    };
    const writes = new Set([...now.writes].flatMap(statesOf));
    if ([...writes].some((state) => typeof state === "string")) writes.add(WORLD);
    return {
      reads: new Set([...now.reads].flatMap(statesOf)),
      writes,
      callees: references.filter(isCalled).flatMap(({ name }) => this.#units.named(unit.file, name)),
    };
  }
}

function isInside(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

/** Whether the reference is in a call that runs while the option's value is evaluated. */
function hasCallAtLoad(reference: Place, option: Place): boolean {
  let isInCall = false;
  for (let place: Place = reference; place !== option; place = place.parent!) {
    if (/^(?:Arrow)?Function/.test(place.node.type)) isInCall = false;
    else isInCall ||= /^(?:Call|New|TaggedTemplate)Expression$/.test(place.node.type);
  }
  return isInCall;
}

/** `new` also runs the constructor of the base class. */
function isCalled({ key, parent }: Place): boolean {
  return key === "callee" || key === "tag" || key === "superClass" || parent?.node.type === "Decorator";
}

/** How many calls are needed before the code at a location runs. */
function depthOf(reference: Place): number {
  let depth = 0;
  for (let place = reference.parent; place; place = place.parent) {
    const { node, parent } = place;
    if (node.type === "MethodDefinition" && node.kind !== "constructor") depth++;
    else if (node.type === "PropertyDefinition" && !node.static) depth++;
    else if (/^(?:Arrow)?Function/.test(node.type) && !runsAtOnce(place))
      depth += parent?.node.type === "Property" ? 2 : 1;
  }
  return depth;
}

function runsAtOnce(place: Place): boolean {
  const { key, parent } = closest(place, (each) => each.parent?.node.type !== "ParenthesizedExpression")!;
  if (parent?.node.type !== "CallExpression") return false;
  return key === "callee" || CALLS_AT_ONCE.test(dottedName(parent.node.callee));
}
